import { chmodSync, chownSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DiskCache } from '../../src/source/disk-cache.js';
import { isSafeToCreate, isSafeToRunFrom } from '../../src/source/trust.js';

describe.skipIf(process.platform === 'win32')('folders to run code from', () => {
  let root;
  const at = (path) => join(root, path);

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'trust-'));
    mkdirSync(at('node_modules/cache'), { recursive: true, mode: 0o755 });
    writeFileSync(at('node_modules/cache/code'), '', { mode: 0o644 });
  });

  afterEach(() => {
    vi.restoreAllMocks();
    rmSync(root, { recursive: true });
  });

  test('our own are safe, once they exist', () => {
    expect(isSafeToRunFrom(at('node_modules/cache/code'))).toBe(true);
    expect(isSafeToRunFrom(at('node_modules/new'))).toBe(false);
    expect(isSafeToCreate(at('node_modules/new/deeper'))).toBe(true);
  });

  test.for(['', 'node_modules', 'node_modules/cache', 'node_modules/cache/code'])(
    'nothing is safe if anyone can write to "%s"',
    (path) => {
      chmodSync(at(path), 0o757);
      expect(isSafeToRunFrom(at('node_modules/cache/code'))).toBe(false);
    },
  );

  test('a group that can write must be the user alone', () => {
    chmodSync(at('node_modules'), 0o775);
    vi.spyOn(process, 'getegid').mockReturnValue(54321);
    expect(isSafeToRunFrom(at('node_modules/cache'))).toBe(false);
  });

  test("another user's are not safe", () => {
    if (process.geteuid() === 0) chownSync(at('node_modules'), 54321, 0);
    else vi.spyOn(process, 'geteuid').mockReturnValue(54321);
    expect(isSafeToRunFrom(at('node_modules/cache'))).toBe(false);
  });

  test('a sticky folder protects what is ours in it, but is not safe itself', () => {
    chmodSync(at('node_modules'), 0o1777);
    expect(['node_modules/cache', 'node_modules'].map(at).map(isSafeToRunFrom)).toEqual([true, false]);
    expect(['node_modules/new', 'node_modules'].map(at).map(isSafeToCreate)).toEqual([true, false]);
  });

  test('a link is as safe as where it lies and where it leads', () => {
    mkdirSync(at('open'));
    chmodSync(at('open'), 0o777);
    const links = {
      good: 'node_modules',
      'open/out': '../node_modules',
      via: 'open/out',
      in: 'open',
      loop: 'loop',
    };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, at(path));
    expect(Object.keys(links).filter((path) => isSafeToRunFrom(at(path)))).toEqual(['good']);
  });

  test('there is no cache below a node_modules that anyone can write to', () => {
    expect(DiskCache.open('', at('project')).root).toBe(at('node_modules/.cache/expect-java'));
    chmodSync(at('node_modules'), 0o777);
    expect(DiskCache.open('', at('project'))).toBeNull();
    expect(DiskCache.open('node_modules/cache', root)).toBeNull();
  });
});
