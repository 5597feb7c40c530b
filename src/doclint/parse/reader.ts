import { error, type Message } from '../../messages/message.js';
import type { ErrorKeyOf } from '../../messages/keys.js';
import type { JavaLevel } from '../../source/releases.js';
import type { DocNode, Malformed, Word } from '../tree.js';

/** Thrown to give up on a tag. */
export class Refusal {
  constructor(
    readonly message: Message,
    /** The very place of the fault, if it has one. */
    readonly at?: number,
  ) {}
}

/** Gives up on a tag. */
export function refuse(key: ErrorKeyOf<0>, at?: number): never {
  throw new Refusal(error(key), at);
}

/** The white space of a comment, which lacks the no-break spaces. */
export const SPACE = /[^\S\u00a0\u2007\u202f\ufeff]+/y;

/** A place in the text of a comment. */
export class Reader {
  at = 0;
  /** How many inline tags are open. */
  depth = 0;

  constructor(
    readonly text: string,
    readonly isMarkdown: boolean,
    readonly level: JavaLevel,
    /** Reads text, HTML and inline tags: up to the next block tag, or past the brace that closes an inline tag. */
    private readonly readContent: (reader: Reader, isInline: boolean) => DocNode[],
  ) {}

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** Whether the next character is an `@` with only white space before it on its line. */
  get isAtBlockTag(): boolean {
    if (this.next !== '@') return false;
    let before = this.at - 1;
    while (before >= 0 && ' \t'.includes(this.text[before]!)) before--;
    return before < 0 || '\n\r\f'.includes(this.text[before]!);
  }

  /** Whether a block tag's text ends here. */
  get isAtBlockEnd(): boolean {
    return this.next === '' || (this.isAtBlockTag && !this.isAtEscape);
  }

  /** Whether an inline tag or a quotation that is still open breaks off here. */
  get isCutOff(): boolean {
    return this.next === '' || (this.isAtBlockTag && !this.level.has('readsAtSignsInInlineTags'));
  }

  /** Whether `@@`, `@*` or `@/` comes next, and stands for its second character. */
  get isAtEscape(): boolean {
    return this.level.has('knowsNewerDocTags') && /^@[@*]/.test(this.text.slice(this.at, this.at + 2));
  }

  /** The rest of a block tag. */
  blockContent(): DocNode[] {
    this.skipSpace();
    return this.readContent(this, false);
  }

  /** The rest of an inline tag. */
  inlineContent(): DocNode[] {
    this.skipSpace();
    return this.readContent(this, true);
  }

  /** Moves past a text, if that comes next. */
  accept(text: string): boolean {
    const isNext = this.text.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  /** Moves past what a sticky pattern matches. */
  match(pattern: RegExp): Word | null {
    const at = (pattern.lastIndex = this.at);
    const text = pattern.exec(this.text)?.[0];
    if (text === undefined) return null;
    this.at += text.length;
    return { at, text };
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  /** The node for what was given up between `start` and here. javac 17 points at its start, and 25 into it. */
  malformed(start: number, { message, at }: Refusal): Malformed {
    const last = start + this.text.slice(start, this.at).trimEnd().length - 1;
    return { kind: 'malformed', at: this.level.has('pointsIntoDocTags') ? (at ?? last) : start, message };
  }
}
