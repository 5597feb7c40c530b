import { buildAll, child, type Cst, listIn } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import type {
  Block,
  Expression,
  ExpressionStatement,
  ForStatement,
  IfBranch,
  IfStatement,
  Parenthesized,
  Statement,
  TryStatement,
} from '../tree.js';
import { buildClass } from './classes.js';
import { buildExpression, parenthesized } from './expressions.js';
import { spanOf } from './names.js';
import { buildGenericConstructorCall } from './primaries.js';
import { buildSwitch } from './switches.js';
import { buildCatch, buildLocalVariables, variablesOf } from './variables.js';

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

/** Builds a statement, or a declaration that stands in a block. */
export function buildStatement(outer: Cst): Statement {
  let node = outer;
  while (node.tokens.length === 0 && node.children.length === 1 && !node.rule.endsWith('Declaration')) {
    node = node.children[0]!;
  }
  const { start, end } = spanOf(node);
  const first = node.children[0]!;
  const second = node.children[1];
  switch (node.rule) {
    case 'expressionStatement':
      return expressionStatement(buildExpression(first), node.last);
    case 'localVariableDeclarationStatement':
      return buildLocalVariables(first, node.last);
    case 'block':
      return buildBlock(node);
    case 'ifStatement':
      return buildIf(node);
    case 'returnStatement':
      return { kind: 'return', start, end, at: start, value: optional(first) };
    case 'throwStatement':
      return { kind: 'throw', start, end, at: start, value: buildExpression(first) };
    case 'yieldStatement':
      return { kind: 'yield', start, end, at: start, value: buildExpression(first) };
    case 'breakStatement':
    case 'continueStatement': {
      const label = node.tokens.length > 2 ? node.tokens[1]!.text : null;
      return { kind: node.rule === 'breakStatement' ? 'break' : 'continue', start, end, at: start, label };
    }
    case 'basicForStatement':
      return buildFor(node);
    case 'enhancedForStatement': {
      const [variable, iterable] = [variablesOf(first)[0]!, buildExpression(second!)];
      return {
        kind: 'forEach',
        start,
        end,
        at: start,
        variable,
        iterable,
        body: buildStatement(node.children[2]!),
      };
    }
    case 'whileStatement':
      return {
        kind: 'while',
        start,
        end,
        at: start,
        condition: heading(node, 1, first),
        body: buildStatement(second!),
      };
    case 'doStatement':
      return {
        kind: 'do',
        start,
        end,
        at: start,
        body: buildStatement(first),
        condition: heading(node, 2, second!),
      };
    case 'synchronizedStatement':
      return {
        kind: 'synchronized',
        start,
        end,
        at: start,
        lock: heading(node, 1, first),
        body: buildBlock(second!),
      };
    case 'switchStatement':
      return { kind: 'switch', ...buildSwitch(node) };
    case 'tryStatement':
    case 'tryWithResourcesStatement':
      return buildTry(node);
    case 'assertStatement':
      return {
        kind: 'assert',
        start,
        end,
        at: start,
        condition: buildExpression(first),
        detail: optional(second),
      };
    case 'labeledStatement':
      return { kind: 'labeled', start, end, at: start, label: node.first.text, body: buildStatement(first) };
    case 'unqualifiedExplicitConstructorInvocation':
      return expressionStatement(buildGenericConstructorCall(node), node.last);
    case 'emptyStatement':
      return { kind: 'empty', start, end, at: start };
    default: {
      const declaration = buildClass(node);
      return { kind: 'localClass', start, end, at: declaration.keywordAt, declaration };
    }
  }
}

const optional = (node: Cst | undefined): Expression | null => (node ? buildExpression(node) : null);

/** The expression after a keyword, whose opening parenthesis is the statement's token at `open`. */
function heading({ tokens }: Cst, open: number, expression: Cst): Parenthesized {
  return parenthesized(tokens[open]!, expression, tokens[open + 1]!);
}

function expressionStatement(expression: Expression, { end }: Token): ExpressionStatement {
  return { kind: 'expressionStatement', start: expression.start, end, at: expression.start, expression };
}

/** Each branch has the tokens `if ( )` and perhaps `else`, and two children. */
function buildIf(node: Cst): IfStatement {
  const { tokens, children } = node;
  const branches = new Array<IfBranch>(children.length >> 1);
  for (let i = 0; i < branches.length; i++) {
    const { start } = tokens[4 * i]!;
    const condition = heading(node, 4 * i + 1, children[2 * i]!);
    const body = buildStatement(children[2 * i + 1]!);
    branches[i] = { kind: 'ifBranch', start, end: body.end, at: start, condition, body };
  }
  const otherwise = children.length % 2 ? buildStatement(children.at(-1)!) : null;
  const { start, end } = spanOf(node);
  return { kind: 'if', start, end, at: start, branches, otherwise };
}

function buildFor(node: Cst): ForStatement {
  const { start, end } = spanOf(node);
  const initializers = child(node, 'forInit');
  const variables = child(initializers, 'localVariableDeclaration');
  const statementsOf = (list: Cst | undefined): readonly ExpressionStatement[] =>
    buildAll(listIn(list), (each) => expressionStatement(buildExpression(each), each.last));
  return {
    kind: 'for',
    start,
    end,
    at: start,
    initializers: variables ? [buildLocalVariables(variables, variables.last)] : statementsOf(initializers),
    condition: optional(child(node, 'expression')),
    updates: statementsOf(child(node, 'forUpdate')),
    body: buildStatement(node.children.at(-1)!),
  };
}

function buildTry(node: Cst): TryStatement {
  const { start, end } = spanOf(node);
  const last = child(node, 'finally');
  return {
    kind: 'try',
    start,
    end,
    at: start,
    resources: buildAll(listIn(child(node, 'resourceSpecification')), ({ children }) =>
      children[0]!.rule === 'variableAccess' ? buildExpression(children[0]!) : variablesOf(children[0]!)[0]!,
    ),
    body: buildBlock(child(node, 'block')!),
    catches: buildAll(child(node, 'catches')?.children, buildCatch),
    finally: last ? buildBlock(last.children[0]!) : null,
  };
}
