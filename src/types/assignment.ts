import { isUnresolvedName, type TypeMirror } from '../model/type/type-mirror.js';
import { boxedClass, unboxedType } from './boxing.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isSameType, isSubtype } from './relation.js';
import { decide, type Trace } from './steps.js';
import { asSuper } from './supertypes.js';

/** Whether a value of one type can be assigned to a variable of another (JLS 5.2), constants aside. */
export function isAssignable(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  if (isUnresolvedName(left)) return decide(trace, { rule: 'error', left, right }, true);
  if (left.isPrimitive() === right.isPrimitive())
    return isUncheckedSubtype(left, right, trace, isCapturedSubtype);
  if (left.isPrimitive()) {
    return decide(trace, { rule: 'boxing', left, right }, () =>
      isSubtype(boxedClass(left).asType(), right, trace),
    );
  }
  const unboxed = unboxedType(left);
  return decide(
    trace,
    { rule: 'unboxing', left, right },
    () => unboxed !== null && isSubtype(unboxed, right, trace),
  );
}

/** Subtyping, or unchecked conversion from a raw supertype (JLS 5.1.9). */
export function isUncheckedSubtype(
  left: TypeMirror,
  right: TypeMirror,
  trace?: Trace,
  subtyping = isSubtype,
): boolean {
  if (left.kind === 'ARRAY' && right.kind === 'ARRAY') {
    const [from, to] = [left.getComponentType(), right.getComponentType()];
    const relation = from.isPrimitive() ? isSameType : isUncheckedSubtype;
    return decide(trace, { rule: 'components', left, right }, () => relation(from, to, trace));
  }
  if (subtyping(left, right, trace)) return true;
  if (left.kind === 'TYPEVAR') {
    const bound = left.getUpperBound();
    return decide(trace, { rule: 'upper-bound', left, right }, () => isUncheckedSubtype(bound, right, trace));
  }
  if (right.kind !== 'DECLARED' || !asSuper(left, right.asElement())?.isRaw) return false;
  return decide(trace, { rule: 'unchecked', left, right }, true);
}
