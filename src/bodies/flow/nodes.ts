import { NONE } from '../../model/lazy.js';
import { operandsOfChain } from '../../syntax/chains.js';
import type { ConstructorCall, Expression, Statement, SwitchCase, TypeNode } from '../../syntax/tree.js';
import type { Facts } from '../facts.js';

/** An expression without the parentheses around it. */
export function unwrapped(expression: Expression): Expression {
  while (expression.kind === 'parenthesized') expression = expression.operand;
  return expression;
}

/** The value of a boolean constant expression; else null. Of code that is not typed yet, only literals have one. */
export function truthOf(expression: Expression, facts: Facts): boolean | null {
  const inner = unwrapped(expression);
  if (inner.kind === 'literal') return inner.type === 'boolean' ? inner.value === 'true' : null;
  const value = (facts.constants.get(inner) ?? facts.constants.get(expression))?.value;
  return typeof value === 'boolean' ? value : null;
}

/** What a link of a chain is applied to, which is evaluated first. */
export function targetOf(expression: Expression): Expression | null {
  switch (expression.kind) {
    case 'call':
    case 'fieldAccess':
    case 'arrayAccess':
    case 'constructorCall':
    case 'newObject':
      return expression.target;
    case 'methodReference':
      return isType(expression.target) ? null : expression.target;
    default:
      return null;
  }
}

function isType(node: Expression | TypeNode): node is TypeNode {
  return !('start' in node) || /^(named|array|primitive)$/.test(node.kind);
}

/** The expressions directly within one, in the order of evaluation, less its target, bodies and cases. A chain of conditionals is one. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'call':
    case 'constructorCall':
    case 'newObject':
      return expression.arguments;
    case 'parenthesized':
    case 'unary':
    case 'increment':
    case 'cast':
    case 'instanceof':
      return [expression.operand];
    case 'arrayAccess':
      return [expression.index];
    case 'newArray':
      return expression.initializer ? [expression.initializer] : expression.lengths;
    case 'arrayInitializer':
      return expression.elements;
    case 'binary':
      return [expression.first, ...expression.rest.map((step) => step.operand)];
    case 'conditional':
      return operandsOfChain(expression);
    case 'assignment':
      return [expression.variable, expression.value];
    default:
      return NONE;
  }
}

/** The statements of a case; none if it is a rule with an expression. */
export function statementsOf(one: SwitchCase): readonly Statement[] {
  if (one.kind === 'group') return one.statements;
  return one.body.kind === 'block' || one.body.kind === 'throw' ? [one.body] : NONE;
}

/** The expression of a rule that has one. */
export function valueOf(one: SwitchCase): Expression | null {
  return one.kind === 'group' || one.body.kind === 'block' || one.body.kind === 'throw' ? null : one.body;
}

/** The `this(...)` or `super(...)` that a statement is. */
export function constructorCallOf(statement: Statement): ConstructorCall | null {
  return statement.kind === 'expressionStatement' && statement.expression.kind === 'constructorCall'
    ? statement.expression
    : null;
}

/** Where the first token at or after an offset starts. javac points at a few that the tree does not keep. */
export function tokenFrom(text: string, offset: number): number {
  const gap = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
  gap.lastIndex = offset;
  return offset + gap.exec(text)![0].length;
}
