import { BoundedCache } from '../../source/bounded-cache.js';
import { cacheFolder } from '../../source/cache-folder.js';
import type { ParseResult } from '../tree.js';
import { DiskCache } from './disk-cache.js';
import { parserVersion } from './version.js';

/** An entry weighs the characters of its source. */
const memory = new BoundedCache<string, ParseResult>(256, 2_000_000);
let disk: { readonly setting: string | undefined; readonly cache: DiskCache | null } | undefined;
let version: string | undefined;
let onOpened: ((folder: string) => void) | undefined;

/** Sets what is called when a compilation first uses a cache folder. Before that, nothing may be written there. */
export function onDiskCacheOpened(listener: (folder: string) => void): void {
  onOpened = listener;
}

/** The result for a text parsed in some way: from memory, or else from disk, or else from `compute`. */
export function cached(way: string, text: string, compute: () => ParseResult): ParseResult {
  const setting = process.env.EXPECT_JAVA_CACHE;
  if (setting === 'off') return compute();
  // Node's Unicode tables say what an identifier is.
  version ??= `${parserVersion()} ${process.versions.unicode}`;
  const key = `${version} ${way} ${text}`;
  const obtain = (): ParseResult => {
    const cache = diskCache(setting);
    const stored = cache?.get(key);
    if (stored !== undefined) return JSON.parse(stored) as ParseResult;
    const result = compute();
    // A parse that ran out of stack may succeed from another caller.
    if (!result.problems.some(({ code }) => code.endsWith('limit.nesting')))
      cache?.set(key, JSON.stringify(result));
    return result;
  };
  return memory.get(key, obtain, text.length);
}

function diskCache(setting: string | undefined): DiskCache | null {
  if (!disk || disk.setting !== setting) {
    const folder = cacheFolder(setting, process.cwd());
    disk = { setting, cache: folder === null ? null : new DiskCache(folder) };
    if (folder !== null) onOpened?.(folder);
  }
  return disk.cache;
}
