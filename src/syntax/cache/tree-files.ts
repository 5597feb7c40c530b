import { readdirSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { checksum } from '../../source/checksum.js';
import { attempt, remove, type DiskCache } from '../../source/disk-cache.js';

/** What a sweep leaves in one of the 16 folders of trees. */
export const FOLDER_BYTES = 8 * 2 ** 20;
/** A folder is swept about once for each so many bytes that are written to it. No entry is larger. */
export const SWEEP_BYTES = 2 ** 20;
/** What an entry counts for at least, which bounds the number of files. */
const LEAST_BYTES = 16 * 2 ** 10;
/** Unfinished entries match too. */
const ENTRY_NAME = /^[\da-f]{8}\.tree\b/;

/** The texts of syntax trees by key, a file for each, within a bound on their size. It never throws. */
export class TreeFiles {
  #isWritable = true;

  constructor(private readonly cache: DiskCache) {}

  get(key: string): string | undefined {
    return this.cache.read(nameOf(checksum(key)), key)?.toString();
  }

  set(key: string, value: string): void {
    const content = Buffer.from(value);
    const bytes = Math.max(Buffer.byteLength(key) + content.length, LEAST_BYTES);
    if (!this.#isWritable || bytes > SWEEP_BYTES) return;
    const hash = checksum(key);
    this.#isWritable = this.cache.write(nameOf(hash), key, content);
    // The hash is as good as a random number, so no count has to be shared between processes.
    if (parseInt(hash, 16) % SWEEP_BYTES < bytes)
      attempt(() => sweep(dirname(this.cache.pathOf(nameOf(hash)))));
  }
}

const nameOf = (hash: string): string => `trees${sep}${hash[0]}${sep}${hash}.tree`;

/** Removes the oldest entries of a folder that is over its bound. Another worker may be doing the same. */
function sweep(folder: string): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = ENTRY_NAME.test(name) && statSync(path, { throwIfNoEntry: false });
    return stats ? [{ path, bytes: Math.max(stats.size, LEAST_BYTES), time: stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, bytes } of entries.sort((a, b) => b.time - a.time)) {
    if ((total += bytes) > FOLDER_BYTES) remove(path);
  }
}
