import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import { ancestorsOf } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isReturnTypeSubstitutable } from '../types/return-types.js';
import { isOverrideEquivalent, isSubsignature } from '../types/signatures.js';
import { asSuper } from '../types/supertypes.js';
import { effectiveMethods } from './members.js';
import { overrides } from './overriding.js';

/** Whether a type is a functional interface, and the abstract methods that decided it. */
export interface FunctionalVerdict {
  readonly holds: boolean;
  readonly rule: 'one-method' | 'not-an-interface' | 'sealed' | 'no-method' | 'several-methods';
  /** Its abstract methods, less those that restate a public method of `Object`. */
  readonly methods: readonly ExecutableElement[];
}

/** `Elements.isFunctionalInterface`, with its reason (JLS 9.8). */
export function functionalVerdict(type: TypeElement): FunctionalVerdict {
  if (type.kind !== 'INTERFACE') return { holds: false, rule: 'not-an-interface', methods: [] };
  const methods = effectiveMethods(type).filter(
    (method) => method.has(Flag.ABSTRACT) && !restatesObject(method),
  );
  if (type.has(Flag.SEALED)) return { holds: false, rule: 'sealed', methods };
  if (methods.length === 0) return { holds: false, rule: 'no-method', methods };

  const signatures = methods.map((method) => memberType(type.asType(), method));
  const holds =
    methods.every((method) => method.getSimpleName() === methods[0]!.getSimpleName()) &&
    signatures.some((one) =>
      signatures.every((other) => isSubsignature(one, other) && isReturnTypeSubstitutable(one, other)),
    ) &&
    !isPartedByErasure(type, methods[0]!, signatures[0]!);
  return { holds, rule: holds ? 'one-method' : 'several-methods', methods };
}

/** Whether a method has the signature of a public method of `Object`. */
export function restatesObject(method: ExecutableElement): boolean {
  const namesakes = method.universe.coreClass('Object').methods(method.getSimpleName());
  return namesakes.some((other) => other.has(Flag.PUBLIC) && isSubsignature(method.asType(), other.asType()));
}

/** In a raw supertype, an overrider may erase to another signature than what it overrides, and both count (JLS 4.8). */
function isPartedByErasure(type: TypeElement, method: ExecutableElement, signature: ExecutableType): boolean {
  const owner = method.getEnclosingElement();
  if (owner === type || method.arity === 0 || !asSuper(type.asType(), owner)?.isRaw) return false;
  return ancestorsOf(owner)
    .flatMap((above) => above.methods(method.getSimpleName()))
    .some(
      (other) =>
        other.has(Flag.ABSTRACT) &&
        overrides(method, other, owner) &&
        !isOverrideEquivalent(signature, memberType(type.asType(), other)),
    );
}
