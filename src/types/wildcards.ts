import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable } from '../model/type/type-variable.js';
import { WildcardType } from '../model/type/wildcard-type.js';

/** The upper bound of a wildcard, written or implied; any other type is its own. */
export function wildcardUpperBound(type: TypeMirror): TypeMirror {
  if (type.kind !== 'WILDCARD') return type;
  const { extendsBound, formal } = type.bounds;
  if (extendsBound) return wildcardUpperBound(extendsBound);
  return formal?.getUpperBound() ?? type.universe.objectType;
}

/** The lower bound of a wildcard, or the null type; any other type is its own. */
export function wildcardLowerBound(type: TypeMirror): TypeMirror {
  if (type.kind !== 'WILDCARD') return type;
  const { superBound } = type.bounds;
  return superBound ? wildcardLowerBound(superBound) : type.universe.nullType;
}

/** The lower bound of a captured variable; any other type is its own. */
export function captureLowerBound(type: TypeMirror): TypeMirror {
  return type.kind === 'TYPEVAR' && type.definition.capture ? captureLowerBound(type.getLowerBound()) : type;
}

/** A type argument in the place of a type parameter. A wildcard takes on that parameter's bound. */
export function asArgumentFor(argument: TypeMirror, formal: TypeVariable): TypeMirror {
  if (argument.kind !== 'WILDCARD' || argument.bounds.formal === formal) return argument;
  const { extendsBound, superBound } = argument.bounds;
  return new WildcardType(argument.universe, { extendsBound, superBound, formal }, argument.use);
}

/** `asArgumentFor`, for all the type arguments of a class. Its type parameters are made only if one is a wildcard. */
export function asArgumentsFor(
  typeArguments: readonly TypeMirror[],
  element: TypeElement,
): readonly TypeMirror[] {
  if (!hasWildcard(typeArguments)) return typeArguments;
  const formals = element.info.typeParameters.get();
  return typeArguments.map((argument, i) => asArgumentFor(argument, formals[i]!.asType()));
}

/** Whether any of some type arguments is a wildcard. */
export function hasWildcard(typeArguments: readonly TypeMirror[]): boolean {
  return typeArguments.some(({ kind }) => kind === 'WILDCARD');
}
