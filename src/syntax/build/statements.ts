import { buildAll, child, contentOf, type Cst, part, spanOf } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type { Block, Expression, ExpressionStatement, Statement } from '../tree.js';
import { buildClass } from './classes.js';
import { buildExpression, expressionOrNull, parenthesizedIn } from './expressions.js';
import { buildIf } from './ifs.js';
import { buildDo, buildFor, buildForEach, buildWhile } from './loops.js';
import { buildGenericConstructorCall } from './primaries.js';
import { buildSwitch } from './switches.js';
import { buildTry } from './tries.js';
import { buildLocalVariables } from './variables.js';

/** JLS 14.2 */
export function buildBlock(node: Cst): Block {
  const { start } = node.first;
  const { start: closeAt, end } = node.last;
  return { kind: 'block', start, end, at: start, statements: statementsIn(node), closeAt };
}

/** The statements of a block or of a switch's group, each of which was built as it was parsed. */
export function statementsIn(node: Cst): readonly Statement[] {
  return buildAll(child(node, 'blockStatements')?.children, ({ built }) => built as Statement);
}

/** The statement that is the body of another. */
export function bodyOf(node: Cst): Statement {
  return buildStatement(part(node, 'statement'));
}

/** Builds a statement, or a declaration that stands in a block. */
export function buildStatement(outer: Cst): Statement {
  let node = outer;
  while (/^(blockStatement|statement|forStatement)$/.test(node.rule)) node = contentOf(node);
  const { start, end } = spanOf(node);
  const at = start;
  switch (node.rule) {
    case 'expressionStatement':
      return expressionStatement(buildExpression(contentOf(node)), node.last);
    case 'unqualifiedExplicitConstructorInvocation':
      return expressionStatement(buildGenericConstructorCall(node), node.last);
    case 'localVariableDeclarationStatement':
      return buildLocalVariables(contentOf(node), node.last);
    case 'block':
      return buildBlock(node);
    case 'ifStatement':
      return buildIf(node);
    case 'returnStatement':
      return { kind: 'return', start, end, at, value: expressionOrNull(child(node, 'expression')) };
    case 'throwStatement':
      return { kind: 'throw', start, end, at, value: buildExpression(contentOf(node)) };
    case 'yieldStatement':
      return { kind: 'yield', start, end, at, value: buildExpression(contentOf(node)) };
    case 'breakStatement':
      return { kind: 'break', start, end, at, label: labelOfJump(node) };
    case 'continueStatement':
      return { kind: 'continue', start, end, at, label: labelOfJump(node) };
    case 'basicForStatement':
      return buildFor(node);
    case 'enhancedForStatement':
      return buildForEach(node);
    case 'whileStatement':
      return buildWhile(node);
    case 'doStatement':
      return buildDo(node);
    case 'switchStatement':
      return { kind: 'switch', ...buildSwitch(node) };
    case 'tryStatement':
      return buildTry(child(node, 'tryWithResourcesStatement') ?? node);
    case 'synchronizedStatement': {
      const lock = parenthesizedIn(node);
      return { kind: 'synchronized', start, end, at, lock, body: buildBlock(part(node, 'block')) };
    }
    case 'assertStatement': {
      const [condition, detail = null] = node.children.map(buildExpression);
      return { kind: 'assert', start, end, at, condition: condition!, detail };
    }
    case 'labeledStatement':
      return { kind: 'labeled', start, end, at, label: node.first.text, body: bodyOf(node) };
    case 'emptyStatement':
      return { kind: 'empty', start, end, at };
    default: {
      const declaration = buildClass(node);
      return { kind: 'localClass', start, end, at: declaration.keywordAt, declaration };
    }
  }
}

/** The statement of an expression, which ends with the token `last`. */
export function expressionStatement(expression: Expression, last: Token): ExpressionStatement {
  const { start } = expression;
  return { kind: 'expressionStatement', start, end: last.end, at: start, expression };
}

function labelOfJump({ tokens }: Cst): string | null {
  return tokens.find(({ kind }) => kind === 'identifier' || kind === 'underscore')?.text ?? null;
}
