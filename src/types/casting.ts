import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { classType, type DeclaredType } from '../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { ancestorsOf, isSubclass } from './ancestry.js';
import { isUncheckedSubtype } from './assignment.js';
import { boxedClass } from './boxing.js';
import { erasure } from './erasure.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isSubtype } from './relation.js';
import { asSubclass, withWildcards } from './subclass-view.js';
import { asSuper } from './supertypes.js';
import { wildcardLowerBound, wildcardUpperBound } from './wildcards.js';

const MAX_DEPTH = 8;

/** Whether a value could be of both of two reference types (JLS 5.1.6.1). In doubt it says yes. */
export function isCastable(from: TypeMirror, to: TypeMirror, depth = 0): boolean {
  const again = (a: TypeMirror, b: TypeMirror): boolean => isCastable(a, b, depth);
  if (from.kind === 'ERROR' || to.kind === 'ERROR' || from.equals(to) || depth > MAX_DEPTH) return true;
  if (from.kind === 'WILDCARD' || to.kind === 'WILDCARD')
    return again(wildcardUpperBound(from), wildcardUpperBound(to));
  if (from.kind === 'TYPEVAR') return again(from.getUpperBound(), to);
  if (to.kind === 'TYPEVAR') return again(from, to.getUpperBound());
  if (from.kind === 'INTERSECTION') return from.getBounds().every((bound) => again(bound, to));
  if (to.kind === 'INTERSECTION') return to.getBounds().every((bound) => again(from, bound));
  if (from.kind === 'ARRAY' && to.kind === 'ARRAY')
    return again(from.getComponentType(), to.getComponentType());
  if (from.kind !== 'DECLARED' || to.kind !== 'DECLARED') {
    return (
      !from.isPrimitive() &&
      !to.isPrimitive() &&
      (isSubtype(from, erasure(to)) || isSubtype(to, erasure(from)))
    );
  }
  if (areDisjoint(from.asElement(), to.asElement())) return false;
  if (isSubclass(from.asElement(), to.asElement())) return mayBeBelow(from, to, depth + 1);
  if (isSubclass(to.asElement(), from.asElement())) return mayBeBelow(to, from, depth + 1);
  return sharedSupertypes(from, to).every(
    ([ours, theirs]) => !haveDistinctArguments(ours, theirs, depth + 1),
  );
}

/** Whether one type could be a subtype of another, for some choice of their type variables. */
export function mayBeSubtype(left: TypeMirror, right: TypeMirror, depth = 0): boolean {
  if (left.equals(right)) return true;
  if (left.kind === 'TYPEVAR' && right.isPrimitive())
    return mayBeSubtype(left, boxedClass(right).asType(), depth);
  if (left.kind === 'TYPEVAR')
    return isCastable(left.getUpperBound(), right.kind === 'TYPEVAR' ? right.getUpperBound() : right, depth);
  let bound = right;
  while (bound.kind === 'TYPEVAR' && bound.definition.capture) bound = bound.getUpperBound();
  return isCapturedSubtype(left, bound.kind === 'TYPEVAR' ? withWildcards(boundOf(bound), true) : bound);
}

function boundOf(type: TypeMirror): TypeMirror {
  return type.kind === 'TYPEVAR' ? boundOf(type.getUpperBound()) : type;
}

/** The generic classes above two types, each as a supertype of the one and of the other. */
export function sharedSupertypes(first: DeclaredType, second: DeclaredType): [DeclaredType, DeclaredType][] {
  return ancestorsOf(first.asElement()).flatMap((ancestor) => {
    const theirs = ancestor.asType().allTypeArguments.length ? asSuper(second, ancestor) : null;
    return theirs ? [[asSuper(first, ancestor)!, theirs]] : [];
  });
}

/** The type arguments that the upper type implies for the class of the lower; null if those of the lower differ. */
export function impliedForSubclass(lower: DeclaredType, upper: DeclaredType, depth = 0): DeclaredType | null {
  for (const all of [false, true]) {
    const implied = asSubclass(withWildcards(upper, all) as DeclaredType, lower.asElement());
    if (implied)
      return haveDistinctArguments(withWildcards(lower, all) as DeclaredType, implied, depth)
        ? null
        : implied;
  }
  return null;
}

