import type { DottedName } from '../tree.js';
import type { Node } from '../walk.js';

/** A token of a tree in its normal form. The grammar is unambiguous, so trees are equal if their keys are. */
export interface Word {
  readonly text: string;
  /** The text, or the type and value of a literal. */
  readonly key: string;
  /** Its offset in the source, if the tree has that; else -1. */
  readonly at: number;
  /** What stands before it in our layout: nothing, a space, or a line break and indentation. */
  readonly gap: string;
}

/** What can be written: a node, a word, a list with commas, something that writes itself, or nothing. */
export type Piece = Node | string | readonly Piece[] | (() => void) | null | false;

/** A long chain of `else { if` stops moving to the right. */
const MOST_INDENTS = 20;

/** Collects the words of a tree. */
export class Writer {
  readonly words: Word[] = [];
  #gap = '';
  #at = -1;
  #depth = 0;

  constructor(
    /** The text that the tree was parsed from. */
    readonly source: string,
    private readonly writeNode: (out: Writer, node: Node) => void,
  ) {}

  /** A template tag: writes the tokens and spaces of the template, and the pieces in it. */
  put(template: TemplateStringsArray, ...pieces: Piece[]): void {
    template.forEach((text, i) => {
      for (const token of text.match(/\w+|->|::|\.\.\.|./g) ?? []) {
        if (token === ' ') this.#gap ||= ' ';
        else this.word(token);
      }
      this.piece(pieces[i] ?? null);
    });
  }

  piece(piece: Piece): void {
    if (!piece) return;
    if (typeof piece === 'string') this.word(piece);
    else if (typeof piece === 'function') piece();
    else if ('kind' in piece) this.writeNode(this, piece);
    else this.list(piece, ',');
  }

  list(pieces: readonly Piece[], separator: ',' | '&' | '|' | ';'): void {
    pieces.forEach((piece, i) => {
      if (i > 0) this.put` ${separator} `;
      this.piece(piece);
    });
  }

  word(text: string, key = text): void {
    const isTight = this.words.length === 0 || (this.#gap === ' ' && /^[,;)]$/.test(text));
    this.words.push({ text, key, at: this.#at, gap: isTight ? '' : this.#gap });
    this.#gap = '';
    this.#at = -1;
  }

  /** Says where the next word stands in the source. */
  mark(at: number): this {
    this.#at = at;
    return this;
  }

  name(name: DottedName): void {
    name.forEach((part, i) => {
      if (i > 0) this.word('.');
      this.mark(part.at).word(part.name);
    });
  }

  /** Makes the next word start a line. */
  newLine(): this {
    this.#gap = `\n${'  '.repeat(Math.min(this.#depth, MOST_INDENTS))}`;
    return this;
  }

  /** Writes each piece on a line of its own, further in. */
  indented(pieces: readonly Piece[]): void {
    this.#depth++;
    for (const piece of pieces) this.newLine().piece(piece);
    this.#depth--;
  }

  /** Writes a brace, after which lines stand further in until `close`. */
  open(): void {
    this.word('{');
    this.#depth++;
  }

  close(): void {
    this.#depth--;
    this.newLine().word('}');
  }

  /** Writes braces, and the pieces between them a line each. */
  braced(pieces: readonly Piece[], closeAt: number): void {
    this.put` {`;
    this.indented(pieces);
    if (pieces.length > 0) this.newLine();
    this.mark(closeAt).word('}');
  }
}
