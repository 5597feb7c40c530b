import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { BoundedCache } from '../bounded-cache.js';
import type { ClassContainer, ClassFile } from '../class-file.js';
import { reading } from '../containers/files.js';
import { MODULE_INFO, splitClassName } from '../internal-names.js';
import { type BundleIndex, HEADER_SIZE, moduleKey, packageKey, rowStart } from './bundle-format.js';
import { classFromJson } from './class-json.js';

const BLOCKS_KEPT = 64;

/** Opens a bundle of signatures. Only its index is decoded now. */
export function openBundle(path: string): ClassContainer[] {
  const place = `the bundled signatures at ${path}`;
  const { index, blocks } = reading(place, () => {
    const bytes = readFileSync(path);
    const indexEnd = HEADER_SIZE + bytes.readUInt32BE();
    const index = JSON.parse(bytes.toString('utf8', HEADER_SIZE, indexEnd)) as BundleIndex;
    return { index, blocks: bytes.subarray(indexEnd) };
  });
  const texts = new BoundedCache<number, string>(BLOCKS_KEPT);

  function rowAt(key: string): string {
    const [, start, end] = index.blocks.findLast((block) => block[0] <= key)!;
    const text = texts.get(start, () =>
      reading(place, () => brotliDecompressSync(blocks.subarray(start, end)).toString()),
    );
    const from = text.indexOf(rowStart(key)) + rowStart(key).length;
    const to = text.indexOf('\n', from);
    return text.slice(from, to < 0 ? undefined : to);
  }

  return index.modules.map(([name, packages]) => new BundledModule(name, new Set(packages), rowAt));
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
    if (!this.#classes.has(name)) {
      const [packageName, fileName] = splitClassName(name);
      if (name !== MODULE_INFO && !this.classesIn(packageName).includes(fileName)) return null;
      const key = name === MODULE_INFO ? moduleKey(this.location) : name;
      this.#classes.set(name, classFromJson(name, this.rowAt(key)));
    }
    return this.#classes.get(name)!;
  }

  moduleName(): string {
    return this.location;
  }
}
