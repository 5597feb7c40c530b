import type { DottedName, Placed } from './common.js';
import type { ClassBody } from './declarations.js';
import type { Pattern } from './patterns.js';
import type { Block, Switch, Variable } from './statements.js';
import type { AnnotationNode, NamedTypeNode, TypeNode } from './types.js';

/**
 * An expression (JLS 15), a variable's initializer or an annotation's value. A chain of calls, selections and
 * indexes nests to the left through `target`, and may be thousands deep. A chain of conditionals may be a thousand
 * deep (see `chains.ts`); other nesting is within `LIMITS`.
 */
export type Expression =
  | Literal
  | NameExpression
  | This
  | Super
  | Parenthesized
  | ClassLiteral
  | FieldAccess
  | ArrayAccess
  | MethodCall
  | ConstructorCall
  | NewObject
  | NewArray
  | ArrayInitializer
  | MethodReference
  | Lambda
  | Unary
  | Increment
  | Cast
  | BinaryChain
  | InstanceOf
  | Conditional
  | Assignment
  | SwitchExpression
  | AnnotationNode
  | Deferred;

/** Stands in a declaration for code that has not been built. There is none in what `codeOf` gives. */
export interface Deferred extends Placed {
  readonly kind: 'deferred';
  /** The kind of node that it stands for. */
  readonly of: Exclude<Expression['kind'], 'deferred'> | 'block';
}

/**
 * `value` is the decoded text of a string, text block or char; `true` or `false`; an int or long in
 * decimal, already wrapped (`0xFFFFFFFF` is `-1`); or a float or double, already rounded, as `Number` reads it.
 * The operand of `-2147483648` is `2147483648`.
 */
export interface Literal extends Placed {
  readonly kind: 'literal';
  readonly type: 'int' | 'long' | 'float' | 'double' | 'char' | 'String' | 'boolean' | 'null';
  readonly value: string;
}

/** `a` or `a.b.c`, whether its parts are variables, types or packages (JLS 6.5.2). `at` is the last `dotAt`. */
export interface NameExpression extends Placed {
  readonly kind: 'name';
  readonly name: DottedName;
}

/** `this`, or `Outer.this` with `at` on the last dot. */
export interface This extends Placed {
  readonly kind: 'this';
  readonly qualifier: DottedName | null;
}

/** `super`, or `Outer.super` with `at` on the last dot. It stands only before `.` or `::`. */
export interface Super extends Placed {
  readonly kind: 'super';
  readonly qualifier: DottedName | null;
}

/** JLS 15.8.5 */
export interface Parenthesized extends Placed {
  readonly kind: 'parenthesized';
  readonly operand: Expression;
}

/** JLS 15.8.2. `at` is the dot. */
export interface ClassLiteral extends Placed {
  readonly kind: 'classLiteral';
  readonly type: TypeNode;
}

/** JLS 15.11. The target is never a name, since `a.b` is one itself. `at` is the dot. */
export interface FieldAccess extends Placed {
  readonly kind: 'fieldAccess';
  readonly target: Expression;
  readonly name: string;
}

/** JLS 15.10.3. `at` is the `[`. */
export interface ArrayAccess extends Placed {
  readonly kind: 'arrayAccess';
  readonly target: Expression;
  readonly index: Expression;
}

/** What calls have in common. `at` is the `(`. */
interface Call extends Placed {
  /** Where javac reports that nothing fits: the dot after the target, or the name if there is no target. */
  readonly calleeAt: number;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
}

/** JLS 15.12. A target that is a name may be that of a type. */
export interface MethodCall extends Call {
  readonly kind: 'call';
  readonly target: Expression | null;
  readonly name: string;
}

/** `this(...)`, `super(...)` or `outer.super(...)` (JLS 8.8.7.1). As in javac, it parses wherever a call does. */
export interface ConstructorCall extends Call {
  readonly kind: 'constructorCall';
  readonly target: Expression | null;
  readonly keyword: 'this' | 'super';
}

