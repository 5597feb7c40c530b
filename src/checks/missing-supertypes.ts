import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { ancestorsOf } from '../types/ancestry.js';

/** A supertype of a class, however far up, that cannot be found; null if all can. */
export function missingSupertypeOf(type: TypeElement): TypeMirror | null {
  const supertypes = ancestorsOf(type).flatMap((ancestor) => [
    ancestor.getSuperclass(),
    ...ancestor.getInterfaces(),
  ]);
  return supertypes.find(({ kind }) => kind === 'ERROR') ?? null;
}

/** Whether a supertype of a class is missing, so that what it inherits is unknown. */
export function isIncomplete(type: TypeElement): boolean {
  return missingSupertypeOf(type) !== null;
}
