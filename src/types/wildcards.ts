import type { TypeElement } from '../model/element/type-element.js';
import { mapAll } from '../model/lazy.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable } from '../model/type/type-variable.js';
import { type WildcardBounds, WildcardType } from '../model/type/wildcard-type.js';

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

/** `asArgumentFor`, for all the type arguments of a class. */
export function asArgumentsFor(
  typeArguments: readonly TypeMirror[],
  element: TypeElement,
): readonly TypeMirror[] {
  if (!hasWildcard(typeArguments)) return typeArguments;
  return mapAll(typeArguments, (argument, i) =>
    argument.kind === 'WILDCARD'
      ? new WildcardType(argument.universe, new ArgumentBounds(argument.bounds, element, i), argument.use)
      : argument,
  );
}

/** The bounds of a wildcard among the type arguments of a class, whose type parameters are made only on need. */
class ArgumentBounds implements WildcardBounds {
  readonly extendsBound: TypeMirror | null;
  readonly superBound: TypeMirror | null;

  constructor(
    written: WildcardBounds,
    private readonly element: TypeElement,
    private readonly index: number,
  ) {
    this.extendsBound = written.extendsBound;
    this.superBound = written.superBound;
  }

  get formal(): TypeVariable {
    return this.element.info.typeParameters.get()[this.index]!.asType();
  }
}

/** Whether any of some type arguments is a wildcard. */
export function hasWildcard(typeArguments: readonly TypeMirror[]): boolean {
  return typeArguments.some(({ kind }) => kind === 'WILDCARD');
}
