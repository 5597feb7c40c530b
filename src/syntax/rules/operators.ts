import type { Cst } from '../grammar/cst.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { Token } from '../lexer/token.js';
import { isPattern } from './patterns.js';

/** JLS 15.14 to 15.26 */
export const OPERATORS: Rules = {
  // The choice is that after `instanceof`.
  binaryExpression: { decisions: { pattern: isPattern, referenceType: OTHERWISE } },
};

/** The first assignment operator of a `binaryExpression`. */
export function assignmentIn({ tokens }: Cst): Token | undefined {
  return tokens.find(({ text }) => text.endsWith('=') && !/^[=!<>]=$/.test(text));
}
