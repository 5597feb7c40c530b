/** An object whose keys are their own values, which stands for a Java enum. */
export function constants<const Name extends string>(...names: Name[]): { readonly [N in Name]: N } {
  return Object.freeze(Object.fromEntries(names.map((name) => [name, name]))) as { [N in Name]: N };
}

/** The kinds of element. Those of variables inside bodies never occur. */
// prettier-ignore
export const ElementKind = constants(
  'PACKAGE', 'ENUM', 'CLASS', 'ANNOTATION_TYPE', 'INTERFACE', 'ENUM_CONSTANT', 'FIELD', 'PARAMETER',
  'LOCAL_VARIABLE', 'EXCEPTION_PARAMETER', 'METHOD', 'CONSTRUCTOR', 'STATIC_INIT', 'INSTANCE_INIT',
  'TYPE_PARAMETER', 'OTHER', 'RESOURCE_VARIABLE', 'MODULE', 'RECORD', 'RECORD_COMPONENT', 'BINDING_VARIABLE',
);
/** The name of a kind of element. */
export type ElementKind = keyof typeof ElementKind;

/** The kinds of type. */
// prettier-ignore
export const TypeKind = constants(
  'BOOLEAN', 'BYTE', 'SHORT', 'INT', 'LONG', 'CHAR', 'FLOAT', 'DOUBLE', 'VOID', 'NONE', 'NULL', 'ARRAY',
  'DECLARED', 'ERROR', 'TYPEVAR', 'WILDCARD', 'PACKAGE', 'EXECUTABLE', 'OTHER', 'UNION', 'INTERSECTION', 'MODULE',
);
/** The name of a kind of type. */
export type TypeKind = keyof typeof TypeKind;

/** The modifiers, in their customary order. */
// prettier-ignore
export const Modifier = constants(
  'PUBLIC', 'PROTECTED', 'PRIVATE', 'ABSTRACT', 'DEFAULT', 'STATIC', 'SEALED', 'NON_SEALED', 'FINAL',
  'TRANSIENT', 'VOLATILE', 'SYNCHRONIZED', 'NATIVE', 'STRICTFP',
);
/** The name of a modifier. */
export type Modifier = keyof typeof Modifier;

/** Where a class is declared. */
export const NestingKind = constants('TOP_LEVEL', 'MEMBER', 'LOCAL', 'ANONYMOUS');
/** The name of a nesting kind. */
export type NestingKind = keyof typeof NestingKind;

/** The kinds of module directive. */
export const DirectiveKind = constants('REQUIRES', 'EXPORTS', 'OPENS', 'USES', 'PROVIDES');
/** The name of a kind of directive. */
export type DirectiveKind = keyof typeof DirectiveKind;

/** How a construct came to be: `Elements.Origin`. */
export const Origin = constants('EXPLICIT', 'MANDATED', 'SYNTHETIC');
/** The name of an origin. */
export type Origin = keyof typeof Origin;

/** How a doc comment is written: `Elements.DocCommentKind`. `END_OF_LINE` is Markdown, in lines that start with `///`. */
export const DocCommentKind = constants('END_OF_LINE', 'TRADITIONAL');
/** The name of a kind of doc comment. */
export type DocCommentKind = keyof typeof DocCommentKind;

/** The kinds of diagnostic: `Diagnostic.Kind`. */
export const DiagnosticKind = constants('ERROR', 'WARNING', 'MANDATORY_WARNING', 'NOTE');
/** The name of a kind of diagnostic. */
export type DiagnosticKind = keyof typeof DiagnosticKind;

/** The kinds of primitive type. */
export type PrimitiveKind = 'BOOLEAN' | 'BYTE' | 'SHORT' | 'INT' | 'LONG' | 'CHAR' | 'FLOAT' | 'DOUBLE';

/** The kinds of a `TypeElement`. */
export type TypeElementKind = 'CLASS' | 'INTERFACE' | 'ENUM' | 'RECORD' | 'ANNOTATION_TYPE';

const PRIMITIVE_KINDS = new Set(['BOOLEAN', 'BYTE', 'SHORT', 'INT', 'LONG', 'CHAR', 'FLOAT', 'DOUBLE']);

/** `TypeKind.isPrimitive()` */
export function isPrimitiveKind(kind: string): kind is PrimitiveKind {
  return PRIMITIVE_KINDS.has(kind);
}

/** `ElementKind.isClass()` */
export function isClassKind(kind: string): kind is 'CLASS' | 'ENUM' | 'RECORD' {
  return kind === 'CLASS' || kind === 'ENUM' || kind === 'RECORD';
}

/** `ElementKind.isInterface()` */
export function isInterfaceKind(kind: string): kind is 'INTERFACE' | 'ANNOTATION_TYPE' {
  return kind === 'INTERFACE' || kind === 'ANNOTATION_TYPE';
}

/** `ElementKind.isField()` */
export function isFieldKind(kind: string): kind is 'FIELD' | 'ENUM_CONSTANT' {
  return kind === 'FIELD' || kind === 'ENUM_CONSTANT';
}

/** `ElementKind.isDeclaredType()` */
export function isDeclaredTypeKind(kind: string): kind is TypeElementKind {
  return isClassKind(kind) || isInterfaceKind(kind);
}

/** `ElementKind.isInitializer()` */
export function isInitializerKind(kind: string): kind is 'STATIC_INIT' | 'INSTANCE_INIT' {
  return kind === 'STATIC_INIT' || kind === 'INSTANCE_INIT';
}

/** `ElementKind.isExecutable()` */
export function isExecutableKind(kind: string): boolean {
  return kind === 'METHOD' || kind === 'CONSTRUCTOR' || isInitializerKind(kind);
}

const LOCAL_KINDS = new Set([
  'LOCAL_VARIABLE',
  'EXCEPTION_PARAMETER',
  'RESOURCE_VARIABLE',
  'BINDING_VARIABLE',
]);

/** `ElementKind.isVariable()` */
export function isVariableKind(kind: string): boolean {
  return isFieldKind(kind) || kind === 'PARAMETER' || LOCAL_KINDS.has(kind);
}

/** Whether a kind is that of a class, interface, enum, record or annotation type. */
export function isTypeKind(kind: ElementKind): kind is TypeElementKind {
  return (
    kind === 'CLASS' ||
    kind === 'INTERFACE' ||
    kind === 'ENUM' ||
    kind === 'RECORD' ||
    kind === 'ANNOTATION_TYPE'
  );
}
