import { buildExpression } from '../build/expressions.js';
import type { Context } from '../grammar/context.js';
import { contentOf, type Cst, findToken, ownToken, part, unwrap } from '../grammar/cst.js';
import { OTHERWISE, type Rules, type Test } from '../grammar/rule.js';
import { isSmallDecimal } from '../lexer/literal-values.js';
import { words } from '../lexer/token.js';
import { isLambda } from './lambdas.js';
import { assignmentIn } from './operators.js';

/** What an expression and an operand are (JLS 15.2). As in javac, a lambda parses wherever an operand does. */
export const EXPRESSIONS: Rules = {
  expression: {
    amendment: 'plainOperand | conditionalExpression',
    decisions: { plainOperand: plainBefore(', ) ; ]'), conditionalExpression: OTHERWISE },
    isNesting: true,
  },
  unaryExpression: {
    amendment: 'plainOperand | lambdaExpression | original',
    decisions: { plainOperand: plainBefore(', ) ; ] = == != + - * && || ? :'), lambdaExpression: isLambda },
  },
  // A way past eight rules, for the most common of expressions.
  plainOperand: { amendment: "Identifier | StringLiteral | DecimalLiteral | 'null' | 'true' | 'false'" },
};

/** Whether one of some tokens follows an operand of one token, which no check has anything to say about. */
function plainBefore(followers: string): Test {
  const set = words(followers);
  return (stream, i, { level }) => {
    if (!set.has(stream.text(i + 1))) return false;
    const { kind, text } = stream.token(i);
    if (kind === 'integer') return isSmallDecimal(text);
    return kind !== 'string' || level.allows('textBlocks');
  };
}

/** Reports an expression that cannot be a statement (JLS 14.8). */
export function checkStatementExpression(expression: Cst, { report }: Context): void {
  if (isStatement(unwrap(expression))) return;
  const message = 'not a statement: expected an assignment, an increment, a call or a new object';
  report('not.stmt', message, buildExpression(expression).at);
}

function isStatement(node: Cst): boolean {
  switch (node.rule) {
    case 'binaryExpression':
      return assignmentIn(node) !== undefined;
    case 'conditionalExpression': {
      const lastOperand = part(contentOf(node), 'binaryExpression');
      return !findToken(node, ')') && assignmentIn(lastOperand) !== undefined;
    }
    case 'unaryExpression':
      return /^(\+\+|--)$/.test(ownToken(node).text);
    case 'primary': {
      const [lastStep] = contentOf(node).children;
      return lastStep?.rule === 'methodInvocationSuffix' || lastStep?.first.text === 'new';
    }
    default:
      return node.rule === 'unqualifiedClassInstanceCreationExpression';
  }
}
