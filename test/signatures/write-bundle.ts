import { brotliCompressSync, constants } from 'node:zlib';
import type { ClassFile } from '../../src/classfile/class-file.js';
import { groupByPackage, packageOfClass } from '../../src/classfile/internal-names.js';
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
} from '../../src/classfile/platform/bundle-format.js';
import { classToJson } from '../../src/classfile/platform/class-json.js';

const ACC_PUBLIC = 0x1;
const COMMON_CLASS = /^java\/(lang|lang\/annotation|util)\/[^/$]+$/;

/** The classes of each module of a release, its `module-info` among them. */
export type Signatures = ReadonlyMap<string, readonly ClassFile[]>;

/** For each key, each of its texts with the letters of the releases that have it. */
type Table = Map<string, Map<string, string>>;

/** Encodes some releases as bundle-format.ts describes. */
export function writeBundle(releases: ReadonlyMap<number, Signatures>): Buffer {
  const parts = new Parts();
  const table: Table = new Map();
  const indexes = [...releases].map(([release, signatures]) => {
    const { modules, rows } = rowsOf(signatures);
    const common = commonKeys([...signatures.values()].flat()).filter((key) => rows.has(key));
    const plain = Object.fromEntries(common.map((key) => [key, parts.addText(rows.get(key)!)]));
    for (const [key, text] of rows) {
      if (Object.hasOwn(plain, key)) continue;
      const texts = table.get(key) ?? new Map<string, string>();
      table.set(key, texts.set(text, (texts.get(text) ?? '') + releaseLetter(release)));
    }
    return [release, parts.addText(JSON.stringify({ modules, plain } satisfies ReleaseIndex))] as const;
  });
  const blocks: BlockList = cutIntoBlocks(table).map(({ firstKey, text }) => [
    firstKey,
    ...parts.add(compress(text)),
  ]);
  const contents: BundleContents = {
    indexes: Object.fromEntries(indexes),
    blocks: parts.addText(JSON.stringify(blocks)),
  };
  const contentsBytes = Buffer.from(JSON.stringify(contents));
  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUInt32BE(contentsBytes.length);
  return Buffer.concat([header, contentsBytes, ...parts.all]);
}

class Parts {
  readonly all: Buffer[] = [];
  readonly #byText = new Map<string, Part>();
  #length = 0;

  add(bytes: Buffer): Part {
    this.all.push(bytes);
    return [this.#length, (this.#length += bytes.length)];
  }

  /** A text that is there already is not added again. */
  addText(text: string): Part {
    if (!this.#byText.has(text)) this.#byText.set(text, this.add(Buffer.from(text)));
    return this.#byText.get(text)!;
  }
}

function rowsOf(signatures: Signatures) {
  const rows = new Map<string, string>();
  const modules = [...signatures].map(([module, classes]) => {
    const packages = groupByPackage(classes.map(({ name }) => name).sort());
    for (const [name, fileNames] of packages) rows.set(packageKey(name), JSON.stringify(fileNames));
    for (const file of classes) rows.set(file.module ? moduleKey(module) : file.name, classToJson(file));
    return [module, [...packages.keys()]] as const;
  });
  return { modules, rows };
}

/** The rows that are stored plain: the public top-level classes of the commonest packages, and what leads to them. */
function commonKeys(classes: readonly ClassFile[]): string[] {
  const byName = new Map(classes.map((file) => [file.name, file]));
  const common = new Set(
    classes
      .filter(({ name, access }) => COMMON_CLASS.test(name) && access & ACC_PUBLIC)
      .map(({ name }) => name),
  );
  for (const name of common) {
    const { superName, interfaces } = byName.get(name)!;
    for (const parent of [superName, ...interfaces]) if (parent && byName.has(parent)) common.add(parent);
  }
  const packages = new Set([...common].map((name) => packageKey(packageOfClass(name))));
  return [moduleKey('java.base'), ...packages, ...common].sort();
}

function cutIntoBlocks(table: Table) {
  const blocks: { firstKey: string; text: string }[] = [];
  for (const key of [...table.keys()].sort()) {
    const rows = [...table.get(key)!]
      .map(([text, letters]) => `${rowStart(key)}${letters}\t${text}`)
      .join('');
    const last = blocks.at(-1);
    if (last && last.text.length + rows.length <= BLOCK_LENGTH) last.text += rows;
    else blocks.push({ firstKey: key, text: rows });
  }
  return blocks;
}

function compress(text: string): Buffer {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });
}
