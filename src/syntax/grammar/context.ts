import type { Cst } from './cst.js';
import type { TokenStream } from './token-stream.js';

/** The parse in progress, as decisions and checks see it. */
export interface Context {
  readonly stream: TokenStream;
  /** The rules that have begun and not ended, outermost first. */
  readonly open: readonly Cst[];
  readonly skipsBodies: boolean;
  /** The positions of the arrows that end switch labels, and so belong to no lambda. */
  readonly labelArrows: Set<number>;
  /** Goes on at the token at `i`, leaving those before it unread. */
  skipTo(i: number): void;
  /** Notes a problem that does not end the parse. */
  report(key: string, message: string, at: number): void;
}

/**
 * Makes a choice of the grammar at the token at `i`: the index of an alternative (false is 0 and true is 1), or
 * whether to enter an option or a loop. Undefined leaves the choice to that one token.
 */
export type Decision = (stream: TokenStream, i: number, context: Context) => number | boolean | undefined;
