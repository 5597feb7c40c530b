import type { DottedName, Placed, Span, SyntaxProblem } from './common.js';
import type { Deferred, Expression } from './expressions.js';
import type { Block } from './statements.js';
import type { AnnotationNode, TypeNode, TypeParameterNode } from './types.js';

/** A source file (JLS 7.3). */
export interface CompilationUnit {
  readonly package: PackageDeclaration | null;
  readonly imports: readonly ImportDeclaration[];
  readonly moduleImports: readonly ModuleImport[];
  /** A compact source file has just one, which is implicit. */
  readonly classes: readonly ClassDeclaration[];
  readonly module: ModuleDeclaration | null;
  /** What javac's parser warns of, such as a name that a later release forbids. */
  readonly warnings?: readonly SyntaxProblem[];
}

/** What every declaration has. */
export interface Declaration extends Span {
  /** The name, or the keyword of a package or module. */
  readonly at: number;
  /** Keywords as written, legal here or not: `public`, `non-sealed`, `default`, `open`. */
  readonly modifiers: readonly string[];
  /** The annotations among the modifiers, and those between a method's type parameters and its result. */
  readonly annotations: readonly AnnotationNode[];
  /**
   * The last doc comment before the first token, whole: from its opening slash to its closing one, or, if it is
   * Markdown, from its first `///` to the end of its last line.
   */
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

/** `import module m;` (JLS 7.5.5) */
export interface ModuleImport extends Placed {
  readonly name: DottedName;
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
  /** Empty for an implicit class, which is named after its file. */
  readonly name: string;
  /** Whether it is the class of a compact source file (JLS 8.1.8). Its places are then those of its first member. */
  readonly isImplicit?: true;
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

/** The body of an anonymous class or an enum constant. `at` is its opening brace. */
export interface ClassBody extends Placed {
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
  /** Whatever in it is never constant may be deferred; `codeOf` gives all of it. */
  readonly initializer: Expression | null;
}

/** JLS 8.9.1 */
export interface EnumConstant extends Declaration {
  readonly kind: 'enumConstant';
  readonly name: string;
  /** They may be deferred; `codeOf` gives them. */
  readonly arguments: readonly Expression[];
  readonly body: ClassBody | null;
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
  /** From brace to brace. `codeOf` gives its statements. */
  readonly body: Block | Deferred | null;
}

/** A static or instance initializer. `at` is its first token. */
export interface Initializer extends Declaration {
  readonly kind: 'initializer';
  /** `codeOf` gives its statements. */
  readonly body: Block | Deferred;
}

/** A formal parameter or record component. The type of `T... x` is the array `T[]`. */
export interface ParameterNode extends Declaration {
  readonly name: string;
  readonly type: TypeNode;
  readonly isVarArgs: boolean;
}
