import { classOf, isExecutableElement, isTypeElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { Fault } from '../log.js';
import type { Unit } from '../unit.js';
import { findField, findMemberType, type Found } from './member-lookup.js';

/** A place from which names are looked up. */
export interface Scope {
  readonly unit: Unit;
  /** The declaration that the name is written in; null among the imports. */
  readonly owner: Element | null;
  /** Whether the owner's own members are in scope. They are not in a class's header. */
  readonly inBody: boolean;
  /** Takes the faults that are found. */
  readonly report: (fault: Fault) => void;
}

/** The scope of the names in a declaration, less its body. */
export function scopeOf(unit: Unit, owner: Element | null): Scope {
  return { unit, owner, inBody: false, report: unit.report };
}

/** The same scope, where faults are passed over. */
export function quiet(scope: Scope): Scope {
  const { unit, owner, inBody } = scope;
  return { unit, owner, inBody, report: () => {} };
}

/** The innermost class whose body a scope is in; null in the header of a top-level class. */
export function enclosingBodyOf({ owner, inBody }: Scope): TypeElement | null {
  const declaration = owner?.kind === 'TYPE_PARAMETER' ? owner.getGenericElement() : owner;
  if (isTypeElement(declaration)) return inBody ? declaration : declaration.outerClass;
  return declaration && classOf(declaration);
}

/** Looks in each declaration around a scope, from the inside out, and then in the file (JLS 6.4.1). */
function lookOutwards<E extends Element>(
  scope: Scope,
  inDeclaration: (declaration: Element, inBody: boolean) => Found<E> | null,
  inFile: () => Found<E> | null,
): Found<E> | null {
  let inaccessible: Found<E> | null = null;
  let isStatic = false;
  let inBody = scope.inBody;
  for (
    let current = scope.owner;
    current && current.kind !== 'PACKAGE';
    current = current.getEnclosingElement()
  ) {
    const found = inDeclaration(current, inBody);
    if (found && !found.isInaccessible) return isStatic ? { isFromStaticContext: true, ...found } : found;
    inaccessible ??= found;
    isStatic ||= current.has(Flag.STATIC);
    inBody = current.kind !== 'TYPE_PARAMETER';
  }
  const found = inFile();
  return found?.isInaccessible ? (inaccessible ?? found) : (found ?? inaccessible);
}

/** The class or type variable that a simple name means (JLS 6.5.5.1). */
export function findType(scope: Scope, name: string): Found<TypeElement | TypeParameterElement> | null {
  const inDeclaration = (
    declaration: Element,
    inBody: boolean,
  ): Found<TypeElement | TypeParameterElement> | null => {
    if (!isTypeElement(declaration) && !isExecutableElement(declaration)) return null;
    const variable = declaration.info.typeParameters.get().find((parameter) => parameter.info.name === name);
    if (!inBody || !isTypeElement(declaration)) return variable ? { element: variable } : null;
    if (variable && !declaration.info.memberType(name)) return { element: variable };
    return findMemberType(scope, declaration, name);
  };
  return lookOutwards(scope, inDeclaration, () => scope.unit.imports.findType(name));
}

/** The variable that a simple name means (JLS 6.5.6.1). */
export function findVariable(scope: Scope, name: string): Found<VariableElement> | null {
  const inDeclaration = (declaration: Element, inBody: boolean): Found<VariableElement> | null => {
    if (isTypeElement(declaration)) return inBody ? findField(scope, declaration, name) : null;
    const seesParameters = isExecutableElement(declaration) && scope.owner?.kind === 'PARAMETER';
    const element =
      seesParameters && declaration.getParameters().find((parameter) => parameter.getSimpleName() === name);
    return element ? { element } : null;
  };
  return lookOutwards(scope, inDeclaration, () => scope.unit.imports.findField(name));
}
