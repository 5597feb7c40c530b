export type { AnnotatedConstruct, PlainAnnotation, PlainValue } from './annotation/annotated-construct.js';
export { isAnnotationMirror, type AnnotationMirror } from './annotation/annotation-mirror.js';
export { isAnnotationValue, type AnnotationValue } from './annotation/annotation-value.js';
export type { ConstantValue } from './constant.js';
export type { Diagnostic } from './diagnostic.js';
export type {
  Directive,
  DirectiveVisitor,
  ExportsDirective,
  OpensDirective,
  ProvidesDirective,
  RequiresDirective,
  UsesDirective,
} from './element/directives.js';
export { ElementFilter } from './element/element-filter.js';
export {
  isElement,
  isExecutableElement,
  isModuleElement,
  isPackageElement,
  isRecordComponentElement,
  isTypeElement,
  isTypeParameterElement,
  isVariableElement,
  type Element,
  type QualifiedNameable,
} from './element/element.js';
export type { ExecutableElement } from './element/executable-element.js';
export type { ModuleElement } from './element/module-element.js';
export type { PackageElement } from './element/package-element.js';
export type { RecordComponentElement } from './element/record-component-element.js';
export type { TypeElement } from './element/type-element.js';
export type { Parameterizable, TypeParameterElement } from './element/type-parameter-element.js';
export type { VariableElement } from './element/variable-element.js';
export {
  IllegalArgumentException,
  NullPointerException,
  UnknownAnnotationValueException,
  UnknownDirectiveException,
  UnknownElementException,
  UnknownEntityException,
  UnknownTypeException,
} from './exceptions.js';
export type { JavaFileObject } from './file-object.js';
export {
  DiagnosticKind,
  DirectiveKind,
  DocCommentKind,
  ElementKind,
  isClassKind,
  isDeclaredTypeKind,
  isExecutableKind,
  isFieldKind,
  isInitializerKind,
  isInterfaceKind,
  isPrimitiveKind,
  isVariableKind,
  Modifier,
  NestingKind,
  Origin,
  TypeKind,
} from './kinds.js';
export type { ArrayType } from './type/array-type.js';
export type { DeclaredType, ErrorType } from './type/declared-type.js';
export type { ExecutableType } from './type/executable-type.js';
export type { IntersectionType } from './type/intersection-type.js';
export type { NoType, NullType, PrimitiveType } from './type/simple-types.js';
export {
  isArrayType,
  isDeclaredType,
  isErrorType,
  isExecutableType,
  isIntersectionType,
  isNoType,
  isNullType,
  isPrimitiveType,
  isReferenceType,
  isTypeMirror,
  isTypeVariable,
  isWildcardType,
  type ReferenceType,
  type TypeMirror,
} from './type/type-mirror.js';
export type { TypeVariable } from './type/type-variable.js';
export type { WildcardType } from './type/wildcard-type.js';
export * from './visitors/index.js';
