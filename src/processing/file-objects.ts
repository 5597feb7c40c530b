import { types } from 'node:util';
import { stringArgument, wrongArgument } from '../model/arguments.js';
import { IllegalStateException, IOException, NoSuchFileException } from './exceptions.js';

/** The text of a file, or its bytes. */
export type FileData = string | Uint8Array;

/** `java.io.Writer`. The file exists once it is closed. */
export interface FileWriter {
  /** Adds text. */
  write(text: string): void;
  /** Adds text, and returns the writer. */
  append(text: string): FileWriter;
  /** Does nothing, since the file is in memory. */
  flush(): void;
  /** Completes the file. Closing it again does nothing. */
  close(): void;
}

/** `java.io.OutputStream`. The file exists once it is closed. */
export interface FileOutputStream extends Pick<FileWriter, 'flush' | 'close'> {
  /** Adds bytes. */
  write(bytes: Uint8Array): void;
}

/** `javax.tools.FileObject`. One from `getResource` is for reading; any other is for writing, once. */
export abstract class FileObject {
  /** @internal */
  constructor(
    /** Its path within its location. */
    readonly name: string,
  ) {}

  /** Its path within its location. */
  getName(): string {
    return this.name;
  }

  /** Opens it for text, which is stored as UTF-8. */
  openWriter(): FileWriter {
    const stream = this.openOutputStream();
    // Text is encoded in one piece, since a write may end between the halves of a surrogate pair.
    let [text, isClosed] = ['', false];
    const writer: FileWriter = {
      write: (more) => {
        if (isClosed) throw new IOException(`The writer of ${this.name} is closed.`);
        text += stringArgument('Writer.write', more);
      },
      append: (more) => (writer.write(more), writer),
      flush: stream.flush,
      close: () => {
        if (!isClosed) stream.write(Buffer.from(text));
        isClosed = true;
        stream.close();
      },
    };
    return writer;
  }

  /** Opens it for bytes. */
  openOutputStream(): FileOutputStream {
    throw new IllegalStateException(`${this.name} is for reading. To write a file, use createResource.`);
  }

  /** Its text, read as UTF-8. */
  getCharContent(_ignoreEncodingErrors?: boolean): string {
    return Buffer.from(this.readAllBytes()).toString();
  }

  /** Its bytes. */
  readAllBytes(): Uint8Array {
    throw new IllegalStateException(`${this.name} is for writing, and cannot be read.`);
  }

  /** As in javac, does nothing and returns false. */
  delete(): boolean {
    return false;
  }

  /** Its name. */
  toString(): string {
    return this.name;
  }
}

/** A file from `getResource`. In an output location it may be missing, which shows only on reading. */
export class InputFile extends FileObject {
  readonly #data: FileData | null;

  constructor(name: string, data: FileData | null) {
    super(name);
    this.#data = data;
  }

  override readAllBytes(): Uint8Array {
    if (this.#data === null) throw new NoSuchFileException(`${this.name} is not among the resources.`);
    return new Uint8Array(Buffer.from(this.#data));
  }
}

/** A file that is being generated. */
export class OutputFile extends FileObject {
  readonly #onClose: (bytes: Uint8Array) => void;
  #isOpened = false;

  constructor(name: string, onClose: (bytes: Uint8Array) => void) {
    super(name);
    this.#onClose = onClose;
  }

  override openOutputStream(): FileOutputStream {
    if (this.#isOpened) throw new IOException(`${this.name} has been opened before.`);
    this.#isOpened = true;
    let chunks: Uint8Array[] | null = [];
    return {
      write: (bytes) => {
        if (!chunks) throw new IOException(`The stream of ${this.name} is closed.`);
        if (!types.isUint8Array(bytes)) throw wrongArgument('OutputStream.write', 'a Uint8Array', bytes);
        chunks.push(Buffer.from(bytes));
      },
      flush: () => {},
      close: () => {
        if (chunks) this.#onClose(Buffer.concat(chunks));
        chunks = null;
      },
    };
  }
}
