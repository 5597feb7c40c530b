import type { TokenType } from 'chevrotain';
import { problem, quote } from '../problems.js';
import type { SyntaxProblem } from '../tree.js';
import type { Context } from './context.js';

/** Why the grammar cannot go on at the token at `i`. `missing` is the one token that it needed, if any. */
export function explainFailure({ stream, open }: Context, i: number, missing?: TokenType): SyntaxProblem {
  const what = missing
    ? typeof missing.PATTERN === 'string'
      ? `'${missing.PATTERN}'`
      : 'a name'
    : open.at(-1)!.rule;
  return problem(
    'syntax',
    `expected ${what}, but found ${quote(stream.text(i))}`,
    missing ? stream.token(i - 1).end : stream.token(i).start,
  );
}
