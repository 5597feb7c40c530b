const TAB_WIDTH = 8;

/** The text of one file, and the way from an offset in it to a line and column. */
export class SourceFile {
  #lineStarts: number[] | undefined;

  /** `content` is the text as the user wrote it, less a byte-order mark. Offsets index into it. */
  constructor(
    readonly path: string,
    readonly content: string,
  ) {}

  /** The number of lines. */
  get lineCount(): number {
    return this.#starts().length;
  }

  /** The line that holds an offset, from 1. */
  lineAt(offset: number): number {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  /** The column of an offset, from 1. As in javac, a tab advances to the next multiple of 8. */
  columnAt(offset: number): number {
    return expandTabs(this.content.slice(this.#starts()[this.lineAt(offset) - 1], offset)).length + 1;
  }

  /** Where the user wrote what stands at an offset. That is another place only in a file that was made of a snippet. */
  asWritten(at: number): Site {
    return { file: this, at };
  }

  /** The text of a line, without its terminator. */
  lineText(line: number): string {
    const starts = this.#starts();
    return this.content.slice(starts[line - 1] ?? Infinity, starts[line]).replace(/\r?\n$|\r$/, '');
  }

  #starts(): number[] {
    // JLS 3.4
    this.#lineStarts ??= [0, ...Array.from(this.content.matchAll(/\r\n?|\n/g), (m) => m.index + m[0].length)];
    return this.#lineStarts;
  }
}

/** A place in a source file. */
export interface Site {
  readonly file: SourceFile;
  readonly at: number;
}

/** Replaces the tabs of one line by spaces, so that its characters stand at their columns. */
export function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part);
}
