import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILE = 'engine.code';
const SEAL_LENGTH = 32;

/** V8 compares only the length of the source, and may crash on damaged code, so this vouches for both. */
function seal(source: Buffer, code: Buffer): Buffer {
  return createHash('sha256')
    .update(`${process.version} ${process.arch}`)
    .update(source)
    .update(code)
    .digest();
}

/** The bytecode that was stored for exactly this source, if it is whole. It never throws. */
export function readCode(folder: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(join(folder, FILE));
    const code = stored.subarray(SEAL_LENGTH);
    return seal(source, code).equals(stored.subarray(0, SEAL_LENGTH)) ? code : undefined;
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
