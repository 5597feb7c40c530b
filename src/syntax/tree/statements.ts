import type { Placed } from './common.js';
import type { ClassDeclaration, Declaration } from './declarations.js';
import type { Expression, Parenthesized } from './expressions.js';
import type { Pattern } from './patterns.js';
import type { TypeNode } from './types.js';

/** What a block holds (JLS 14.2). */
export type Statement =
  | Block
  | LocalVariables
  | LocalClass
  | EmptyStatement
  | LabeledStatement
  | ExpressionStatement
  | IfStatement
  | AssertStatement
  | SwitchStatement
  | WhileStatement
  | DoStatement
  | ForStatement
  | ForEachStatement
  | JumpStatement
  | YieldStatement
  | ReturnStatement
  | ThrowStatement
  | SynchronizedStatement
  | TryStatement;

/** JLS 14.2 */
export interface Block extends Placed {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
  /** The closing brace. */
  readonly closeAt: number;
}

/** A local variable, a resource, or the variable of a lambda, loop, `catch` or pattern. `at` is its name. */
export interface Variable extends Declaration {
  readonly kind: 'variable';
  /** Empty for the unnamed `_`. */
  readonly name: string;
  /** Null for `var`, and for a lambda's parameter with no type. Brackets after the name and `...` are included. */
  readonly type: TypeNode | null;
  /** Where `var` stands, or -1. */
  readonly varAt: number;
  readonly isVarArgs: boolean;
  readonly initializer: Expression | null;
}

/** `int a, b[] = {};`. The variables share their modifiers and annotations. `at` is the first name. */
export interface LocalVariables extends Placed {
  readonly kind: 'localVariables';
  readonly variables: readonly Variable[];
}

/** A local class, interface, enum or record (JLS 14.3). `at` is the declaration's `keywordAt`. */
export interface LocalClass extends Placed {
  readonly kind: 'localClass';
  readonly declaration: ClassDeclaration;
}

/** JLS 14.6 */
export interface EmptyStatement extends Placed {
  readonly kind: 'empty';
}

/** JLS 14.7 */
export interface LabeledStatement extends Placed {
  readonly kind: 'labeled';
  readonly label: string;
  readonly body: Statement;
}

/** JLS 14.8 */
export interface ExpressionStatement extends Placed {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

/** JLS 14.9. Each `else if` is one more branch, so that a long chain is not deep. For `else { if`, see `followElses`. */
export interface IfStatement extends Placed {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
  /** What follows the last `else`; never an `if`. */
  readonly otherwise: Statement | null;
}

/** `if (condition) body`. As in javac, the parentheses after a statement's keyword are part of the expression. */
export interface IfBranch extends Placed {
  readonly kind: 'ifBranch';
  readonly condition: Parenthesized;
  readonly body: Statement;
}

/** JLS 14.10 */
export interface AssertStatement extends Placed {
  readonly kind: 'assert';
  readonly condition: Expression;
  readonly detail: Expression | null;
}

/** What a switch statement and a switch expression have. */
export interface Switch extends Placed {
  readonly selector: Parenthesized;
  /** Rules and groups parse side by side. */
  readonly cases: readonly SwitchCase[];
  /** The closing brace. */
  readonly closeAt: number;
}

/** JLS 14.11 */
export interface SwitchStatement extends Switch {
  readonly kind: 'switch';
}

/** One `case` or `default`, and what follows it up to the next. */
export type SwitchCase = SwitchRule | SwitchGroup;

interface Case extends Placed {
  /** Never empty. `default` is a label, both alone and in `case null, default`. */
  readonly labels: readonly CaseLabel[];
  readonly guard: Expression | null;
}

/** `case A -> body` */
export interface SwitchRule extends Case {
  readonly kind: 'rule';
  readonly body: Expression | Block | ThrowStatement;
}

/** `case A: statements`. In `case A: case B: f();` the first of two groups has no statements. */
export interface SwitchGroup extends Case {
  readonly kind: 'group';
  readonly statements: readonly Statement[];
}

/** A constant, `null`, a pattern or `default`. */
export type CaseLabel = Expression | Pattern | DefaultLabel;

/** The word `default`. */
export interface DefaultLabel extends Placed {
  readonly kind: 'default';
}

/** JLS 14.12 */
export interface WhileStatement extends Placed {
  readonly kind: 'while';
  readonly condition: Parenthesized;
  readonly body: Statement;
}

/** JLS 14.13 */
export interface DoStatement extends Placed {
  readonly kind: 'do';
  readonly body: Statement;
  readonly condition: Parenthesized;
}

/** JLS 14.14.1 */
export interface ForStatement extends Placed {
  readonly kind: 'for';
  readonly initializers: readonly (LocalVariables | ExpressionStatement)[];
  readonly condition: Expression | null;
  readonly updates: readonly ExpressionStatement[];
  readonly body: Statement;
}

/** JLS 14.14.2 */
export interface ForEachStatement extends Placed {
  readonly kind: 'forEach';
  readonly variable: Variable;
  readonly iterable: Expression;
  readonly body: Statement;
}

/** JLS 14.15 and 14.16 */
export interface JumpStatement extends Placed {
  readonly kind: 'break' | 'continue';
  readonly label: string | null;
}

/** JLS 14.21 */
export interface YieldStatement extends Placed {
  readonly kind: 'yield';
  readonly value: Expression;
}

/** JLS 14.17 */
export interface ReturnStatement extends Placed {
  readonly kind: 'return';
  readonly value: Expression | null;
}

/** JLS 14.18 */
export interface ThrowStatement extends Placed {
  readonly kind: 'throw';
  readonly value: Expression;
}

/** JLS 14.19 */
export interface SynchronizedStatement extends Placed {
  readonly kind: 'synchronized';
  readonly lock: Parenthesized;
  readonly body: Block;
}

/** JLS 14.20. A resource that declares nothing is a name, a field access or `this`. */
export interface TryStatement extends Placed {
  readonly kind: 'try';
  readonly resources: readonly (Variable | Expression)[];
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finally: Block | null;
}

/** `catch (A | B e) { }` */
export interface CatchClause extends Placed {
  readonly kind: 'catch';
  /** Its type is the first of `types`. */
  readonly parameter: Variable;
  readonly types: readonly TypeNode[];
  readonly body: Block;
}
