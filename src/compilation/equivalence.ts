import { annotationKey, typeKey, valueKey } from '../elements/equivalence.js';
import { isAnnotationMirror, type AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import { isAnnotationValue, type AnnotationValue } from '../model/annotation/annotation-value.js';
import { wrongArgument } from '../model/arguments.js';
import { familyOf } from '../model/model-object.js';
import { isTypeMirror, type TypeMirror } from '../model/type/type-mirror.js';

/** What `areEquivalent` compares. */
export type Mirror = TypeMirror | AnnotationMirror | AnnotationValue;

/**
 * Whether two types, annotations or annotation values say the same, even in two compilations. Classes count by
 * name, type variables by name and bounds, and annotations with their defaults. Type annotations do not count.
 * Unlike in `Types.isSameType`, a wildcard equals itself, and a missing class equals only its namesake.
 */
export function areEquivalent(a: TypeMirror, b: TypeMirror): boolean;
export function areEquivalent(a: AnnotationMirror, b: AnnotationMirror): boolean;
export function areEquivalent(a: AnnotationValue, b: AnnotationValue): boolean;
export function areEquivalent(a: Mirror, b: Mirror): boolean {
  const key = keyOf('areEquivalent', a);
  if (familyOf(b) !== familyOf(a)) throw wrongArgument('areEquivalent', `a second ${familyOf(a)}`, b);
  return key === keyOf('areEquivalent', b);
}

/** A key for a `Map` or `Set`, which is equal just where `areEquivalent` holds. Its form may change. */
export function equivalenceKey(mirror: Mirror): string {
  return keyOf('equivalenceKey', mirror);
}

function keyOf(where: string, mirror: unknown): string {
  if (isTypeMirror(mirror)) return typeKey(mirror);
  if (isAnnotationMirror(mirror)) return annotationKey(mirror);
  if (isAnnotationValue(mirror)) return `=${valueKey(mirror)}`;
  throw wrongArgument(where, 'a TypeMirror, an AnnotationMirror or an AnnotationValue', mirror);
}
