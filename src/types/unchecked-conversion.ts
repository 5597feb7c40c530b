import type { TypeMirror } from '../model/type/type-mirror.js';
import { isReifiable } from './reifiable.js';
import { asSuper } from './supertypes.js';

/** Whether a legal conversion goes from a raw type to one that promises more, and so is warned of (JLS 5.1.9). */
export function isUncheckedConversion(from: TypeMirror, to: TypeMirror): boolean {
  if (from.kind === 'ARRAY' && to.kind === 'ARRAY')
    return isUncheckedConversion(from.getComponentType(), to.getComponentType());
  if (to.kind !== 'DECLARED' || !asSuper(from, to.asElement())?.isRaw) return false;
  const isBare = (type: TypeMirror): boolean =>
    type.kind === 'WILDCARD' && !type.getExtendsBound() && !type.getSuperBound();
  return !(to.universe.level.has('ignoresObjectBounds')
    ? isReifiable(to)
    : to.allTypeArguments.every(isBare));
}
