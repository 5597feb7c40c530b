import type { DeclaredType } from '../model/type/declared-type.js';
import { errorTypeIn, partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import { capture } from '../types/capture.js';
import { isCastable, mayBeSubtype } from '../types/casting.js';
import { isCapturedSubtype } from '../types/hierarchy.js';
import { instantiate } from '../types/substitution.js';
import { asSuper } from '../types/supertypes.js';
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
  const upper = argument.getExtendsBound();
  if (upper) return isCastable(bound, wildcardUpperBound(argument)) && !missesNestedWildcard(upper, bound);
  // javac finds no type variable within a bound that is itself a wildcard.
  if (argument.getSuperBound()?.kind === 'TYPEVAR' && bound.kind === 'WILDCARD') return false;
  return !argument.getSuperBound() || mayBeSubtype(wildcardLowerBound(argument), bound);
}

/** With a wildcard in the place of its `X`, a bound such as `List<? super X>` has one wildcard inside another. */
function missesNestedWildcard(type: TypeMirror, bound: TypeMirror): boolean {
  if (type.kind !== 'DECLARED' || bound.kind !== 'DECLARED') return false;
  const isOfOneClass = type.asElement() === bound.asElement();
  return !!asSuper(type, bound.asElement())?.typeArguments.some((argument, i) => {
    const outer = bound.typeArguments[i];
    const inner = outer?.kind === 'WILDCARD' ? partsOf(outer)[0] : undefined;
    if (outer?.kind !== 'WILDCARD' || inner?.kind !== 'WILDCARD') return false;
    const lowest = inner.getSuperBound();
    if (!isOfOneClass)
      return (
        !!outer.getSuperBound() && !!lowest && argument.kind !== 'WILDCARD' && !mayBeSubtype(lowest, argument)
      );
    if (outer.getSuperBound()) return argument.kind !== 'WILDCARD' || !!argument.getExtendsBound();
    const least = argument.kind === 'WILDCARD' ? argument.getSuperBound() : argument;
    return !!least && !!lowest && (least.kind === 'TYPEVAR' || !isCapturedSubtype(least, lowest));
  });
}
