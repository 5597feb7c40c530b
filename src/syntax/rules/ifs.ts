import type { Cst } from '../grammar/cst.js';
import { closesLink, opensLink } from '../grammar/lookahead.js';
import type { Rules, Test } from '../grammar/rule.js';
import { NOWHERE, type TokenStream } from '../grammar/token-stream.js';
import { words } from '../lexer/token.js';
import { explainOrphan } from './statements.js';
import { untilLabel } from './switches.js';

/** A block of fewer tokens holds too few links to get near the limit on nesting. */
const LONG_BLOCK = 128;
const BEFORE_STATEMENT = words('{ } ;');

/** For each `elseIf` that has taken a brace, the position of its `if`. */
const links = new WeakMap<Cst, number>();

const opensBlockWithLink: Test = (stream, i, { node, skipsBodies }) => {
  const link = skipsBodies ? NOWHERE : linkIn(stream, i);
  if (link !== NOWHERE) links.set(node, link);
  return link !== NOWHERE;
};

/**
 * JLS 14.9. A long chain of `else if` or `else { ... if` is read in a loop, so that it is not deep: first each link up
 * to its `if`, and then what is left of each block.
 */
export const IFS: Rules = {
  ifStatement: {
    amendment: "ifBranch elseIf* ('else' statement)? restOfElse*",
    decisions: {
      'elseIf*': (stream, i, { skipsBodies }) =>
        stream.text(i) === 'else' &&
        (stream.text(i + 1) === 'if' || (!skipsBodies && linkIn(stream, i + 1) !== NOWHERE)),
      'restOfElse*': closesLink,
    },
  },
  elseIf: {
    amendment: "'else' ('{' blockStatement*)? ifBranch",
    decisions: {
      '{?': opensLink('ifStatement', opensBlockWithLink),
      'blockStatement*': (_stream, i, { node }) => i < links.get(node)!,
    },
  },
  restOfElse: {
    amendment: "blockStatement* '}'",
    decisions: { 'blockStatement*': untilLabel },
    explain: explainOrphan,
  },
  ifBranch: { amendment: "'if' '(' expression ')' statement" },
};

/** If a long block opens at `i`, the `if` among its statements that has the longest block after an `else`. */
function linkIn(stream: TokenStream, i: number): number {
  const end = stream.text(i) === '{' ? stream.closer(i) : NOWHERE;
  if (end === NOWHERE || end - i < LONG_BLOCK) return NOWHERE;
  let [link, latest, longest] = [NOWHERE, NOWHERE, 0];
  for (let at = i + 1; at < end; at = Math.max(at, stream.closer(at)) + 1) {
    const [previous, text] = [stream.text(at - 1), stream.text(at)];
    // A stray closing bracket or label is a fault, which the rule for blocks explains.
    if (/^(case|default|\})$/.test(text)) return NOWHERE;
    if (text === 'if' && BEFORE_STATEMENT.has(previous)) latest = at;
    else if (text === '{' && previous === 'else' && stream.closer(at) - at > longest)
      [link, longest] = [latest, stream.closer(at) - at];
  }
  return link;
}
