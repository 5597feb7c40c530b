/**
 * The syntax tree of declarations. It is plain JSON data, shared between compilations and never changed.
 * Every position is an offset into `SourceFile.content`; `at` is where javac points in a diagnostic.
 * Names and literals have their Unicode escapes translated.
 */

/** The text that a node covers: from its first modifier or annotation to just after its last token. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One identifier of a dotted name. `dotAt` is the dot before it, or equals `at` for the first. */
export interface NamePart {
  readonly name: string;
  readonly at: number;
  readonly dotAt: number;
}

/** A dotted name; never empty. */
export type DottedName = readonly NamePart[];

/** A source file (JLS 7.3). */
export interface CompilationUnit {
  readonly package: PackageDeclaration | null;
  readonly imports: readonly ImportDeclaration[];
  readonly classes: readonly ClassDeclaration[];
  readonly module: ModuleDeclaration | null;
}

/** What every declaration has. */
export interface Declaration extends Span {
  /** The name, or the keyword of a package or module. */
  readonly at: number;
  /** Keywords as written, legal here or not: `public`, `non-sealed`, `default`, `open`. */
  readonly modifiers: readonly string[];
  /** The annotations among the modifiers, and those between a method's type parameters and its result. */
  readonly annotations: readonly AnnotationNode[];
  /** The last doc comment before the first token, whole: from its opening slash to its closing one. */
  readonly doc: string | null;
}

/** JLS 7.4 */
export interface PackageDeclaration extends Declaration {
  readonly name: DottedName;
}

/** JLS 7.5. `name` leaves out the star; `at` is the keyword, and `starDotAt` the dot before a star. */
export interface ImportDeclaration extends Span {
  readonly at: number;
  readonly name: DottedName;
  readonly isStatic: boolean;
  readonly starDotAt: number | null;
}

/** JLS 7.7 */
export interface ModuleDeclaration extends Declaration {
  readonly name: DottedName;
  readonly directives: readonly DirectiveNode[];
}

/** A module directive. `targets` are the names after `to` or `with`. */
export interface DirectiveNode extends Span {
  readonly kind: 'requires' | 'exports' | 'opens' | 'uses' | 'provides';
  readonly at: number;
  readonly modifiers: readonly string[];
  readonly name: DottedName;
  readonly targets: readonly DottedName[];
}

/** A class, interface, enum, record or annotation type. */
export interface ClassDeclaration extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly name: string;
  /** The keyword `class`, `interface`, `enum` or `record`. */
  readonly keywordAt: number;
  /** The brace that opens the body. */
  readonly bodyAt: number;
  readonly typeParameters: readonly TypeParameterNode[];
  /** What a class extends. */
  readonly superclass: TypeNode | null;
  /** What a class implements or an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly permits: readonly TypeNode[];
  readonly components: readonly ParameterNode[];
  /** In source order, enum constants included. */
  readonly members: readonly Member[];
}

/** What a class body holds. */
export type Member = ClassDeclaration | FieldDeclaration | EnumConstant | MethodDeclaration | Initializer;

/** One variable: `int a, b[];` gives two, with the same span, modifiers, annotations and doc comment. */
export interface FieldDeclaration extends Declaration {
  readonly kind: 'field';
  readonly name: string;
  /** Brackets after the name are included. */
  readonly type: TypeNode;
  readonly initializer: Expression | null;
}

/** JLS 8.9.1 */
export interface EnumConstant extends Declaration {
  readonly kind: 'enumConstant';
  readonly name: string;
  readonly argumentCount: number;
  readonly body: { readonly at: number; readonly members: readonly Member[] } | null;
}

/** A method, an annotation element, a constructor, or a record's compact constructor. */
export interface MethodDeclaration extends Declaration {
  readonly kind: 'method' | 'constructor' | 'compactConstructor';
  /** As written, also for a constructor. */
  readonly name: string;
  readonly typeParameters: readonly TypeParameterNode[];
  /** Null for a constructor. Brackets after the parameters are included. */
  readonly returnType: TypeNode | null;
  /** The explicit `this` parameter; its name is `this` or `Outer.this`. */
  readonly receiver: ParameterNode | null;
  readonly parameters: readonly ParameterNode[];
  readonly throws: readonly TypeNode[];
  readonly defaultValue: Expression | null;
  /** From brace to brace. */
  readonly body: Span | null;
}

/** A static or instance initializer. `at` is its first token. */
export interface Initializer extends Declaration {
  readonly kind: 'initializer';
}

/** A formal parameter or record component. The type of `T... x` is the array `T[]`. */
export interface ParameterNode extends Declaration {
  readonly name: string;
  readonly type: TypeNode;
  readonly isVarArgs: boolean;
}

