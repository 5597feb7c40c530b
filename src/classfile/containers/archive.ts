import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { LIMITS } from '../../source/limits.js';
import { reading, versionOf } from './files.js';
import { readZipDirectory, type ZipDirectory } from './zip-directory.js';

const STORED = 0;
const DEFLATED = 8;
const READ_AHEAD = 64 * 1024;
const NO_WINDOW = { start: 0, bytes: Buffer.alloc(0) };

/** A jar, jmod or `ct.sym`. Only its directory is in memory, and the file is open only during a read. */
export class Archive {
  /** Stands for the file as it was when its directory was read. */
  readonly version: string;
  readonly #directory: ZipDirectory;
  #descriptor = -1;
  #window = NO_WINDOW;

  constructor(readonly path: string) {
    this.version = versionOf(path);
    this.#directory = reading(`${path} as a jar or zip file`, () =>
      this.#whileOpen(() =>
        readZipDirectory((position, length) => this.#readAt(position, length), statSync(path).size),
      ),
    );
  }

  /** The names of its entries. */
  names(): Iterable<string> {
    return this.#directory.entries.keys();
  }

  /** Names an entry in messages, as javac does. */
  placeOf(name: string): string {
    return `${this.path}(/${name})`;
  }

  /** The content of one of its entries. */
  read(name: string): Buffer {
    return reading(this.placeOf(name), () => {
      if (versionOf(this.path) !== this.version) throw new Error('the file has changed since it was opened');
      const entry = this.#directory.entries.get(name)!;
      const size = entry.uncompressedSize;
      checkEntrySize(Math.max(size, entry.compressedSize));
      const bytes = this.#whileOpen(() => this.#directory.rawBytes(entry));
      if (entry.compressionMethod === STORED) return bytes;
      if (entry.compressionMethod === DEFLATED) return inflate(bytes, size);
      throw new Error(`it is compressed by method ${entry.compressionMethod}, which Java does not read`);
    });
  }

  #whileOpen<T>(operation: () => T): T {
    this.#descriptor = openSync(this.path, 'r');
    try {
      return operation();
    } finally {
      closeSync(this.#descriptor);
      this.#window = NO_WINDOW;
    }
  }

  /** Reads ahead, because a directory is taken in thousands of small pieces. */
  #readAt(position: number, length: number): Buffer {
    if (position < this.#window.start || position + length > this.#window.start + this.#window.bytes.length) {
      const bytes = Buffer.allocUnsafe(Math.max(length, READ_AHEAD));
      const count = readSync(this.#descriptor, bytes, 0, bytes.length, position);
      this.#window = { start: position, bytes: bytes.subarray(0, count) };
    }
    const offset = position - this.#window.start;
    return this.#window.bytes.subarray(offset, offset + length);
  }
}

/** Throws if a file is too large to be read into memory. */
export function checkEntrySize(size: number): void {
  if (size > LIMITS.entrySize) {
    throw new Error(
      `its ${size} bytes are past the limit of ${LIMITS.entrySize / 2 ** 20} MiB for one entry`,
    );
  }
}

function inflate(bytes: Buffer, statedSize: number): Buffer {
  try {
    return inflateRawSync(bytes, { maxOutputLength: LIMITS.entrySize });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw cause;
    const limit = `the limit of ${LIMITS.entrySize / 2 ** 20} MiB for one entry`;
    throw new Error(`it claims ${statedSize} bytes, but inflates past ${limit}`, { cause });
  }
}
