import { resolveType } from '../binder/resolve-type.js';
import { trial, type Scope } from '../binder/scope/scope.js';
import { memberIndexOf } from '../elements/member-index.js';
import { classOf, isTypeElement, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import { parseTypeText, TypeTextError } from '../syntax/type-text.js';
import { erasure } from '../types/erasure.js';
import { findMember } from './members.js';
import type { Reference } from './tree.js';

/** What a reference names, from the scope of its comment; null if it names nothing. A primitive type has no element. */
export function resolveReference(scope: Scope, reference: Reference): Element | 'primitive' | null {
  const { module, qualifier, member } = reference;
  const home = scope.owner && classOf(scope.owner);
  if (module !== null) {
    const found = moduleNamed(scope, module);
    if (!found || qualifier === null) return member === null ? found : null;
  }
  const parameters = reference.parameters?.map((text) => typeOf(trial(scope), text)) ?? null;
  if (qualifier === null)
    return member === null ? scope.owner : home && findMember(home, member, parameters, true);

  const type = module === null ? soundType(scope, qualifier) : null;
  const named = type ? elementOf(type) : classNamed(scope, qualifier);
  if (type && !named) return member === null ? 'primitive' : null;
  const looksOutwards = !scope.unit.program.level.has('isStrictWithDocReferences');
  if (member !== null) {
    const owner = named?.kind === 'TYPE_PARAMETER' ? elementOf(erasure(named.asType())) : named;
    return owner && isTypeElement(owner) ? findMember(owner, member, parameters, looksOutwards) : null;
  }
  const found = named ?? packageNamed(scope, qualifier);
  if (found || module !== null) return found;
  return moduleNamed(scope, qualifier) ?? (home && findMember(home, qualifier, null, looksOutwards));
}

/** The module of a name, if the compilation has it. */
export function moduleNamed({ unit }: Scope, name: string): Element | null {
  return unit.program.allModules().find((module) => module.getQualifiedName() === name) ?? null;
}

function packageNamed({ unit }: Scope, name: string): Element | null {
  return unit.program.hasPackage(name) && !unit.barTo(name) ? unit.program.packageNamed(name) : null;
}

/** The class of a fully qualified name, which need not be accessible. */
function classNamed({ unit }: Scope, name: string): TypeElement | null {
  const { program } = unit;
  const parts = name.split('.');
  for (const [count, simpleName] of parts.entries()) {
    const packageName = parts.slice(0, count).join('.');
    let type = program.topLevelClass(packageName, simpleName);
    for (const part of parts.slice(count + 1))
      type &&= memberIndexOf(program).memberTypes(type, part)[0] ?? null;
    if (type && !unit.barTo(packageName)) return type;
  }
  return null;
}

function typeOf(scope: Scope, text: string): TypeMirror {
  try {
    return resolveType(scope, parseTypeText(text));
  } catch (error) {
    // Such as `void[]`, or a text over our limits.
    if (!(error instanceof TypeTextError)) throw error;
    return scope.unit.program.voidType;
  }
}

/** The type that some text names, unless Java has anything against it. */
function soundType(scope: Scope, text: string): TypeMirror | null {
  const attempt = trial(scope);
  const type = typeOf(attempt, text);
  return attempt.unit.log.hasErrors || isMissing(type) ? null : type;
}

const isMissing = (type: TypeMirror): boolean => type.kind === 'ERROR' || partsOf(type).some(isMissing);

function elementOf(type: TypeMirror): Element | null {
  if (type.kind === 'ARRAY') return elementOf(type.getComponentType());
  return type.kind === 'DECLARED' || type.kind === 'TYPEVAR' ? type.asElement() : null;
}
