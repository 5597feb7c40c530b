import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The most bytes in one of the cache's 256 files, and so in one entry. */
export const SHARD_BYTES = 512 * 1024;

const NEWLINE = 10;
const CHECKSUM_LENGTH = 64;

/** The folder that EXPECT_JAVA_CACHE names, or else one in the nearest node_modules; null if there is none. */
export function cacheFolder(setting: string | undefined, cwd: string): string | null {
  if (setting) return resolve(cwd, setting);
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules')))
      return join(folder, 'node_modules', '.cache', 'expect-java');
    if (folder === dirname(folder)) return null;
  }
}

/**
 * Texts without line breaks, by hexadecimal key. The key's first two digits choose a file, which holds a line
 * for each entry and starts anew when it is full. So the size is bounded without a sweep, and workers need no
 * lock: they append whole lines, and a checksum exposes any line that is torn or changed. It never throws.
 */
export class DiskCache {
  #isWritable = true;

  constructor(private readonly folder: string) {}

  get(key: string): string | undefined {
    const shard = this.#read(key);
    const at = shard?.lastIndexOf(`\n${key} `) ?? -1;
    if (!shard || at < 0) return undefined;
    const start = at + key.length + 2;
    const end = shard.indexOf(NEWLINE, start);
    const line = shard.toString('utf8', start, end < 0 ? undefined : end);
    const value = line.slice(CHECKSUM_LENGTH + 1);
    return line.startsWith(checksum(key, value)) ? value : undefined;
  }

  set(key: string, value: string): void {
    if (!this.#isWritable || value.length > SHARD_BYTES) return;
    const line = Buffer.from(`\n${key} ${checksum(key, value)} ${value}`);
    if (line.length > SHARD_BYTES) return;
    try {
      const path = this.#path(key);
      const size = statSync(path, { throwIfNoEntry: false })?.size;
      if (size === undefined) mkdirSync(this.folder, { recursive: true });
      if ((size ?? 0) + line.length > SHARD_BYTES) writeFileSync(path, line);
      else appendFileSync(path, line);
    } catch {
      this.#isWritable = false;
    }
  }

  #path(key: string): string {
    return join(this.folder, `${key.slice(0, 2)}.trees`);
  }

  #read(key: string): Buffer | undefined {
    try {
      return existsSync(this.#path(key)) ? readFileSync(this.#path(key)) : undefined;
    } catch {
      return undefined;
    }
  }
}

function checksum(key: string, value: string): string {
  return createHash('sha256').update(key).update(value).digest('hex');
}
