import { brotliCompressSync, constants } from 'node:zlib';
import type { ClassFile } from '../../src/classfile/class-file.js';
import { groupByPackage, packageOfClass } from '../../src/classfile/internal-names.js';
import {
  BLOCK_LENGTH,
  type BundleIndex,
  HEADER_SIZE,
  moduleKey,
  packageKey,
  rowStart,
} from '../../src/classfile/platform/bundle-format.js';
import { classToJson } from '../../src/classfile/platform/class-json.js';

const ACC_PUBLIC = 0x1;
const COMMON_CLASS = /^java\/(lang|lang\/annotation|util)\/[^/$]+$/;

/** Encodes each module's classes, its `module-info` among them, as bundle-format.ts describes. */
export function writeBundle(modules: ReadonlyMap<string, readonly ClassFile[]>): Buffer {
  const rows = new Map<string, string>();
  const packagesByModule = [...modules].map(([module, classes]) => {
    const packages = groupByPackage(classes.map(({ name }) => name).sort());
    for (const [name, fileNames] of packages) rows.set(packageKey(name), JSON.stringify(fileNames));
    for (const file of classes) rows.set(file.module ? moduleKey(module) : file.name, classToJson(file));
    return [module, [...packages.keys()]] as const;
  });

  const plain = commonKeys([...modules.values()].flat()).map((key) => {
    const bytes = Buffer.from(rows.get(key)!);
    rows.delete(key);
    return { key, bytes };
  });
  const blocks = cutIntoBlocks(rows).map(({ firstKey, text }) => ({ firstKey, bytes: compress(text) }));
  let offset = 0;
  const index: BundleIndex = {
    modules: packagesByModule,
    plain: Object.fromEntries(plain.map(({ key, bytes }) => [key, [offset, (offset += bytes.length)]])),
    blocks: blocks.map(({ firstKey, bytes }) => [firstKey, offset, (offset += bytes.length)]),
  };
  const indexBytes = Buffer.from(JSON.stringify(index));
  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUInt32BE(indexBytes.length);
  return Buffer.concat([header, indexBytes, ...[...plain, ...blocks].map(({ bytes }) => bytes)]);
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
  return common.size ? [moduleKey('java.base'), ...packages, ...common].sort() : [];
}

function cutIntoBlocks(rows: ReadonlyMap<string, string>) {
  const blocks: { firstKey: string; text: string }[] = [];
  for (const key of [...rows.keys()].sort()) {
    const row = rowStart(key) + rows.get(key);
    const last = blocks.at(-1);
    if (last && last.text.length + row.length <= BLOCK_LENGTH) last.text += row;
    else blocks.push({ firstKey: key, text: row });
  }
  return blocks;
}

function compress(text: string): Buffer {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });
}