/** Where one variable of the lower class meets both an upper and a lower bound, each has to fit by itself. */
function fitsEachSide(lower: DeclaredType, upper: DeclaredType, depth: number): boolean {
  if (asSubclass(withWildcards(upper, true) as DeclaredType, lower.asElement())) return false;
  const { universe } = upper;
  const { typeArguments, enclosing } = withWildcards(upper, true) as DeclaredType;
  const anything = new WildcardType(universe, { extendsBound: null, superBound: null, formal: null });
  return [true, false].every((isLower) => {
    const side = typeArguments.map((argument, i) => {
      const isDropped =
        upper.typeArguments[i]!.kind === 'TYPEVAR' &&
        argument.kind === 'WILDCARD' &&
        !argument.getSuperBound() === isLower;
      return isDropped ? anything : argument;
    });
    return (
      impliedForSubclass(lower, classType(upper.asElement(), side, enclosing) as DeclaredType, depth) !== null
    );
  });
}

/** For a type of a class and one of its superclass. As in javac, they are compared at the lower class. */
function mayBeBelow(lower: DeclaredType, upper: DeclaredType, depth: number): boolean {
  return (
    lower.isRaw ||
    upper.allTypeArguments.length === 0 ||
    isUncheckedSubtype(lower, upper, undefined, isCapturedSubtype) ||
    impliedForSubclass(lower, upper, depth) !== null ||
    fitsEachSide(lower, upper, depth)
  );
}

/** Whether no class can be below both. */
function areDisjoint(first: TypeElement, second: TypeElement): boolean {
  const pairs = new Map([['', [first, second] as const]]);
  for (const [a, b] of pairs.values()) {
    if (isSubclass(a, b) || isSubclass(b, a)) return false;
    const comparesClasses =
      (a === first && b === second) || a.universe.level.has('tellsPermittedClassesApart');
    if ((comparesClasses && !a.isInterface && !b.isInterface) || a.has(Flag.FINAL) || b.has(Flag.FINAL))
      continue;
    const [sealed, other] = a.has(Flag.SEALED) ? [a, b] : [b, a];
    if (!sealed.has(Flag.SEALED)) return false;
    for (const subclass of sealed.getPermittedSubclasses().map((type) => type.asElement())) {
      if (!subclass.parents().includes(sealed)) return false;
      pairs.set(subclass.identity + other.identity, [subclass, other]);
    }
  }
  return true;
}

function haveDistinctArguments(first: DeclaredType, second: DeclaredType, depth: number): boolean {
  const theirs = second.allTypeArguments;
  return first.allTypeArguments.some(
    (argument, i) => !!theirs[i] && areProvablyDistinct(argument, theirs[i], depth),
  );
}

/** JLS 4.5 */
function areProvablyDistinct(first: TypeMirror, second: TypeMirror, depth: number): boolean {
  // A bound with a wildcard in the place of its variable may hold `? super ? extends T`. javac tells that
  // from a type variable, and from nothing else.
  for (const [one, other] of [
    [first, second],
    [second, first],
  ] as const) {
    const inner = one.kind === 'WILDCARD' ? partsOf(one)[0] : undefined;
    if (inner?.kind === 'WILDCARD')
      return other.kind === 'TYPEVAR' && !!inner.getExtendsBound() && !!(one as WildcardType).getSuperBound();
  }
  if (first.kind !== 'WILDCARD') {
    if (second.kind === 'WILDCARD') return areProvablyDistinct(second, first, depth);
    return !mayBeSubtype(first, second, depth) || !mayBeSubtype(second, first, depth);
  }
  const [upper, lower] = [first.getExtendsBound(), first.getSuperBound()];
  if (second.kind !== 'WILDCARD') {
    if (upper) return !mayBeSubtype(second, upper, depth);
    return !!lower && !mayBeSubtype(lower, second, depth);
  }
  if (upper && second.getExtendsBound()) return !isCastable(upper, wildcardUpperBound(second), depth);
  if (upper && second.getSuperBound()) return !mayBeSubtype(wildcardLowerBound(second), upper, depth);
  return !!lower && !!second.getExtendsBound() && areProvablyDistinct(second, first, depth);
}
