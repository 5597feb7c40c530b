import { buildAll, child, type Cst, listIn, part, spanOf } from '../grammar/cst.js';
import type {
  DoStatement,
  ExpressionStatement,
  ForEachStatement,
  ForStatement,
  WhileStatement,
} from '../tree.js';
import { buildExpression, expressionOrNull, parenthesizedIn } from './expressions.js';
import { bodyOf, expressionStatement } from './statements.js';
import { buildLocalVariables, buildVariable } from './variables.js';

/** JLS 14.12 */
export function buildWhile(node: Cst): WhileStatement {
  const { start, end } = spanOf(node);
  return { kind: 'while', start, end, at: start, condition: parenthesizedIn(node), body: bodyOf(node) };
}

/** JLS 14.13 */
export function buildDo(node: Cst): DoStatement {
  const { start, end } = spanOf(node);
  return { kind: 'do', start, end, at: start, body: bodyOf(node), condition: parenthesizedIn(node) };
}

/** JLS 14.14.1 */
export function buildFor(node: Cst): ForStatement {
  const { start, end } = spanOf(node);
  const initializers = child(node, 'forInit');
  const variables = child(initializers, 'localVariableDeclaration');
  return {
    kind: 'for',
    start,
    end,
    at: start,
    initializers: variables ? [buildLocalVariables(variables, variables.last)] : statementsOf(initializers),
    condition: expressionOrNull(child(node, 'expression')),
    updates: statementsOf(child(node, 'forUpdate')),
    body: bodyOf(node),
  };
}

function statementsOf(list: Cst | undefined): readonly ExpressionStatement[] {
  return buildAll(listIn(list), (each) => expressionStatement(buildExpression(each), each.last));
}

/** JLS 14.14.2 */
export function buildForEach(node: Cst): ForEachStatement {
  const { start, end } = spanOf(node);
  const variable = buildVariable(part(node, 'localVariableDeclaration'));
  const iterable = buildExpression(part(node, 'expression'));
  return { kind: 'forEach', start, end, at: start, variable, iterable, body: bodyOf(node) };
}
