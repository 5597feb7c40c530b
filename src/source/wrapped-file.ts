import { type Site, SourceFile } from './source-file.js';

/** Text that stands in no class, and what makes a file of it. None of that adds a line before or within the text. */
export interface Wrapping {
  readonly text: string;
  /** Declarations that stand before it, such as `import java.util.*;`. */
  readonly imports: readonly string[];
  /** Where `opening` goes: after the imports that the text has itself. */
  readonly openAt: number;
  readonly opening: string;
  readonly closing: string;
  /** Where the last token of the text ends. */
  readonly end: number;
  /** The first `}` of the text that would close what `opening` opens; -1 if there is none. */
  readonly strayBraceAt: number;
}

/** A file that was made of some text. Its places are shown as those of that text. */
export class WrappedFile extends SourceFile {
  readonly #own: SourceFile;
  readonly #imports: SourceFile;

  constructor(
    path: string,
    readonly wrapping: Wrapping,
  ) {
    const { text, imports, openAt, opening, closing } = wrapping;
    const before = (separator: string): string => imports.map((one) => one + separator).join('');
    super(path, `${before(' ')}${text.slice(0, openAt)}${opening}${text.slice(openAt)}\n${closing}`);
    this.#own = new SourceFile(path, text);
    this.#imports = new SourceFile(`the imports of ${path}`, before('\n'));
  }

  override asWritten(at: number): Site {
    const { openAt, opening, end } = this.wrapping;
    const own = at - this.#imports.content.length;
    if (own < 0) return { file: this.#imports, at };
    const inText = own < openAt ? own : Math.max(openAt, own - opening.length);
    return { file: this.#own, at: inText < this.#own.content.length ? inText : end };
  }

  /** The offset in the file of one in the text, past its imports. */
  offsetOf(atInText: number): number {
    return this.#imports.content.length + this.wrapping.opening.length + atInText;
  }
}
