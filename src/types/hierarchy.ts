import type { TypeMirror } from '../model/type/type-mirror.js';
import { capture } from './capture.js';
import { isSameType, isSubtype } from './relation.js';
import { decide, type Trace } from './steps.js';
import { wildcardUpperBound } from './wildcards.js';

/** The meaning of `Types.isSubtype`: a type with wildcards has the supertypes of its capture (JLS 4.10.2). */
export function isCapturedSubtype(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  // Capture changes nothing for a type that has no type arguments to compare, and its steps read better without.
  const isPlain =
    left.identity === right.identity || (right.kind === 'DECLARED' && right.allTypeArguments.length === 0);
  return isSubtype(isPlain ? left : capture(left), right, trace);
}

/** The meaning of `toBeSubtypeOf`: subtyping, where a wildcard counts through its upper bound. */
export function isWithinHierarchy(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  if (left.kind !== 'WILDCARD' || left.identity === right.identity)
    return isCapturedSubtype(left, right, trace);
  return decide(trace, { rule: 'upper-bound', left, right }, () =>
    isCapturedSubtype(wildcardUpperBound(left), right, trace),
  );
}

/** The meaning of `toBeExactTypeOf`: that very class, with type arguments compared only if `right` has them. */
export function isExactly(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  if (left.kind === 'ARRAY' && right.kind === 'ARRAY') {
    const verdict = (): boolean => isExactly(left.getComponentType(), right.getComponentType(), trace);
    return decide(trace, { rule: 'components', left, right }, verdict);
  }
  const isBareName = right.kind === 'DECLARED' && right.allTypeArguments.length === 0;
  return isSameType(isBareName && left.kind === 'DECLARED' ? left.asElement().rawType() : left, right, trace);
}
