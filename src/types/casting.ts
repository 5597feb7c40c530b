import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { WildcardType } from '../model/type/wildcard-type.js';
import { ancestorsOf, isSubclass } from './ancestry.js';
import { erasure } from './erasure.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isEquivalent, isSubtype } from './relation.js';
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
  if (to.kind === 'INTERSECTION') return again(to, from);
  if (from.kind === 'ARRAY' && to.kind === 'ARRAY')
    return again(from.getComponentType(), to.getComponentType());
  if (from.kind !== 'DECLARED' || to.kind !== 'DECLARED') {
    return (
      !from.isPrimitive() &&
      !to.isPrimitive() &&
      (isSubtype(from, erasure(to)) || isSubtype(to, erasure(from)))
    );
  }
  return !areDisjoint(from.asElement(), to.asElement()) && !haveDistinctSupertypes(from, to, depth + 1);
}

/** Whether one type could be a subtype of another, for some choice of their type variables. */
export function mayBeSubtype(left: TypeMirror, right: TypeMirror, depth = 0): boolean {
  if (left.kind === 'TYPEVAR') return isCastable(left.getUpperBound(), boundOf(right), depth);
  return isCapturedSubtype(left, right.kind === 'TYPEVAR' ? loosened(boundOf(right)) : right);
}

function boundOf(type: TypeMirror): TypeMirror {
  return type.kind === 'TYPEVAR' ? boundOf(type.getUpperBound()) : type;
}

/** Whether no class can be below both. */
function areDisjoint(first: TypeElement, second: TypeElement): boolean {
  const pairs = new Map([['', [first, second] as const]]);
  for (const [a, b] of pairs.values()) {
    if (isSubclass(a, b) || isSubclass(b, a)) return false;
    if ((!a.isInterface && !b.isInterface) || a.has(Flag.FINAL) || b.has(Flag.FINAL)) continue;
    const [sealed, other] = a.has(Flag.SEALED) ? [a, b] : [b, a];
    if (!sealed.has(Flag.SEALED)) return false;
    for (const subclass of sealed.getPermittedSubclasses().map((type) => type.asElement())) {
      if (!subclass.parents.includes(sealed)) return false;
      pairs.set(subclass.identity + other.identity, [subclass, other]);
    }
  }
  return true;
}

function haveDistinctSupertypes(first: DeclaredType, second: DeclaredType, depth: number): boolean {
  return ancestorsOf(first.asElement()).some((ancestor) => {
    const theirs = ancestor.getTypeParameters().length ? asSuper(second, ancestor)?.typeArguments : undefined;
    const ours = theirs?.length ? asSuper(first, ancestor)!.typeArguments : [];
    return ours.some((argument, i) => areProvablyDistinct(argument, theirs![i]!, depth));
  });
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
    if (!mentionsVariable(first) && !mentionsVariable(second)) return !isEquivalent(first, second);
    return (
      !mayBeSubtype(loosened(first), loosened(second), depth) &&
      !mayBeSubtype(loosened(second), loosened(first), depth)
    );
  }
  const [upper, lower] = [first.getExtendsBound(), first.getSuperBound()];
  if (second.kind !== 'WILDCARD') {
    if (upper) return !mayBeSubtype(loosened(second), loosened(upper), depth);
    return !!lower && !mayBeSubtype(loosened(lower), loosened(second), depth);
  }
  if (upper && second.getExtendsBound()) return !isCastable(upper, wildcardUpperBound(second), depth);
  if (upper && second.getSuperBound())
    return !mayBeSubtype(loosened(wildcardLowerBound(second)), loosened(upper), depth);
  return !!lower && !!second.getExtendsBound() && areProvablyDistinct(second, first, depth);
}

function mentionsVariable(type: TypeMirror): boolean {
  return type.kind === 'TYPEVAR' || partsOf(type).some(mentionsVariable);
}

/** A class type whose arguments depend on variables could be any parameterization of its class. */
function loosened(type: TypeMirror): TypeMirror {
  return type.kind !== 'TYPEVAR' && mentionsVariable(type) ? erasure(type) : type;
}