/** JLS 4.4. `at` is its first token. */
export interface TypeParameterNode {
  readonly name: string;
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly bounds: readonly TypeNode[];
}

/** A type as written. Annotations that stand among a declaration's modifiers are not part of it. */
export type TypeNode = PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode | WildcardNode;

/** A primitive type or `void`. */
export interface PrimitiveTypeNode {
  readonly kind: 'primitive';
  readonly name: 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
}

/** `java.util.Map<K, V>.@A Entry`. `at` is the last part's `<` if it has one, or else its `dotAt`. */
export interface NamedTypeNode {
  readonly kind: 'named';
  readonly at: number;
  readonly parts: readonly TypePart[];
}

/** One identifier of a named type. `argumentsAt` is its `<`, or -1 when it has no type arguments. */
export interface TypePart extends NamePart {
  readonly annotations: readonly AnnotationNode[];
  readonly typeArguments: readonly TypeNode[];
  readonly argumentsAt: number;
}

/** In `int @A [] @B []` the outer node has `@A` and its component has `@B` (JLS 10.2). */
export interface ArrayTypeNode {
  readonly kind: 'array';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly component: TypeNode;
}

/** JLS 4.5.1 */
export interface WildcardNode {
  readonly kind: 'wildcard';
  readonly at: number;
  readonly annotations: readonly AnnotationNode[];
  readonly extendsBound: TypeNode | null;
  readonly superBound: TypeNode | null;
}

/** JLS 9.7. `at` is the `@`. */
export interface AnnotationNode extends Span {
  readonly kind: 'annotation';
  readonly at: number;
  readonly name: DottedName;
  readonly values: readonly ElementValuePair[];
}

/** `name` is null in the single-element form; `at` is then the value's. */
export interface ElementValuePair {
  readonly name: string | null;
  readonly at: number;
  readonly value: Expression;
}

/** As much of an expression as constants (JLS 15.29) and annotation values need. */
export type Expression =
  | Literal
  | { readonly kind: 'name'; readonly at: number; readonly name: DottedName }
  | { readonly kind: 'parenthesized'; readonly at: number; readonly operand: Expression }
  | {
      readonly kind: 'unary';
      readonly at: number;
      readonly operator: UnaryOperator;
      readonly operand: Expression;
    }
  | { readonly kind: 'cast'; readonly at: number; readonly type: TypeNode; readonly operand: Expression }
  | BinaryChain
  | Conditional
  | { readonly kind: 'classLiteral'; readonly at: number; readonly type: TypeNode }
  | { readonly kind: 'arrayInitializer'; readonly at: number; readonly elements: readonly Expression[] }
  | AnnotationNode
  | OtherExpression;

/**
 * `value` is the decoded text of a string, text block or char; `true` or `false`; an int or long in
 * decimal, already wrapped (`0xFFFFFFFF` is `-1`); or a float or double, already rounded, as `Number` reads it.
 * The operand of `-2147483648` is `2147483648`.
 */
export interface Literal {
  readonly kind: 'literal';
  readonly at: number;
  readonly type: 'int' | 'long' | 'float' | 'double' | 'char' | 'String' | 'boolean' | 'null';
  readonly value: string;
}

/** The unary operators that a constant may use. */
export type UnaryOperator = '+' | '-' | '~' | '!';

/** The binary operators, less `instanceof` and assignment. */
// prettier-ignore
export type BinaryOperator =
  | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '>>>' | '<' | '>' | '<=' | '>=' | '==' | '!='
  | '&' | '^' | '|' | '&&' | '||';

/** Operators of one precedence, applied from the left; flat, so a long sum is not deep. `at` is the last one. */
export interface BinaryChain {
  readonly kind: 'binary';
  readonly at: number;
  readonly first: Expression;
  readonly rest: readonly { readonly operator: BinaryOperator; readonly operand: Expression }[];
}

/** JLS 15.25. `at` is the `?`. */
export interface Conditional {
  readonly kind: 'conditional';
  readonly at: number;
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** An expression that is never constant. `form` tells `new int[] {1}` and `new Object()` from the rest. */
export interface OtherExpression {
  readonly kind: 'other';
  readonly at: number;
  readonly form: 'newArray' | 'newObject' | 'other';
}

/** A fault in the text, with javac's code or `compiler.err.syntax`. */
export interface SyntaxProblem {
  readonly code: string;
  readonly message: string;
  readonly at: number;
}

/** The outcome of parsing. `unit` is null when the faults leave no tree. */
export interface ParseResult {
  readonly unit: CompilationUnit | null;
  readonly problems: readonly SyntaxProblem[];
}
