import { literalValue } from '../lexer/literal-values.js';
import type { Token } from '../lexer/token.js';
import type { Literal } from '../tree.js';

/** Builds the literal that a token spells. */
export function buildLiteral(token: Token): Literal {
  const { start, end } = token;
  const literal = literalValue(token, true);
  // A number out of range has been reported.
  const { type, value } = typeof literal === 'string' ? ({ type: 'int', value: '0' } as const) : literal;
  return { kind: 'literal', start, end, at: start, type, value };
}
