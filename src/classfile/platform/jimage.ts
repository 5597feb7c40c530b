import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { LIMITS } from '../../source/limits.js';
import type { ClassContainer } from '../class-file.js';
import { ArchiveContainer, type Entries } from '../containers/archive-container.js';
import { checkEntrySize } from '../containers/archive.js';
import { kindOf, reading, readPart, versionOf } from '../containers/files.js';

// A run-time image is a header, a hash table, the offset of each location, the locations, the strings and the
// resources. A location is a list of attributes, which name strings and give the place of one resource.
const MAGIC = 0xcafedada;
const MAJOR_VERSION = 1;
const HEADER_SIZE = 28;
const COMPRESSED_HEADER = { size: 29, methodAt: 20 };
const Attribute = { MODULE: 1, FOLDER: 2, NAME: 3, EXTENSION: 4, OFFSET: 5, COMPRESSED: 6, SIZE: 7 } as const;

interface Resource {
  readonly start: number;
  readonly size: number;
  readonly isCompressed: boolean;
}

/** The modules in a JDK's `lib/modules`; null if it has no such file. */
export function openImage(home: string): ClassContainer[] | null {
  const path = join(home, 'lib', 'modules');
  if (kindOf(path) !== 'file') return null;
  const image = reading(`${path} as a run-time image`, () => new Image(path));
  return [...image.classesByModule]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, entryNames]) => new ArchiveContainer(name, () => ({ archive: image, entryNames }), name));
}

class Image implements Entries {
  readonly version: string;
  /** For each module, the name of each class's entry. */
  readonly classesByModule = new Map<string, Map<string, string>>();
  readonly #resources = new Map<string, Resource>();
  readonly #strings: Buffer;
  /** An image has the byte order of the machine that it is for. */
  readonly #u4: (bytes: Buffer, at: number) => number;

  constructor(private readonly path: string) {
    this.version = versionOf(path);
    const header = readPart(path, 0, HEADER_SIZE);
    const isBigEndian = header.readUInt32BE() === MAGIC;
    const u4 = (this.#u4 = (bytes, at) => (isBigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at)));
    if (u4(header, 0) !== MAGIC) throw new Error('it does not start as one does');
    if (u4(header, 4) >>> 16 !== MAJOR_VERSION) throw new Error('its format is of an unknown version');
    const count = u4(header, 16);
    const locationsAt = HEADER_SIZE + 8 * count;
    const stringsAt = locationsAt + u4(header, 20);
    const resourcesAt = stringsAt + u4(header, 24);
    checkEntrySize(resourcesAt);
    const index = readPart(path, 0, resourcesAt);
    this.#strings = index.subarray(stringsAt);
    for (let i = 0; i < count; i++) {
      const at = locationsAt + u4(index, HEADER_SIZE + 4 * (count + i));
      this.#enter(readAttributes(index, at), resourcesAt);
    }
  }

  placeOf(name: string): string {
    return `${this.path}(/${name})`;
  }

  read(name: string): Buffer {
    return reading(this.placeOf(name), () => {
      if (versionOf(this.path) !== this.version) throw new Error('the file has changed since it was opened');
      const { start, size, isCompressed } = this.#resources.get(name)!;
      checkEntrySize(size);
      const bytes = readPart(this.path, start, start + size);
      return isCompressed ? this.#decompress(bytes) : bytes;
    });
  }

  #enter(attributes: readonly number[], resourcesAt: number): void {
    if (this.#string(attributes[Attribute.EXTENSION]!) !== 'class') return;
    const module = this.#string(attributes[Attribute.MODULE]!);
    const folder = this.#string(attributes[Attribute.FOLDER]!);
    const name = (folder && `${folder}/`) + this.#string(attributes[Attribute.NAME]!);
    // These two hold the image's own folders.
    if (module === 'modules' || module === 'packages') return;
    const entry = `${module}/${name}.class`;
    if (!this.classesByModule.has(module)) this.classesByModule.set(module, new Map());
    this.classesByModule.get(module)!.set(name, entry);
    this.#resources.set(entry, {
      start: resourcesAt + attributes[Attribute.OFFSET]!,
      size: attributes[Attribute.COMPRESSED] || attributes[Attribute.SIZE]!,
      isCompressed: attributes[Attribute.COMPRESSED] !== 0,
    });
  }

  #decompress(bytes: Buffer): Buffer {
    const method = this.#string(this.#u4(bytes, COMPRESSED_HEADER.methodAt));
    if (method !== 'zip')
      throw new Error(`jlink compressed it by the method ${method}, and only zip is read`);
    return inflateSync(bytes.subarray(COMPRESSED_HEADER.size), { maxOutputLength: LIMITS.entrySize });
  }

  #string(at: number): string {
    return this.#strings.toString('utf8', at, this.#strings.indexOf(0, at));
  }
}

/** Each attribute is a byte with its kind and length, then its value. Kind 0 ends them, and a missing one is 0. */
function readAttributes(index: Buffer, start: number): number[] {
  const attributes = new Array<number>(8).fill(0);
  for (let at = start, head; (head = index.readUInt8(at++)) >>> 3 !== 0;) {
    let value = 0;
    for (let length = (head & 7) + 1; length > 0; length--) value = value * 256 + index.readUInt8(at++);
    attributes[head >>> 3] = value;
  }
  return attributes;
}
