import type { Context } from '../grammar/context.js';
import type { Cst } from '../grammar/cst.js';
import { expected } from '../grammar/failures.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { Refusal } from '../problems.js';

/** Run as a rule begins at the token at `i`. */
export type BeforeCheck = (stream: TokenStream, i: number, context: Context) => void;

/** Run on what a rule has matched. `next` is the position of the token after it. */
export type AfterCheck = (node: Cst, context: Context, next: number) => void;

/**
 * The faults that javac's parser finds and java-parser's grammar lets through or cannot name, by the rule
 * of the grammar where they show.
 */
export interface Checks {
  readonly before: Record<string, BeforeCheck>;
  readonly after: Record<string, AfterCheck>;
}

/** Ends the parse because something is missing before the token at `i`. */
export function missing(what: string, stream: TokenStream, i: number): never {
  throw new Refusal(expected(what, stream.token(i), stream.token(i - 1).end));
}
