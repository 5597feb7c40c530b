import { parameterNamed } from '../../model/element/type-parameter-element.js';
import { Flag } from '../../model/flags.js';
import type { NameResolution } from './names.js';
import type { Scope } from './scope.js';
import { type TypeElement } from '../../model/element/type-element.js';

type Meanings = Map<string, NameResolution>;

/** What simple names of types mean in the signatures of one class's members, which name the same few again and again. */
export class SignatureNames {
  ofInstances: Meanings | null = null;
  ofStatics: Meanings | null = null;
}

/** Where the meaning of a simple name in a scope is kept; null if it is not. */
export function meaningsFor({ unit, owner, inBody, locals, context }: Scope, name: string): Meanings | null {
  if (!owner || inBody || locals || context) return null;
  if (owner.kind === 'METHOD' || owner.kind === 'CONSTRUCTOR') {
    if (parameterNamed(owner.info.typeParameters.get(), name)) return null;
  } else if (owner.kind !== 'FIELD') return null;
  const names = unit.bindings().signatureNames.get(owner.info.enclosing as TypeElement);
  if (!names) return null;
  return owner.has(Flag.STATIC) ? (names.ofStatics ??= new Map()) : (names.ofInstances ??= new Map());
}
