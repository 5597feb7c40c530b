import { brotliDecompressSync } from 'node:zlib';
import { JavaLevel } from '../../source/releases.js';
import { BoundedCache } from '../../source/bounded-cache.js';
import { type ClassContainer, type ClassFile, ClassPathError } from '../class-file.js';
import { reading, readPart } from '../containers/files.js';
import { MODULE_INFO, splitClassName } from '../internal-names.js';
import {
  BLOCK_LENGTH,
  type BlockList,
  type BundleContents,
  HEADER_SIZE,
  moduleKey,
  packageKey,
  type Part,
  type ReleaseIndex,
  releaseLetter,
  rowStart,
} from './bundle-format.js';
import { classFromJson } from './class-json.js';

const BLOCKS_KEPT = 48;

/** A bundle of signatures. Reading the whole file would cost a cold process more than all its look-ups. */
export class Bundle {
  readonly #place: string;
  readonly #contents: BundleContents;
  readonly #partsStart: number = 0;
  readonly #blocks = new BoundedCache<number, Buffer>(BLOCKS_KEPT);
  #blockList: BlockList | undefined;

  constructor(private readonly path: string) {
    this.#place = `the bundled signatures at ${path}`;
    const contentsEnd = HEADER_SIZE + this.#read([0, HEADER_SIZE]).readUInt32BE();
    this.#contents = this.#json([HEADER_SIZE, contentsEnd]);
    this.#partsStart = contentsEnd;
  }

  /** The modules of one of its releases. Only their index is decoded now. */
  modules(release: number): ClassContainer[] {
    const { modules, plain } = this.#json<ReleaseIndex>(this.#contents.indexes[release]!);
    const rowAt = (key: string): string =>
      Object.hasOwn(plain, key) ? this.#read(plain[key]!).toString() : this.#compressedRow(key, release);
    const hasModules = new JavaLevel(release).allows('modules');
    return modules.map(([name, packages]) => new BundledModule(name, hasModules, new Set(packages), rowAt));
  }

  #compressedRow(key: string, release: number): string {
    this.#blockList ??= this.#json<BlockList>(this.#contents.blocks);
    const [, start, end] = blockOf(key, this.#blockList);
    const block = this.#blocks.get(start, () =>
      reading(this.#place, () => brotliDecompressSync(this.#read([start, end]), { chunkSize: BLOCK_LENGTH })),
    );
    const head = rowStart(key);
    for (let at = block.indexOf(head); at >= 0; at = block.indexOf(head, at + 1)) {
      const lettersAt = at + Buffer.byteLength(head);
      const tab = block.indexOf('\t', lettersAt);
      if (!block.toString('latin1', lettersAt, tab).includes(releaseLetter(release))) continue;
      const rowEnd = block.indexOf('\n', tab);
      return block.toString('utf8', tab + 1, rowEnd < 0 ? block.length : rowEnd);
    }
    throw new ClassPathError(`Cannot read ${this.#place}: ${key} of release ${release} is missing.`);
  }

  #json<T>(part: Part): T {
    return reading(this.#place, () => JSON.parse(this.#read(part).toString()) as T);
  }

  #read([start, end]: Part): Buffer {
    return reading(this.#place, () => readPart(this.path, this.#partsStart + start, this.#partsStart + end));
  }
}

/** The last block that starts no later than a key. */
function blockOf(key: string, blocks: BlockList): BlockList[number] {
  let low = 0;
  for (let high = blocks.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (blocks[middle]![0] <= key) low = middle;
    else high = middle - 1;
  }
  return blocks[low]!;
}

class BundledModule implements ClassContainer {
  readonly #listings = new Map<string, readonly string[]>();
  readonly #classes = new Map<string, ClassFile>();

  constructor(
    readonly location: string,
    private readonly isModule: boolean,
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
      if (!(name === MODULE_INFO ? this.isModule : this.classesIn(packageName).includes(fileName)))
        return null;
      file = classFromJson(name, this.rowAt(name === MODULE_INFO ? moduleKey(this.location) : name));
      this.#classes.set(name, file);
    }
    return file;
  }

  moduleName(): string | null {
    return this.isModule ? this.location : null;
  }
}
