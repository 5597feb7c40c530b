import { existsSync } from 'node:fs';
import { checksum } from '../source/checksum.js';
import { DiskCache } from '../source/disk-cache.js';

const FILE = 'engine.code';

/** V8 itself compares only the length of the source. */
const keyOf = (source: Buffer): string => `${process.version} ${process.arch} ${checksum(source)}`;

/** Whether a folder has stored bytecode, of whatever source. */
export function hasCode(folder: string): boolean {
  return existsSync(new DiskCache(folder).pathOf(FILE));
}

/** The bytecode that was stored for exactly this source. */
export function readCode(folder: string, source: Buffer): Buffer | undefined {
  return new DiskCache(folder).read(FILE, keyOf(source));
}

/** Replaces the stored bytecode, if the folder can be written. */
export function writeCode(folder: string, source: Buffer, code: Buffer): void {
  new DiskCache(folder).write(FILE, keyOf(source), code);
}
