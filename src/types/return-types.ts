import type { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isAssignable } from './assignment.js';
import { capture } from './capture.js';
import { erasure } from './erasure.js';
import { isSameType, isSubtype } from './relation.js';
import { adaptTo, signatureMismatch } from './signatures.js';

/** Whether a method's result may stand for that of the method that it overrides (JLS 8.4.5). */
export function isReturnTypeSubstitutable(method: ExecutableType, other: ExecutableType): boolean {
  const ours = method.getReturnType();
  const theirs = (adaptTo(method, other) ?? erasure(other)).getReturnType();
  if (isSameType(ours, theirs)) return true;
  if (!isReference(ours) || !isReference(theirs)) return false;
  if (isAssignable(ours, theirs)) return true;
  return signatureMismatch(method, other) !== null && isSubtype(capture(ours), erasure(theirs));
}

/** The same for two methods that meet only in an heir. There javac does not let an erased result pass. */
export function isReturnTypeAssignable(method: ExecutableType, other: ExecutableType): boolean {
  const [ours, theirs] = [method.getReturnType(), (adaptTo(method, other) ?? other).getReturnType()];
  return isSameType(ours, theirs) || (isReference(ours) && isReference(theirs) && isAssignable(ours, theirs));
}

function isReference(type: TypeMirror): boolean {
  return !type.isPrimitive() && type.kind !== 'VOID';
}
