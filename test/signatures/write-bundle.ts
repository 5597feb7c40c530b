import { brotliCompressSync, constants } from 'node:zlib';
import type { ClassFile } from '../../src/classfile/class-file.js';
import { groupByPackage } from '../../src/classfile/internal-names.js';
import {
  BLOCK_LENGTH,
  type BundleIndex,
  HEADER_SIZE,
  moduleKey,
  packageKey,
  rowStart,
} from '../../src/classfile/platform/bundle-format.js';
import { classToJson } from '../../src/classfile/platform/class-json.js';

/** Encodes each module's classes, its `module-info` among them, as bundle-format.ts describes. */
export function writeBundle(modules: ReadonlyMap<string, readonly ClassFile[]>): Buffer {
  const rows = new Map<string, string>();
  const packagesByModule = [...modules].map(([module, classes]) => {
    const packages = groupByPackage(classes.map(({ name }) => name).sort());
    for (const [name, fileNames] of packages) rows.set(packageKey(name), JSON.stringify(fileNames));
    for (const file of classes) rows.set(file.module ? moduleKey(module) : file.name, classToJson(file));
    return [module, [...packages.keys()]] as const;
  });

  const blocks = cutIntoBlocks(rows).map(({ firstKey, text }) => ({ firstKey, bytes: compress(text) }));
  let offset = 0;
  const index: BundleIndex = {
    modules: packagesByModule,
    blocks: blocks.map(({ firstKey, bytes }) => [firstKey, offset, (offset += bytes.length)]),
  };
  const indexBytes = Buffer.from(JSON.stringify(index));
  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUInt32BE(indexBytes.length);
  return Buffer.concat([header, indexBytes, ...blocks.map(({ bytes }) => bytes)]);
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
