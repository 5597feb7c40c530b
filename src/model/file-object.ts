import type { SourceFile } from '../source/source-file.js';
import { IllegalArgumentException } from './exceptions.js';

const BRAND = Symbol.for('expect-java.JavaFileObject');

/** The source or class file that an element came from. */
export class JavaFileObject {
  /** A source's path, or `container(p/A.class)` for a class file. */
  readonly name: string;
  readonly #source: SourceFile | null;

  /** @internal */
  constructor(name: string, source: SourceFile | null) {
    this.name = name;
    this.#source = source;
  }

  /** A source's path, or `container(p/A.class)` for a class file. */
  getName(): string {
    return this.name;
  }

  /** Whether it is a source or a class file. */
  getKind(): 'SOURCE' | 'CLASS' {
    return this.#source ? 'SOURCE' : 'CLASS';
  }

  /** The text of a source file. */
  getCharContent(): string {
    if (!this.#source) throw new IllegalArgumentException(`${this.name} is a class file and has no text`);
    return this.#source.content;
  }

  /** Whether the file has this simple name, before its extension, and this kind. */
  isNameCompatible(simpleName: string, kind: string): boolean {
    return (
      kind === this.getKind() &&
      this.name.includes(simpleName) &&
      /([^/\\(]*)\.\w+\)?$/.exec(this.name)?.[1] === simpleName
    );
  }

  /** Its name. */
  toString(): string {
    return this.name;
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }
}

/** Whether a value is a file object. */
export function isFileObject(value: unknown): value is JavaFileObject {
  return typeof value === 'object' && value !== null && BRAND in value;
}
