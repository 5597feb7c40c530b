import { Flag } from '../flags.js';
import { NONE } from '../lazy.js';
import { familyOf } from '../model-object.js';
import { ArrayType } from './array-type.js';
import type { TypeUse } from './base-type.js';
import { classType, type DeclaredType, type ErrorType } from './declared-type.js';
import type { ExecutableType } from './executable-type.js';
import type { IntersectionType } from './intersection-type.js';
import { PrimitiveType, type NoType, type NullType } from './simple-types.js';
import { TypeVariable } from './type-variable.js';
import { WildcardType } from './wildcard-type.js';

/** Any type. Narrow it with a type guard or by comparing its `kind`. */
export type TypeMirror =
  | PrimitiveType
  | NoType
  | NullType
  | ArrayType
  | DeclaredType
  | ErrorType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | ExecutableType;

/** The types whose values are references. */
export type ReferenceType = NullType | ArrayType | DeclaredType | ErrorType | TypeVariable | IntersectionType;

/** Whether a value is a type mirror. */
export function isTypeMirror(value: unknown): value is TypeMirror {
  return familyOf(value) === 'TypeMirror';
}

function guard<T extends TypeMirror>(...kinds: T['kind'][]): (value: unknown) => value is T {
  return (value): value is T => isTypeMirror(value) && kinds.includes(value.kind);
}

/** Whether a value is a primitive type. */
export function isPrimitiveType(value: unknown): value is PrimitiveType {
  return isTypeMirror(value) && value.isPrimitive();
}

/** Whether a value is a type of kind `DECLARED`. */
export const isDeclaredType = guard<DeclaredType>('DECLARED');
/** Whether a value is the type of a missing class. */
export const isErrorType = guard<ErrorType>('ERROR');
/** Whether a value is an array type. */
export const isArrayType = guard<ArrayType>('ARRAY');
/** Whether a value is a type variable. */
export const isTypeVariable = guard<TypeVariable>('TYPEVAR');
/** Whether a value is a wildcard. */
export const isWildcardType = guard<WildcardType>('WILDCARD');
/** Whether a value is an intersection type. */
export const isIntersectionType = guard<IntersectionType>('INTERSECTION');
/** Whether a value is the type of a method or constructor. */
export const isExecutableType = guard<ExecutableType>('EXECUTABLE');
/** Whether a value is the null type. */
export const isNullType = guard<NullType>('NULL');
/** Whether a value is a `NoType`. */
export const isNoType = guard<NoType>('VOID', 'NONE', 'PACKAGE', 'MODULE');
/** Whether a value is a reference type. */
export const isReferenceType = guard<ReferenceType>(
  'NULL',
  'ARRAY',
  'DECLARED',
  'ERROR',
  'TYPEVAR',
  'INTERSECTION',
);

/** Another mention of the same type. Types that cannot be annotated are returned as they are. */
export function withUse<T extends TypeMirror>(type: T, use: TypeUse | null): T;
export function withUse(type: TypeMirror, use: TypeUse | null): TypeMirror {
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR':
      return classType(type.asElement(), type.typeArguments, type.enclosing, use);
    case 'ARRAY':
      return new ArrayType(type.getComponentType(), use);
    case 'TYPEVAR':
      return new TypeVariable(type.definition, use);
    case 'WILDCARD':
      return new WildcardType(type.universe, type.bounds, use);
    default:
      return type.isPrimitive() ? new PrimitiveType(type.universe, type.kind, use) : type;
  }
}

/** The types that are written as part of a type. The bounds of a type variable are not. */
export function partsOf(type: TypeMirror): readonly TypeMirror[] {
  switch (type.kind) {
    case 'DECLARED':
    case 'ERROR':
      return type.enclosing ? [type.enclosing, ...type.typeArguments] : type.typeArguments;
    case 'ARRAY':
      return [type.getComponentType()];
    case 'WILDCARD': {
      const bound = type.getExtendsBound() ?? type.getSuperBound();
      return bound ? [bound] : NONE;
    }
    case 'INTERSECTION':
      return type.getBounds();
    case 'EXECUTABLE':
      return [...type.getParameterTypes(), type.getReturnType(), ...type.getThrownTypes()];
    default:
      return NONE;
  }
}

/** The first error type that is written in a type, if any. */
export function errorTypeIn(type: TypeMirror): ErrorType | null {
  if (type.kind === 'ERROR') return type;
  const parts = partsOf(type);
  for (const part of parts) {
    const found = errorTypeIn(part);
    if (found) return found;
  }
  return null;
}

/** Whether a type is a source's name for a missing class. javac relates that to everything, to spare further errors. */
export function isUnresolvedName(type: TypeMirror): boolean {
  return type.kind === 'ERROR' && !type.asElement().has(Flag.UNLINKED);
}
