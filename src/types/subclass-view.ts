import type { TypeElement } from '../model/element/type-element.js';
import { classType, type ClassType, type DeclaredType } from '../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable } from '../model/type/type-variable.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { erasure } from './erasure.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isUnbounded } from './reifiable.js';
import { isSameType, isSubtype } from './relation.js';
import { substitute } from './substitution.js';
import { asSuper } from './supertypes.js';
import { wildcardLowerBound, wildcardUpperBound } from './wildcards.js';

/**
 * What a value of a type must be if it is an instance of a subclass: `ArrayList<String>` for `List<String>` and
 * `ArrayList`. A type argument that the type says nothing about is a wildcard. Null if no one type says it.
 */
export function asSubclass(type: DeclaredType, subclass: TypeElement): DeclaredType | null {
  if (type.asElement() === subclass) return type;
  const declared = subclass.asType();
  const supertype = asSuper(declared, type.asElement());
  const implied = new Map<string, TypeMirror>();
  if (!supertype || !match(supertype, type, implied)) return null;
  const formals = declared.allTypeArguments as readonly TypeVariable[];
  const build = (unknown: (formal: TypeVariable) => TypeMirror): DeclaredType =>
    substitute(
      declared,
      formals,
      formals.map((formal) => implied.get(formal.identity) ?? unknown(formal)),
    ) as DeclaredType;
  if (
    !isCapturedSubtype(
      build((formal) => formal),
      type,
    )
  )
    return null;
  return build(
    (formal) =>
      new WildcardType(type.universe, { extendsBound: formal.getUpperBound(), superBound: null, formal }),
  );
}

/** Finds what the variables of `formal` stand for in `actual`. False if one would stand for two things. */
function match(formal: TypeMirror, actual: TypeMirror, implied: Map<string, TypeMirror>): boolean {
  if (formal.kind === 'TYPEVAR') {
    const known = implied.get(formal.identity);
    const both = known ? narrower(known, actual) : actual;
    if (both) implied.set(formal.identity, both);
    return both !== null;
  }
  if (formal.kind === 'WILDCARD') {
    const { extendsBound, superBound } = formal.bounds;
    if (extendsBound) return match(extendsBound, wildcardUpperBound(actual), implied);
    return !superBound || match(superBound, wildcardLowerBound(actual), implied);
  }
  if (formal.kind !== actual.kind) return true;
  const [ours, theirs] =
    formal.kind === 'DECLARED' && actual.kind === 'DECLARED'
      ? [formal.allTypeArguments, actual.allTypeArguments]
      : [partsOf(formal), partsOf(actual)];
  return ours.length !== theirs.length || ours.every((part, i) => match(part, theirs[i]!, implied));
}

function narrower(first: TypeMirror, second: TypeMirror): TypeMirror | null {
  if (first.kind === 'WILDCARD' && second.kind === 'WILDCARD') {
    if (isUnbounded(first) || isUnbounded(second)) return isUnbounded(first) ? second : first;
    if (!first.getExtendsBound() && !second.getExtendsBound())
      return isSubtype(wildcardLowerBound(first), wildcardLowerBound(second)) ? second : first;
    if (!first.getSuperBound() && !second.getSuperBound())
      return isSubtype(wildcardUpperBound(first), wildcardUpperBound(second)) ? first : second;
  }
  return isSameType(first, second) ? first : null;
}

/** A type with wildcards in the place of the captured variables among its arguments, or of all variables. */
export function withWildcards(
  type: TypeMirror,
  all: boolean,
  open: readonly TypeVariable[] = [],
): TypeMirror {
  const again = (part: TypeMirror): TypeMirror => withWildcards(part, all, open);
  switch (type.kind) {
    case 'DECLARED':
      return type.allTypeArguments.length === 0
        ? type
        : classType(
            type.asElement(),
            type.typeArguments.map(again),
            type.enclosing && (again(type.enclosing) as ClassType),
          );
    case 'WILDCARD': {
      const { extendsBound, superBound, formal } = type.bounds;
      if (!superBound) return wildcardBelow(extendsBound && again(extendsBound), formal);
      if (superBound.kind === 'WILDCARD') return type;
      const bound = again(superBound);
      const lower = bound.kind === 'WILDCARD' ? bound.getSuperBound() : bound;
      return new WildcardType(type.universe, { extendsBound: null, superBound: lower, formal });
    }
    case 'TYPEVAR': {
      const { capture } = type.definition;
      if (!capture && !all) return type;
      const wildcard = capture?.wildcard ?? wildcardBelow(plainBoundOf(type), type);
      const isOpen = open.some((variable) => variable.equals(type));
      return isOpen ? wildcardBelow(null, type) : withWildcards(wildcard, all, [...open, type]);
    }
    default:
      return type;
  }

  function wildcardBelow(bound: TypeMirror | null, formal: TypeVariable | null): WildcardType {
    const extendsBound = bound?.kind === 'WILDCARD' ? bound.getExtendsBound() : bound;
    return new WildcardType(type.universe, { extendsBound, superBound: null, formal });
  }
}

/** The bound of a variable, erased if it mentions that variable. */
function plainBoundOf(variable: TypeVariable): TypeMirror {
  const mentions = (type: TypeMirror): boolean => type.equals(variable) || partsOf(type).some(mentions);
  const bound = variable.getUpperBound();
  return mentions(bound) ? erasure(bound) : bound;
}
