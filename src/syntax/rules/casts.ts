import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { PRIMITIVES, words } from '../lexer/token.js';
import { isLambda } from './lambdas.js';
import { isPrimitive } from './types.js';

/** JLS 15.16 */
export const CASTS: Rules = {
  castExpression: {
    decisions: {
      primitiveCastExpression: (stream, i) =>
        isPrimitive(stream, i + 1) && stream.text(stream.afterElementType(i + 1)) === ')',
    },
    isNesting: true,
  },
  referenceTypeCastExpression: {
    decisions: { lambdaExpression: isLambda, unaryExpressionNotPlusMinus: OTHERWISE },
  },
};

const STARTS_OPERAND = new Set([
  ...PRIMITIVES,
  ...words('( ! ~ @ this super new switch void true false null'),
]);

/** Whether the parenthesis at `i` opens a cast. */
export function isCast(stream: TokenStream, i: number): boolean {
  let end = stream.afterType(i + 1);
  while (stream.text(end) === '&') end = stream.afterType(end + 1);
  if (stream.text(end) !== ')') return false;
  if (!stream.isName(end - 1)) return true;
  const { kind, text } = stream.token(end + 1);
  return (kind !== 'operator' && kind !== 'keyword') || STARTS_OPERAND.has(text);
}
