import type { TypeElement } from '../../model/element/type-element.js';
import { classType, type DeclaredType } from '../../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import { capture } from '../../types/capture.js';
import { upwardProjection } from '../../types/projection.js';
import { asSuper } from '../../types/supertypes.js';
import { BoundSet } from '../inference/bound-set.js';
import { freshVariables } from '../inference/variable.js';
import { classTypesOf } from '../type-queries.js';

/** The type that a value must have if it is an instance of a generic class; null if it can have none (JLS 18.5.5). */
export function inferPatternType(element: TypeElement, matched: TypeMirror): TypeMirror | null {
  const formals = element.getTypeParameters().map((parameter) => parameter.asType());
  const variables = freshVariables(formals);
  const bounds = new BoundSet();
  bounds.declare(variables);
  const open = classType(element, variables, null);
  const pairs = classTypesOf(matched).flatMap((type) => {
    const known = capture(type) as DeclaredType;
    const ours = asSuper(open, known.asElement())?.typeArguments ?? [];
    return known.typeArguments.flatMap((argument, i) => (ours[i] ? [[ours[i], argument] as const] : []));
  });
  for (const [ours, argument] of pairs.filter(([, argument]) => !isUnknown(argument)))
    if (!bounds.attempt(() => bounds.same(ours, argument)) && bounds.mentions(ours)) return null;
  // Whether a wildcard leaves room for what is known by now is for the check of the cast to judge.
  for (const [ours, argument] of pairs.filter(([, argument]) => isUnknown(argument)))
    bounds.attempt(() => bounds.same(ours, argument));
  const typeArguments = variables.map((variable, i) =>
    bounds.freeIn(variable).size
      ? new WildcardType(element.universe, { extendsBound: null, superBound: null, formal: formals[i]! })
      : bounds.apply(variable),
  );
  return upwardProjection(classType(element, typeArguments, null));
}

function isUnknown(type: TypeMirror): boolean {
  return type.kind === 'TYPEVAR' ? type.definition.capture !== null : partsOf(type).some(isUnknown);
}
