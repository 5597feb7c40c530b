import type { DeclaredType } from '../model/type/declared-type.js';
import { errorTypeIn, type TypeMirror } from '../model/type/type-mirror.js';
import { capture } from '../types/capture.js';
import { isCastable, mayBeSubtype } from '../types/casting.js';
import { isCapturedSubtype } from '../types/hierarchy.js';
import { instantiate } from '../types/substitution.js';
import { wildcardLowerBound, wildcardUpperBound } from '../types/wildcards.js';

/** The index of the first type argument that is outside its parameter's bounds; else -1 (JLS 4.5). */
export function argumentOutOfBounds(type: DeclaredType): number {
  if (!type.asElement().info.hasBounds) return -1;
  const bounds = type
    .asElement()
    .getTypeParameters()
    .map((parameter) => parameter.asType().getUpperBound());
  const { objectType } = type.universe;
  if (bounds.every((bound) => bound.equals(objectType)) || errorTypeIn(type)) return -1;
  const index = type.typeArguments.findIndex(
    (argument, i) => !isWithin(argument, instantiate(bounds[i]!, type)),
  );
  if (index >= 0) return index;
  const captured = (capture(type) as DeclaredType).typeArguments;
  return captured.findIndex(
    (argument) =>
      argument.kind === 'TYPEVAR' &&
      argument.getUpperBound().kind === 'ERROR' &&
      !!argument.definition.capture,
  );
}

/** A wildcard only has to leave room for some type within the bound. */
function isWithin(argument: TypeMirror, bound: TypeMirror): boolean {
  if (argument.kind !== 'WILDCARD') return isCapturedSubtype(argument, bound);
  if (argument.getExtendsBound()) return isCastable(bound, wildcardUpperBound(argument));
  // javac finds no type variable within a bound that is itself a wildcard.
  if (argument.getSuperBound()?.kind === 'TYPEVAR' && bound.kind === 'WILDCARD') return false;
  return !argument.getSuperBound() || mayBeSubtype(wildcardLowerBound(argument), bound);
}
