import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { checksum, CHECKSUM_LENGTH } from '../../source/checksum.js';

/** What a sweep leaves in one of the cache's 16 folders. */
export const FOLDER_BYTES = 8 * 2 ** 20;
/** A folder is swept about once for each so many bytes that are written to it. No entry is larger. */
export const SWEEP_BYTES = 2 ** 20;
/** What an entry counts for at least, which bounds the number of files. */
const LEAST_BYTES = 16 * 2 ** 10;
const ENTRY_NAME = /^[\da-f]{8}\.tree$/;

/**
 * Texts by key, a file for each. A file holds a checksum, the whole key and the text. So workers need no lock,
 * and a file that is torn, changed or another key's is only a miss. It never throws.
 */
export class DiskCache {
  #isWritable = true;
  readonly #root: string;

  constructor(folder: string) {
    this.#root = join(folder, 'trees');
  }

  get(key: string): string | undefined {
    const path = this.#path(checksum(key));
    try {
      if (!existsSync(path)) return undefined;
      const stored = readFileSync(path, 'utf8');
      const [content, head] = [stored.slice(CHECKSUM_LENGTH), headOf(key)];
      const isSound = content.startsWith(head) && stored.startsWith(checksum(content));
      return isSound ? content.slice(head.length) : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: string): void {
    const content = headOf(key) + value;
    const bytes = Math.max(Buffer.byteLength(content), LEAST_BYTES);
    if (!this.#isWritable || bytes > SWEEP_BYTES) return;
    const name = checksum(key);
    const path = this.#path(name);
    try {
      write(path, checksum(content) + content);
      // The name is as good as a random number, so no count has to be shared between processes.
      if (parseInt(name, 16) % SWEEP_BYTES < bytes) sweep(dirname(path));
    } catch {
      this.#isWritable = false;
    }
  }

  #path(name: string): string {
    return `${this.#root}${sep}${name[0]}${sep}${name}.tree`;
  }
}

/** JSON keeps unpaired surrogates apart, which would all be the same in UTF-8. */
const headOf = (key: string): string => `${JSON.stringify(key)}\n`;

function write(path: string, content: string): void {
  try {
    writeFileSync(path, content, { mode: 0o644 });
  } catch {
    mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    writeFileSync(path, content, { mode: 0o644 });
  }
}

/** Removes the oldest entries of a folder that is over its bound. Another worker may be doing the same. */
function sweep(folder: string): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = ENTRY_NAME.test(name) && statSync(path, { throwIfNoEntry: false });
    return stats ? [{ path, bytes: Math.max(stats.size, LEAST_BYTES), time: stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, bytes } of entries.sort((a, b) => b.time - a.time)) {
    if ((total += bytes) > FOLDER_BYTES) rmSync(path, { force: true });
  }
}
