import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { checksum } from '../../src/source/checksum.js';
import { DiskCache } from '../../src/source/disk-cache.js';
import { JavaLevel } from '../../src/source/releases.js';
import { SourceFile } from '../../src/source/source-file.js';
import { FOLDER_BYTES, SWEEP_BYTES, TreeFiles } from '../../src/syntax/cache/tree-files.js';
import { parseJava, SAMPLE } from './support.js';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'expect-java-cache-'));
  vi.stubEnv('EXPECT_JAVA_CACHE', folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.doUnmock('node:fs');
  rmSync(folder, { recursive: true });
});

/** A copy of the layer with nothing in memory, as in a new process. */
async function newRun() {
  vi.resetModules();
  const load = await import('../../src/syntax/grammar/load.js');
  const loadBundle = vi.spyOn(load, 'loadBundle');
  const { parse } = await import('../../src/syntax/parse.js');
  return {
    loadBundle,
    parse: (text = SAMPLE, options = {}) =>
      parse(new SourceFile('A.java', text), { bodies: 'syntax', cache: true, ...options }),
  };
}

const entries = () =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.tree'))
    .map((name) => join(folder, name));

function editEntry(edit: (text: string) => string): void {
  const [path] = entries();
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
}

describe('parse', () => {
  test('gives the same object again', async () => {
    const { parse } = await newRun();
    expect(parse()).toBe(parse());
  });

  test('does not load the parser on a rerun', async () => {
    (await newRun()).parse();
    const rerun = await newRun();
    expect(rerun.parse()).toEqual(parseJava(SAMPLE));
    expect(rerun.loadBundle).not.toHaveBeenCalled();
    rerun.parse('class B {}');
    expect(rerun.loadBundle).toHaveBeenCalledOnce();
  });

  test('stores neither a short text nor one whose bodies are skipped', async () => {
    const { parse } = await newRun();
    parse('class A {}');
    parse(SAMPLE, { bodies: 'skip' });
    expect(entries()).toEqual([]);
    parse();
    expect(entries()).toHaveLength(1);
  });

  test('keeps releases apart on disk', async () => {
    expect((await newRun()).parse().problems).toEqual([]);
    expect((await newRun()).parse(SAMPLE, { level: new JavaLevel(11) }).problems).not.toEqual([]);
  });

  test('keeps the two ways with bodies apart', async () => {
    const { parse } = await newRun();
    expect(parse('class A { { ? } }', { bodies: 'skip' }).problems).toHaveLength(0);
    expect(parse('class A { { ? } }').problems).toHaveLength(1);
  });

  test.each(['scanner.ts', 'java-parser.cjs'])('forgets its trees when %s changes', async (name) => {
    (await newRun()).parse();
    vi.doMock('node:fs', async (original) => ({
      ...(await original()),
      readFileSync: (path, encoding) =>
        path.endsWith(name) && !encoding ? 'changed' : readFileSync(path, encoding),
    }));
    const rerun = await newRun();
    rerun.parse();
    expect(rerun.loadBundle).toHaveBeenCalledOnce();
  });

  test.each([
    ['cut short', (text) => text.slice(0, -9)],
    ['changed but still JSON', (text) => text.replace('"Sample"', '"Simple"')],
    ['replaced', () => '{}'],
  ])('mends an entry that is %s', async (_, edit) => {
    (await newRun()).parse();
    editEntry(edit);
    expect((await newRun()).parse()).toEqual(parseJava(SAMPLE));
    const third = await newRun();
    third.parse();
    expect(third.loadBundle).not.toHaveBeenCalled();
  });

  test('works where it cannot write', async () => {
    writeFileSync(join(folder, 'file'), '');
    vi.stubEnv('EXPECT_JAVA_CACHE', join(folder, 'file', 'cache'));
    expect((await newRun()).parse()).toEqual(parseJava(SAMPLE));
  });

  test('keeps nothing when it is turned off', async () => {
    const { parse } = await newRun();
    expect(parse(SAMPLE, { cache: false })).not.toBe(parse(SAMPLE, { cache: false }));
    vi.stubEnv('EXPECT_JAVA_CACHE', 'off');
    expect(parse()).not.toBe(parse());
    expect(readdirSync(folder)).toEqual([]);
  });
});

test('the folder is in the nearest node_modules', () => {
  mkdirSync(join(folder, 'node_modules'));
  expect(DiskCache.open('', join(folder, 'a', 'b')).root).toBe(
    join(folder, 'node_modules/.cache/expect-java'),
  );
  expect(DiskCache.open('trees', folder).root).toBe(join(folder, 'trees'));
});

describe('the disk', () => {
  const treeFiles = () => new TreeFiles(new DiskCache(folder));

  /** Keys whose files share a folder. */
  const neighbours = (count) =>
    Array.from({ length: count * 32 }, (_, i) => `key ${i}`)
      .filter((key) => checksum(key).startsWith('a'))
      .slice(0, count);

  test('drops its oldest entries to stay within its bound, and no other file', () => {
    const cache = treeFiles();
    const keys = neighbours(20);
    // So large that each write sweeps.
    const value = 'é'.repeat(SWEEP_BYTES / 2 - 50);
    mkdirSync(join(folder, 'trees/a'), { recursive: true });
    writeFileSync(join(folder, 'trees/a/notes.txt'), 'mine');
    utimesSync(join(folder, 'trees/a/notes.txt'), 0, 0);
    keys.forEach((key, i) => {
      cache.set(key, value);
      utimesSync(join(folder, `trees/a/${checksum(key)}.tree`), i + 1, i + 1);
    });
    expect(entries().reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThanOrEqual(FOLDER_BYTES);
    expect(keys.filter((key) => cache.get(key) === value)).toEqual(keys.slice(-FOLDER_BYTES / SWEEP_BYTES));
    expect(readFileSync(join(folder, 'trees/a/notes.txt'), 'utf8')).toBe('mine');
  });

  test('bounds the number of small entries too', () => {
    const cache = treeFiles();
    for (const key of neighbours(2000)) cache.set(key, '');
    expect(entries().length).toBeGreaterThanOrEqual(512);
    expect(entries().length).toBeLessThan(1000);
  });

  test('keeps no entry that is too large', () => {
    treeFiles().set('key', 'é'.repeat(SWEEP_BYTES / 2));
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each([
    ['with the same CRC-32', 'plumless', 'buckeroo'],
    ['that are the same in UTF-8', '\ud800', '\ud801'],
  ])('tells apart keys %s', (_, first, second) => {
    expect(checksum(first)).toBe(checksum(second));
    const cache = treeFiles();
    cache.set(first, 'first');
    expect([cache.get(first), cache.get(second)]).toEqual(['first', undefined]);
  });

  test('is shared by workers, and may be deleted under them', () => {
    const [one, other] = [treeFiles(), treeFiles()];
    one.set('key', 'first');
    expect(other.get('key')).toBe('first');
    rmSync(join(folder, 'trees'), { recursive: true });
    expect(other.get('key')).toBeUndefined();
    one.set('key', 'second');
    expect(other.get('key')).toBe('second');
  });
});

test('a Node without zlib.crc32 gives the same checksums', async () => {
  vi.resetModules();
  vi.doMock('node:zlib', async (original) => ({ ...(await original()), crc32: undefined }));
  const older = await import('../../src/source/checksum.js');
  vi.doUnmock('node:zlib');
  expect(['123456789', ''].map(older.checksum)).toEqual(['cbf43926', '00000000']);
  expect(older.checksum(Buffer.alloc(100_000, 'é'))).toBe(checksum(Buffer.alloc(100_000, 'é')));
});
