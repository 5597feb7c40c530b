import type { Cst } from '../grammar/cst.js';
import { closesLink, opensLink } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { type Token, words } from '../lexer/token.js';
import { isPattern } from './patterns.js';

/** JLS 15.14 to 15.26 */
export const OPERATORS: Rules = {
  // The choice is that after `instanceof`.
  binaryExpression: { decisions: { pattern: isPattern, referenceType: OTHERWISE } },
  conditionalExpression: {
    // A loop, so that a long chain of `a ? b : c ? d : e` or `a ? b : (c ? d : e)` does not deepen the parser's stack.
    amendment: "binaryExpression conditionalLink* ')'*",
    decisions: { ')*': closesLink },
  },
  conditionalLink: {
    amendment: "'?' expression ':' '('? binaryExpression",
    decisions: { '(?': opensLink('conditionalExpression', holdsRestOfChain) },
    isLink: true,
  },
};

const ENDS_EXPRESSION = words(') ] } ; , :');
const ENDS_CONDITION = words('? )');

/** Whether a parenthesis opens at `i` that holds a conditional, and that no operator follows. */
function holdsRestOfChain(stream: TokenStream, i: number): boolean {
  if (stream.text(i) !== '(' || !ENDS_EXPRESSION.has(stream.text(stream.closer(i) + 1))) return false;
  return stream.text(stream.findOutsideBrackets(i + 1, ENDS_CONDITION)) === '?';
}

/** The first assignment operator of a `binaryExpression`. */
export function assignmentIn({ tokens }: Cst): Token | undefined {
  return tokens.find(({ text }) => text.endsWith('=') && !/^[=!<>]=$/.test(text));
}
