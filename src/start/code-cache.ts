import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checksum, CHECKSUM_LENGTH } from '../source/checksum.js';

const FILE = 'engine.code';

/** V8 compares only the length of the source, and may crash on damaged code, so this vouches for both. */
function seal(source: Buffer, code: Buffer): Buffer {
  return Buffer.from(checksum(`${process.version} ${process.arch} ${checksum(source)} ${checksum(code)}`));
}

/** The bytecode that was stored for exactly this source, if it is whole. It never throws. */
export function readCode(folder: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(join(folder, FILE));
    const code = stored.subarray(CHECKSUM_LENGTH);
    return seal(source, code).equals(stored.subarray(0, CHECKSUM_LENGTH)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** Replaces the stored bytecode, if the folder exists and can be written. It never throws. */
export function writeCode(folder: string, source: Buffer, code: Buffer): void {
  try {
    // Workers that write at once need no lock: a mixture of their bytes fails the seal.
    writeFileSync(join(folder, FILE), Buffer.concat([seal(source, code), code]));
  } catch {
    // The next process compiles the source again.
  }
}