/** JLS 15.9. The target is the `outer` of `outer.new Inner()`. `at` is `new`. */
export interface NewObject extends Placed {
  readonly kind: 'newObject';
  readonly target: Expression | null;
  /** Those of the constructor: `new <T> A()`. */
  readonly typeArguments: readonly TypeNode[];
  /** With a diamond, its last part has an `argumentsAt` and no type arguments. */
  readonly type: NamedTypeNode;
  readonly isDiamond: boolean;
  readonly arguments: readonly Expression[];
  readonly body: ClassBody | null;
}

/** JLS 15.10.1. It has either lengths or an initializer. */
export interface NewArray extends Placed {
  readonly kind: 'newArray';
  /** The type of the whole: `int[][]` for `new int[3][]`. */
  readonly type: TypeNode;
  readonly lengths: readonly Expression[];
  readonly initializer: ArrayInitializer | null;
}

/** `{a, b}`, as a variable's initializer, an annotation's value, or within another (JLS 10.6). */
export interface ArrayInitializer extends Placed {
  readonly kind: 'arrayInitializer';
  readonly elements: readonly Expression[];
}

/** JLS 15.13 */
export interface MethodReference extends Placed {
  readonly kind: 'methodReference';
  /** A type where the syntax allows nothing else, as in `List<T>::size`, `int[]::clone` and `A::new`. */
  readonly target: Expression | TypeNode;
  readonly typeArguments: readonly TypeNode[];
  /** `new` for a constructor. */
  readonly name: string;
}

/** JLS 15.27 */
export interface Lambda extends Placed {
  readonly kind: 'lambda';
  readonly arrowAt: number;
  readonly parameters: readonly Variable[];
  /** Whether every parameter has a type, which holds too if there is none. `var` is no type. */
  readonly isExplicit: boolean;
  readonly body: Expression | Block;
}

/** The prefix operators, less `++` and `--`. */
export type UnaryOperator = '+' | '-' | '~' | '!';

/** JLS 15.15 */
export interface Unary extends Placed {
  readonly kind: 'unary';
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** JLS 15.14.2 to 15.15.2. `at` is the operator. */
export interface Increment extends Placed {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

/** JLS 15.16. In `(A & B) x`, the type is `A` and `B` is an additional bound. */
export interface Cast extends Placed {
  readonly kind: 'cast';
  readonly type: TypeNode;
  readonly additionalBounds: readonly TypeNode[];
  readonly operand: Expression;
}

/** The binary operators, less `instanceof` and assignment. */
// prettier-ignore
export type BinaryOperator =
  | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '>>>' | '<' | '>' | '<=' | '>=' | '==' | '!='
  | '&' | '^' | '|' | '&&' | '||';

/** Operators of one precedence, applied from the left; flat, so a long sum is not deep. `at` is the last one. */
export interface BinaryChain extends Placed {
  readonly kind: 'binary';
  readonly first: Expression;
  readonly rest: readonly BinaryStep[];
}

/** An operator of a chain, which stands at `at`, and its right operand. */
export interface BinaryStep {
  readonly operator: BinaryOperator;
  readonly at: number;
  readonly operand: Expression;
}

/** JLS 15.20.2. It has either a type or a pattern. `at` is the keyword. */
export interface InstanceOf extends Placed {
  readonly kind: 'instanceof';
  readonly operand: Expression;
  readonly type: TypeNode | null;
  readonly pattern: Pattern | null;
}

/** JLS 15.25. `at` is the `?`. */
export interface Conditional extends Placed {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** JLS 15.26. Any expression parses as the variable. `at` is the operator. */
export interface Assignment extends Placed {
  readonly kind: 'assignment';
  /** `+` for `+=`, and null for `=`. */
  readonly operator: BinaryOperator | null;
  readonly variable: Expression;
  readonly value: Expression;
}

/** JLS 15.28 */
export interface SwitchExpression extends Switch {
  readonly kind: 'switchExpression';
}
