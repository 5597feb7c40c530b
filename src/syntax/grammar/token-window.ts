import { REACH } from '../lexer/bodies.js';
import { type Token, words } from '../lexer/token.js';
import type { PartialScan } from '../scanner.js';

/** What a search gives where the tokens are not what it looks for. */
export const NOWHERE = -1;

/** The words that make `sealed` before them a modifier. */
export const AFTER_SEALED = words(
  'public protected private static abstract final strictfp class interface enum @ sealed non-sealed non',
);

/** In the place of a closer: the token is no opening bracket, or is one that has not been closed so far. */
const NO_OPENER = 0;
const UNCLOSED = NOWHERE;

/**
 * The tokens of a file by their position, and which brackets match. Over a scan that is under way it holds only those
 * near the parser: the garbage collector would have to copy all the others, which makes a long file slow.
 */
export class TokenWindow {
  /** Stands for every position past the last token. */
  readonly end: Token;
  /** Those that are held, which is all unless a scan is under way. */
  readonly tokens: readonly Token[];
  private readonly scan: PartialScan | null;
  /** The position of the first of those. */
  private first = 0;
  private readonly closers: number[] = [];
  /** Each kind of bracket is matched on its own, so that a stray one of another kind does no harm. */
  private readonly open: number[][] = [[], [], []];

  /** A scan that is under way must not be of a text with `non-sealed`. */
  constructor(source: readonly Token[] | PartialScan, textLength: number) {
    this.end = { kind: 'operator', text: '', start: textLength, end: textLength, doc: null };
    this.scan = 'more' in source ? source : null;
    this.tokens = 'more' in source ? source.tokens : source.some(isNon) ? joinNonSealed(source) : source;
    this.scan?.more();
    this.matchBrackets();
  }

  token(i: number): Token {
    const index = i - this.first;
    return index >= 0 && index < this.tokens.length ? this.tokens[index]! : this.beyond(i);
  }

  /** Whether there is a token at `i`. */
  has(i: number): boolean {
    return this.token(i) !== this.end;
  }

  /** The position of a token that is held. */
  positionOf(token: Token): number {
    return this.first + this.tokens.indexOf(token);
  }

  /** The bracket that closes the one at `i`. */
  closer(i: number): number {
    if (!this.has(i)) return NOWHERE;
    while (this.closers[i - this.first] === UNCLOSED && this.pull());
    return this.closers[i - this.first] || NOWHERE;
  }

  /** Hears that the parser is at `i`, and will not look far back. */
  release(i: number): void {
    const count = i - this.first - REACH;
    // Moving the rest is paid for by what is dropped.
    if (!this.scan || count < REACH || 2 * count < this.tokens.length - count) return;
    this.scan.tokens.splice(0, count);
    this.closers.splice(0, count);
    this.first += count;
  }

  private beyond(i: number): Token {
    if (i < 0) return this.end;
    if (i < this.first) throw new RangeError(`The token at ${i} is no longer held.`);
    while (i - this.first >= this.tokens.length) if (!this.pull()) return this.end;
    return this.tokens[i - this.first]!;
  }

  private pull(): boolean {
    if (!this.scan?.more()) return false;
    this.matchBrackets();
    return true;
  }

  private matchBrackets(): void {
    const { tokens, closers, open, first } = this;
    for (let i = closers.length; i < tokens.length; i++) {
      const { text } = tokens[i]!;
      const opens = text === '(' || text === '[' || text === '{';
      closers.push(opens ? UNCLOSED : NO_OPENER);
      if (opens) open[text === '(' ? 0 : text === '[' ? 1 : 2]!.push(first + i);
      else if (text === ')' || text === ']' || text === '}') {
        const opener = open[text === ')' ? 0 : text === ']' ? 1 : 2]!.pop() ?? NOWHERE;
        if (opener >= first) closers[opener - first] = first + i;
      }
    }
  }
}

const isNon = ({ text }: Token): boolean => text === 'non';

/** `non-sealed` is one token where it is a modifier, and a subtraction elsewhere (JLS 3.9). */
function joinNonSealed(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    const [minus, sealed, next] = token.text === 'non' ? tokens.slice(i + 1, i + 4) : [];
    const isSpelled = minus?.text === '-' && minus.start === token.end && sealed?.start === minus.end;
    if (isSpelled && sealed.text === 'sealed' && next && AFTER_SEALED.has(next.text)) {
      joined.push({ ...token, kind: 'keyword', text: 'non-sealed', end: sealed.end });
      i += 2;
    } else {
      joined.push(token);
    }
  }
  return joined;
}
