import { isExecutableElement, isTypeElement, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import {
  type Parameterizable,
  parameterNamed,
  type TypeParameterElement,
} from '../../model/element/type-parameter-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { isTypeKind } from '../../model/kinds.js';
import { Log, type Fault } from '../log.js';
import type { Unit } from '../unit.js';
import { Locals, type Local } from './locals.js';
import { findField, findMemberType, type Found, meaningOf } from './member-lookup.js';

/**
 * A place from which names are looked up. It never changes. Outwards from it lie its locals, its owner and the
 * declarations around that, the scope in which a local class among those is declared, and at last the file.
 */
export interface Scope {
  /** Takes the bindings that are made. */
  readonly unit: Unit;
  /** The declaration that the name is written in; null among the imports. For an initializer, its class. */
  readonly owner: Element | null;
  /** Whether the owner's own members are in scope. They are not in a class's header. */
  readonly inBody: boolean;
  readonly locals: Locals | null;
  /** `static` in a static initializer, and `early` before an object is constructed (JLS 8.8.7); else as the owner is. */
  readonly context: 'static' | 'early' | null;
  /** Takes the faults that are found. */
  report(this: Scope, fault: Fault): void;
}

/** A class whose body a scope is in, and what keeps the scope from using its instance. */
export interface EnclosingClass {
  readonly type: TypeElement;
  /** Whether a static declaration stands between the two. */
  readonly isStatic: boolean;
  /** Whether the instance is not yet constructed. */
  readonly isEarly: boolean;
}

function reportInUnit(this: Scope, fault: Fault): void {
  this.unit.report(fault);
}

/** The scope of the names in a declaration, less its body. */
export function scopeOf(unit: Unit, owner: Element | null): Scope {
  return { unit, owner, inBody: false, locals: null, context: null, report: reportInUnit };
}

/** The scope of what stands directly in the body of a class or method. */
export function bodyScopeOf(unit: Unit, owner: Element | null, context: Scope['context'] = null): Scope {
  return { unit, owner, inBody: true, locals: null, context, report: reportInUnit };
}

/** The same scope, where faults are passed over. */
export function quiet(scope: Scope): Scope {
  return { ...scope, report: () => {} };
}

/** The same scope, whose faults and bindings are thrown away. A declaration outside it keeps its own. */
export function trial(scope: Scope): Scope {
  const unit = scope.unit.fragment(scope, new Log());
  return { ...scope, unit, report: reportInUnit };
}

/** The same scope, before the object under construction may be used. */
export function early(scope: Scope): Scope {
  return { ...scope, context: 'early' };
}

/** The same scope, with one more local variable or class. */
export function withLocal(scope: Scope, local: Local | TypeElement): Scope {
  const name = local.kind === 'LOCAL' ? local.name : local.getSimpleName();
  return { ...scope, locals: new Locals(name, local, scope.locals) };
}

/** The variable of a name that the method or initializer of a scope declares. No other may take that name (JLS 6.4). */
export function findLocal({ locals }: Scope, name: string): Local | null {
  return Locals.variable(locals, name);
}

/** The classes whose bodies a scope is in, from the inside out. */
export function enclosingClasses(scope: Scope): EnclosingClass[] {
  const classes: EnclosingClass[] = [];
  lookOutwards(scope, '', {
    inLocals: () => null,
    inDeclaration(_scope, _name, type, inBody, isStatic, isEarly) {
      if (inBody && isTypeElement(type)) classes.push({ type, isStatic, isEarly });
      return null;
    },
    inFile: () => null,
  });
  return classes;
}

/** How one sort of name is looked for in each sort of place. */
interface Lookup<E> {
  inLocals(locals: Locals, name: string): E | null;
  inDeclaration(
    scope: Scope,
    name: string,
    declaration: Element,
    inBody: boolean,
    isStatic: boolean,
    isEarly: boolean,
  ): Found<E> | null;
  inFile(unit: Unit, name: string): Found<E> | null;
}

/**
 * Looks among the locals and declarations around a scope, from the inside out, and then in the file (JLS 6.4.1). What
 * is inaccessible counts only if there is nothing else.
 */
function lookOutwards<E>(scope: Scope, name: string, lookup: Lookup<E>): Found<E> | null {
  let inaccessible: Found<E> | null = null;
  let isStatic = false;
  // As in javac, the header of a static class may name an inner class or a constant field, though not a type variable.
  let isStaticPastHeader = false;
  for (let next: Scope | null = scope; next;) {
    const { locals, context }: Scope = next;
    let { inBody } = next;
    let current: Element | null = next.owner;
    let isEarly = context === 'early';
    const local = locals && lookup.inLocals(locals, name);
    if (local) return { ...meaningOf(local), isFromStaticContext: isStatic };
    isStatic ||= context === 'static';
    isStaticPastHeader ||= context === 'static';
    next = null;
    for (; current && !next; current = current.getEnclosingElement()) {
      const { kind } = current;
      if (kind === 'PACKAGE') break;
      const found = lookup.inDeclaration(scope, name, current, inBody, isStatic, isEarly);
      if (found?.isInaccessible) inaccessible ??= found;
      else if (found && (found.memberOf ? isStaticPastHeader : isStatic))
        return { ...found, isFromStaticContext: true };
      else if (found) return isEarly && found.memberOf ? { ...found, isEarly } : found;
      const isClass = isTypeKind(kind);
      if (current.has(Flag.STATIC)) {
        isStatic = true;
        isStaticPastHeader ||= inBody || !isClass;
      }
      inBody = kind !== 'TYPE_PARAMETER';
      if (!isClass) continue;
      isEarly = false;
      const type = current as TypeElement;
      if (type.info.nesting === 'TOP_LEVEL') break;
      if (type.isInCode) next = scope.unit.program.sourceOf(type)?.declaredIn ?? null;
    }
  }
  const found = lookup.inFile(scope.unit, name);
  return found?.isInaccessible ? (inaccessible ?? found) : (found ?? inaccessible);
}

const TYPES: Lookup<TypeElement | TypeParameterElement> = {
  inLocals: (locals, name) => Locals.class(locals, name),
  inDeclaration(scope, name, declaration, inBody) {
    const { kind } = declaration;
    const isClass = isTypeKind(kind);
    if (!isClass && kind !== 'METHOD' && kind !== 'CONSTRUCTOR') return null;
    const variable = parameterNamed((declaration as Parameterizable).info.typeParameters.get(), name);
    if (!inBody || !isClass) return variable && meaningOf(variable);
    const type = declaration as TypeElement;
    return variable && !type.info.memberType(name) ? meaningOf(variable) : findMemberType(scope, type, name);
  },
  inFile: (unit, name) => unit.imports.findType(name),
};

const VARIABLES: Lookup<VariableElement | Local> = {
  inLocals: (locals, name) => Locals.variable(locals, name),
  inDeclaration(scope, name, declaration, inBody) {
    if (isTypeElement(declaration)) return inBody ? findField(scope, declaration, name) : null;
    const { owner } = scope;
    if (owner?.kind !== 'PARAMETER' || !isExecutableElement(declaration)) return null;
    const element =
      declaration === owner.getEnclosingElement() &&
      declaration.getParameters().find(({ info }) => info.name === name);
    return element ? meaningOf(element) : null;
  },
  inFile: (unit, name) => unit.imports.findField(name),
};

/** The class or type variable that a simple name means (JLS 6.5.5.1). */
export function findType(scope: Scope, name: string): Found<TypeElement | TypeParameterElement> | null {
  return lookOutwards(scope, name, TYPES);
}

/** The variable that a simple name means (JLS 6.5.6.1). */
export function findVariable(scope: Scope, name: string): Found<VariableElement | Local> | null {
  return lookOutwards(scope, name, VARIABLES);
}
