import { type Token, words } from '../lexer/token.js';
import { problem, quote, Refusal } from '../problems.js';
import type { SyntaxProblem } from '../tree.js';
import type { Context } from './context.js';
import type { TokenType } from './load.js';
import type { Need, Rule } from './rule.js';
import type { TokenStream } from './token-stream.js';

/** Something whose lack is reported at the end of the token before. */
export const afterLast = (what: string): Need => ({ what, here: false });

/** Something whose lack is reported at the token that stands in its place. */
export const here = (what: string): Need => ({ what, here: true });

/** What a rule needs that takes an identifier. */
export const NAME = afterLast('a name');

const RESERVED_LATER = words('this enum assert');

/** Why a rule cannot go on at the token at `i`. `type` is that of the one token that it needed, if any. */
export function explainFailure(
  rule: Rule,
  { stream, node }: Context,
  i: number,
  type?: TokenType,
): SyntaxProblem {
  const found = stream.token(i);
  const spelling = typeof type?.PATTERN === 'string' ? type.PATTERN : undefined;
  const need = spelling
    ? (rule.expectedFor?.[spelling] ?? afterLast(`'${spelling}'`))
    : type
      ? NAME
      : (rule.expected ?? here('an expression'));

  if (need === NAME && RESERVED_LATER.has(found.text)) {
    const message = `'${found.text}' is a keyword, and cannot be a name`;
    return problem(`${found.text}.as.identifier`, message, found.start);
  }
  const special = found === stream.end ? undefined : rule.explain?.(stream, i, node, spelling);
  return special ?? expected(need.what, found, need.here ? found.start : stream.token(i - 1).end);
}

/** Ends the parse because something is missing before the token at `i`. */
export function missing(what: string, stream: TokenStream, i: number): never {
  throw new Refusal(expected(what, stream.token(i), stream.token(i - 1).end));
}

function expected(what: string, found: Token, at: number): SyntaxProblem {
  const instead = found.text ? `found ${quote(found.text)}` : 'the file ends';
  return problem('syntax', `expected ${what}, but ${instead}`, at);
}
