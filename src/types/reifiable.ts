import type { TypeMirror } from '../model/type/type-mirror.js';

/** Whether all of a type is known at run time (JLS 4.7). */
export function isReifiable(type: TypeMirror): boolean {
  switch (type.kind) {
    case 'DECLARED':
      return type.allTypeArguments.every(isUnbounded);
    case 'ARRAY':
      return isReifiable(type.getComponentType());
    default:
      return type.kind !== 'TYPEVAR' && type.kind !== 'INTERSECTION';
  }
}

/** Whether a type argument is `?`, or `? extends Object`, which means the same (JLS 4.5.1). */
export function isUnbounded(argument: TypeMirror): boolean {
  if (argument.kind !== 'WILDCARD' || argument.getSuperBound()) return false;
  return argument.getExtendsBound()?.equals(argument.universe.objectType) ?? true;
}
