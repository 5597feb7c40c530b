import type { Token } from '../lexer/token.js';
import { NOWHERE, TokenStream } from './token-stream.js';

/** Notes how far ahead a parse has looked, which tells whether later text can have misled it. */
export class WatchedStream extends TokenStream {
  /** The start of the furthest token that has been looked at. */
  reach = 0;

  override token(i: number): Token {
    const token = super.token(i);
    if (i >= 0) this.reach = Math.max(this.reach, token.start);
    return token;
  }

  override closer(i: number): number {
    const closer = super.closer(i);
    // That a bracket is never closed is known only at the end of the file.
    if (/^[([{]$/.test(this.text(i))) this.token(closer === NOWHERE ? this.tokens.length : closer);
    return closer;
  }
}
