import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { PrimitiveKind } from '../model/kinds.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Universe } from '../model/universe.js';
import { ancestorsOf } from '../types/ancestry.js';
import { boxedClass, unboxedType } from '../types/boxing.js';
import { arrayInterfaces } from '../types/supertypes.js';

/** The type of what is at fault and has been reported. It fits everywhere, so that one mistake gives one error. */
export function faultyType(universe: Universe): TypeMirror {
  return universe.missingClass('<any>').asType();
}

/** Whether a type is a given top-level class, such as `java.lang.String`. */
export function isClass(type: TypeMirror, qualifiedName: string): boolean {
  return type.kind === 'DECLARED' && type.asElement().getQualifiedName() === qualifiedName;
}

/** Whether values of a type are references. */
export function isReference(type: TypeMirror): boolean {
  return !type.isPrimitive() && type.kind !== 'VOID';
}

/** The box of a primitive type; any other type as it is. */
export function boxed(type: TypeMirror): TypeMirror {
  return type.isPrimitive() ? boxedClass(type).asType() : type;
}

/** The primitive kind that a type is or unboxes to; else null. */
export function primitiveKindOf(type: TypeMirror): PrimitiveKind | null {
  return type.isPrimitive() ? type.kind : (unboxedType(type)?.kind ?? null);
}

/** What bounds a type variable in the end; any other type as it is. */
export function boundOf(type: TypeMirror): TypeMirror {
  while (type.kind === 'TYPEVAR') type = type.getUpperBound();
  return type;
}

/** What bounds a captured variable; any other type as it is. */
export function withoutCapture(type: TypeMirror): TypeMirror {
  while (type.kind === 'TYPEVAR' && type.definition.capture) type = type.getUpperBound();
  return type;
}

/** The class types whose members a type has (JLS 4.4, 4.9, 10.7). */
export function classTypesOf(type: TypeMirror): readonly DeclaredType[] {
  switch (type.kind) {
    case 'DECLARED':
      return [type];
    case 'TYPEVAR':
      return classTypesOf(type.getUpperBound());
    case 'INTERSECTION':
      return type.getBounds().flatMap(classTypesOf);
    case 'ARRAY':
      return [type.universe.objectType as DeclaredType, ...arrayInterfaces(type.universe)];
    default:
      return [];
  }
}

/** All the classes and interfaces that a type is below. */
export function classesAbove(type: TypeMirror): readonly TypeElement[] {
  if (type.kind === 'DECLARED') return ancestorsOf(type.asElement());
  return [...new Set(classTypesOf(type).flatMap(classesAbove))];
}

/** Whether a method takes its arguments and gives its result as they are, with no array and no cast (JLS 15.12.3). */
export function isPolymorphic(method: ExecutableElement): boolean {
  const { package: home } = method.getEnclosingElement();
  return method.has(Flag.NATIVE) && method.isVarArgs() && home.getQualifiedName() === 'java.lang.invoke';
}
