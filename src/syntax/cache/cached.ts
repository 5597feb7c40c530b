import { BoundedCache } from '../../source/bounded-cache.js';
import { DiskCache } from '../../source/disk-cache.js';
import type { ParseResult } from '../tree.js';
import { TreeFiles } from './tree-files.js';
import { parserVersion } from './version.js';

/** An entry weighs the characters of its source. */
const memory = new BoundedCache<string, ParseResult>(256, 2_000_000);
let disk: { readonly setting: string | undefined; readonly cache: TreeFiles | null } | undefined;
let version: string | undefined;
let onOpened: ((folder: string) => void) | undefined;

/** Sets what is called when a compilation first uses a cache folder. Before that, nothing may be written there. */
export function onDiskCacheOpened(listener: (folder: string) => void): void {
  onOpened = listener;
}

/** Tells the listener that the cache folder may be used, for a parse that is not worth caching. */
export function openDiskCache(): void {
  if (!disk) diskCache(process.env.EXPECT_JAVA_CACHE);
}

/**
 * The result for a text parsed in some way: from memory, or else from disk if it `isWorthStoring`, or else from
 * `compute`.
 */
export function cached(
  way: string,
  text: string,
  isWorthStoring: boolean,
  compute: () => ParseResult,
): ParseResult {
  const setting = process.env.EXPECT_JAVA_CACHE;
  if (setting === 'off') return compute();
  const key = `${way} ${text}`;
  const obtain = (): ParseResult => {
    const cache = diskCache(setting);
    return cache && isWorthStoring ? stored(cache, key, compute) : compute();
  };
  return memory.get(key, obtain, text.length);
}

function stored(cache: TreeFiles, key: string, compute: () => ParseResult): ParseResult {
  // Node's Unicode tables say what an identifier is.
  version ??= `${parserVersion()} ${process.versions.unicode}`;
  const known = cache.get(`${version} ${key}`);
  if (known !== undefined) return JSON.parse(known) as ParseResult;
  const result = compute();
  // A parse that ran out of stack may succeed from another caller.
  if (!result.problems.some(({ code }) => code.endsWith('limit.nesting')))
    cache.set(`${version} ${key}`, JSON.stringify(result));
  return result;
}

function diskCache(setting: string | undefined): TreeFiles | null {
  if (!disk || disk.setting !== setting) {
    const opened = DiskCache.open(setting);
    disk = { setting, cache: opened && new TreeFiles(opened) };
    if (opened) onOpened?.(opened.root);
  }
  return disk.cache;
}
