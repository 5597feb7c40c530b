import { NONE } from '../model/lazy.js';
import { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { erasure } from './erasure.js';
import { isEquivalent, isSameType } from './relation.js';
import { substitute } from './substitution.js';

/** The first way in which two signatures differ. */
export type SignatureMismatch =
  | { readonly rule: 'parameter-count'; readonly actual: number; readonly expected: number }
  | { readonly rule: 'type-parameters'; readonly actual: ExecutableType; readonly expected: ExecutableType }
  | {
      readonly rule: 'parameter';
      readonly index: number;
      readonly actual: TypeMirror;
      readonly expected: TypeMirror;
    };

/** `other` in terms of `method`'s type variables; null if their type parameters differ (JLS 8.4.4). */
export function adaptTo(method: ExecutableType, other: ExecutableType): ExecutableType | null {
  const ours = method.signature.typeVariables;
  const theirs = other.signature.typeVariables;
  if (ours.length !== theirs.length) return null;
  if (ours.length === 0) return other;
  const haveSameBounds = ours.every((variable, i) =>
    isSameType(variable.getUpperBound(), substitute(theirs[i]!.getUpperBound(), theirs, ours)),
  );
  return haveSameBounds ? (substitute(withoutTypeVariables(other), theirs, ours) as ExecutableType) : null;
}

/** A method's type as if its type variables were declared elsewhere. */
export function withoutTypeVariables(method: ExecutableType): ExecutableType {
  return method.signature.typeVariables.length
    ? new ExecutableType({ ...method.signature, typeVariables: NONE })
    : method;
}

/** Why two methods do not have the same type parameters and parameter types; null if they do (JLS 8.4.2). */
export function signatureMismatch(method: ExecutableType, other: ExecutableType): SignatureMismatch | null {
  const ours = method.signature.parameterTypes;
  const count = other.signature.parameterTypes.length;
  if (ours.length !== count) return { rule: 'parameter-count', actual: ours.length, expected: count };
  const theirs = adaptTo(method, other)?.signature.parameterTypes;
  if (!theirs) return { rule: 'type-parameters', actual: method, expected: other };
  for (const [index, actual] of ours.entries()) {
    const expected = theirs[index]!;
    if (!isEquivalent(actual, expected)) return { rule: 'parameter', index, actual, expected };
  }
  return null;
}

/** Why a method's signature is not a subsignature of another's; null if it is (JLS 8.4.2). */
export function subsignatureMismatch(
  method: ExecutableType,
  other: ExecutableType,
): SignatureMismatch | null {
  const mismatch = signatureMismatch(method, other);
  if (!mismatch || mismatch.rule === 'parameter-count' || other.isPlain) return mismatch;
  return signatureMismatch(method, erasure(other)) && mismatch;
}

/** JLS 8.4.2 */
export function isSubsignature(method: ExecutableType, other: ExecutableType): boolean {
  return subsignatureMismatch(method, other) === null;
}

/** JLS 8.4.2 */
export function isOverrideEquivalent(first: ExecutableType, second: ExecutableType): boolean {
  return isSubsignature(first, second) || isSubsignature(second, first);
}

/** Whether the parameters of two methods have the same erasures. */
export function hasSameErasure(first: ExecutableType, second: ExecutableType): boolean {
  const ours = first.signature.parameterTypes;
  const theirs = second.signature.parameterTypes;
  return ours.length === theirs.length && ours.every((type, i) => erasure(type).equals(erasure(theirs[i]!)));
}
