import type { Token } from '../lexer/token.js';
import type { Cst } from './cst.js';
import type { TokenStream } from './token-stream.js';

/** The levels of nesting that a short cut may pass without counting them. It is not tried nearer to the limit. */
export const SHORT_CUT_DEPTH = 8;

/** Thrown where it is too late for a short cut to hand back what it has read. The grammar alone then reads the file. */
export class NotPlain extends Error {}

/** Where a short cut reads. If it gives a tree, the parse goes on where the cursor has stopped. */
export class Cursor {
  /** The token at `at`. */
  next: Token;

  constructor(
    readonly stream: TokenStream,
    /** The position of the next token. */
    public at: number,
    /** Matches a rule at a position, and gives the position after it too. */
    private readonly matchAt: (rule: string, at: number) => [Cst, number],
  ) {
    this.next = stream.token(at);
  }

  moveTo(at: number): void {
    this.next = this.stream.token((this.at = at));
  }

  /** Takes the next token. */
  take(): Token {
    const { next } = this;
    this.next = this.stream.token(++this.at);
    return next;
  }

  /** The token so many places after the next. */
  peek(ahead: number): Token {
    return this.stream.token(this.at + ahead);
  }

  /** Takes the next token, if it has a certain text. */
  accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.take();
    return true;
  }

  /** Has the grammar read what comes next. After that, the short cut must give a tree or throw `NotPlain`. */
  match(rule: string): Cst {
    const [node, end] = this.matchAt(rule, this.at);
    this.moveTo(end);
    return node;
  }
}
