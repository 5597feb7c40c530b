import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The most bytes in one of the cache's 256 files, and so in one entry. */
export const SHARD_BYTES = 512 * 1024;

const NEWLINE = 10;
const CHECKSUM_LENGTH = 64;
const FINGERPRINT_END = 9;

/** The folder that EXPECT_JAVA_CACHE names, or else one in the nearest node_modules; null if it is off or there is none. */
export function cacheFolder(setting: string | undefined, cwd: string): string | null {
  if (setting === 'off') return null;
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
  /** For each file that has been read, the fingerprints of its keys. A miss then costs no second reading. */
  readonly #known = new Map<string, Set<number>>();

  constructor(private readonly folder: string) {}

  get(key: string): string | undefined {
    if (this.#known.get(shardOf(key))?.has(fingerprintOf(key)) === false) return undefined;
    const shard = this.#read(key);
    if (!this.#known.has(shardOf(key))) this.#known.set(shardOf(key), fingerprintsIn(shard));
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
      const isFull = (size ?? 0) + line.length > SHARD_BYTES;
      (isFull ? writeFileSync : appendFileSync)(path, line);
      if (isFull) this.#known.delete(shardOf(key));
      else this.#known.get(shardOf(key))?.add(fingerprintOf(key));
    } catch {
      this.#isWritable = false;
    }
  }

  #path(key: string): string {
    return join(this.folder, `${shardOf(key)}.trees`);
  }

  #read(key: string): Buffer | undefined {
    try {
      return existsSync(this.#path(key)) ? readFileSync(this.#path(key)) : undefined;
    } catch {
      return undefined;
    }
  }
}

const shardOf = (key: string): string => key.slice(0, 2);
const fingerprintOf = (key: string): number => parseInt(key.slice(2, FINGERPRINT_END), 16);

function fingerprintsIn(shard: Buffer | undefined): Set<number> {
  const fingerprints = new Set<number>();
  for (let at = shard?.indexOf(NEWLINE) ?? -1; shard && at >= 0; at = shard.indexOf(NEWLINE, at + 1)) {
    fingerprints.add(fingerprintOf(shard.toString('latin1', at + 1, at + 1 + FINGERPRINT_END)));
  }
  return fingerprints;
}

function checksum(key: string, value: string): string {
  return createHash('sha256').update(key).update(value).digest('hex');
}
