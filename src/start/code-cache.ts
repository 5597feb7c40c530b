import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checksum, CHECKSUM_LENGTH } from '../source/checksum.js';
import { isSafeToCreate, isSafeToRunFrom } from '../source/trust.js';

const FILE = 'engine.code';

/** V8 compares only the length of the source, and may crash on damaged code, so this vouches for both. */
function seal(source: Buffer, code: Buffer): Buffer {
  return Buffer.from(checksum(`${process.version} ${process.arch} ${checksum(source)} ${checksum(code)}`));
}

/** Whether a folder has stored bytecode, of whatever source. */
export function hasCode(folder: string): boolean {
  return existsSync(join(folder, FILE));
}

/** The bytecode that was stored for exactly this source, if it is whole and ours. It never throws. */
export function readCode(folder: string, source: Buffer): Buffer | undefined {
  if (!isSafeToRunFrom(join(folder, FILE))) return undefined;
  try {
    const stored = readFileSync(join(folder, FILE));
    const code = stored.subarray(CHECKSUM_LENGTH);
    return seal(source, code).equals(stored.subarray(0, CHECKSUM_LENGTH)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** Replaces the stored bytecode, if the folder can be written. It never throws. */
export function writeCode(folder: string, source: Buffer, code: Buffer): void {
  try {
    if (!isSafeToCreate(folder)) return;
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    // A new file keeps neither the owner nor the mode of the old one, and follows no link.
    rmSync(join(folder, FILE), { force: true });
    // Workers that write at once need no lock: all but one fail here, and half a file fails the seal.
    writeFileSync(join(folder, FILE), Buffer.concat([seal(source, code), code]), { flag: 'wx', mode: 0o644 });
  } catch {
    // The next process compiles the source again.
  }
}
