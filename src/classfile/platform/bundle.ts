import { closeSync, openSync, readSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { BoundedCache } from '../bounded-cache.js';
import type { ClassContainer, ClassFile } from '../class-file.js';
import { reading } from '../containers/files.js';
import { MODULE_INFO, splitClassName } from '../internal-names.js';
import {
  BLOCK_LENGTH,
  type BundleIndex,
  HEADER_SIZE,
  moduleKey,
  packageKey,
  rowStart,
} from './bundle-format.js';
import { classFromJson } from './class-json.js';

const BLOCKS_KEPT = 64;

/** Opens a bundle of signatures. Only its index is decoded now. */
export function openBundle(path: string): ClassContainer[] {
  const place = `the bundled signatures at ${path}`;
  const readAt = (start: number, end: number) => reading(place, () => readPart(path, start, end));
  const indexEnd = HEADER_SIZE + readAt(0, HEADER_SIZE).readUInt32BE();
  const index = reading(place, () => JSON.parse(readAt(HEADER_SIZE, indexEnd).toString()) as BundleIndex);
  const blocks = new BoundedCache<number, Buffer>(BLOCKS_KEPT);

  function rowAt(key: string): string {
    if (!Object.hasOwn(index.plain, key)) return compressedRowAt(key);
    const [start, end] = index.plain[key]!;
    return readAt(indexEnd + start, indexEnd + end).toString();
  }

  function compressedRowAt(key: string): string {
    const [, start, end] = index.blocks.findLast((block) => block[0] <= key)!;
    const block = blocks.get(start, () =>
      reading(place, () =>
        brotliDecompressSync(readAt(indexEnd + start, indexEnd + end), { chunkSize: BLOCK_LENGTH }),
      ),
    );
    const from = block.indexOf(rowStart(key)) + Buffer.byteLength(rowStart(key));
    const to = block.indexOf('\n', from);
    return block.toString('utf8', from, to < 0 ? block.length : to);
  }

  return index.modules.map(([name, packages]) => new BundledModule(name, new Set(packages), rowAt));
}

/** Reading the whole file would cost a cold process more than all its look-ups. */
function readPart(path: string, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  const descriptor = openSync(path, 'r');
  try {
    if (readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length)
      throw new Error('it is cut short');
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

class BundledModule implements ClassContainer {
  readonly #listings = new Map<string, readonly string[]>();
  readonly #classes = new Map<string, ClassFile>();

  constructor(
    readonly location: string,
    private readonly packageNames: ReadonlySet<string>,
    private readonly rowAt: (key: string) => string,
  ) {}

  packages(): ReadonlySet<string> {
    return this.packageNames;
  }

  classesIn(packageName: string): readonly string[] {
    if (!this.packageNames.has(packageName)) return [];
    if (!this.#listings.has(packageName)) {
      this.#listings.set(packageName, JSON.parse(this.rowAt(packageKey(packageName))) as string[]);
    }
    return this.#listings.get(packageName)!;
  }

  read(name: string): ClassFile | null {
    let file = this.#classes.get(name);
    if (!file) {
      const [packageName, fileName] = splitClassName(name);
      if (name !== MODULE_INFO && !this.classesIn(packageName).includes(fileName)) return null;
      file = classFromJson(name, this.rowAt(name === MODULE_INFO ? moduleKey(this.location) : name));
      this.#classes.set(name, file);
    }
    return file;
  }

  moduleName(): string {
    return this.location;
  }
}
