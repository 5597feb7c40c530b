import { ClassPathError } from '../class-file.js';

/** Reads big-endian values from a stretch of a class file, and refuses to read past its end. */
export class ByteReader {
  constructor(
    private readonly bytes: Buffer,
    private readonly place: string,
    private position = 0,
    private readonly end = bytes.length,
  ) {}

  /** Throws the error for a damaged class file. */
  fail(reason: string): never {
    throw badClassFile(this.place, reason);
  }

  u1(): number {
    return this.bytes[this.skip(1)]!;
  }

  u2(): number {
    const at = this.skip(2);
    return (this.bytes[at]! << 8) | this.bytes[at + 1]!;
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  /** Passes over some bytes, and gives the offset of the first. */
  skip(length: number): number {
    const start = this.position;
    if (length > this.end - start) {
      this.fail(
        this.end === this.bytes.length
          ? `it is cut short after ${this.end} bytes`
          : `the attribute that ends at byte ${this.end} is too short for its content`,
      );
    }
    this.position += length;
    return start;
  }

  /** Passes over some bytes, and gives a reader for them alone. */
  slice(length: number): ByteReader {
    const start = this.skip(length);
    return new ByteReader(this.bytes, this.place, start, start + length);
  }

  /** Reads a table. Its length is the next two bytes, unless it is given. */
  table<T>(readItem: () => T, length = this.u2()): T[] {
    const items: T[] = [];
    while (items.length < length) items.push(readItem());
    return items;
  }
}

/** The error for a class file that cannot be used. */
export function badClassFile(place: string, reason: string): ClassPathError {
  return new ClassPathError(`Bad class file ${place}: ${reason}.`);
}
