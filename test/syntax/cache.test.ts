import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { SourceFile } from '../../src/source/source-file.js';
import { cacheFolder, DiskCache, SHARD_BYTES } from '../../src/syntax/cache/disk-cache.js';
import { MemoryCache } from '../../src/syntax/cache/memory-cache.js';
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
      parse(new SourceFile('A.java', text), { bodies: 'check', cache: true, ...options }),
  };
}

function editEntry(edit: (text: string) => string): void {
  const path = join(folder, readdirSync(folder)[0]);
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
  expect(cacheFolder(undefined, join(folder, 'a', 'b'))).toBe(
    join(folder, 'node_modules/.cache/expect-java'),
  );
  expect(cacheFolder('trees', folder)).toBe(join(folder, 'trees'));
});

test('a file on disk never outgrows its bound', () => {
  const cache = new DiskCache(folder);
  const value = 'é'.repeat(SHARD_BYTES / 10);
  for (let i = 0; i < 20; i++) {
    cache.set(`aa${i}`, value);
    expect(cache.get(`aa${i}`)).toBe(value);
    expect(statSync(join(folder, 'aa.trees')).size).toBeLessThanOrEqual(SHARD_BYTES);
  }
  cache.set('bb', value.repeat(6));
  expect(readdirSync(folder)).toEqual(['aa.trees']);
});

test('workers share a file, also after one died while writing', () => {
  const [one, other] = [new DiskCache(folder), new DiskCache(folder)];
  one.set('aa1', 'first');
  other.set('aa2', 'second');
  editEntry((text) => text.slice(0, -2));
  one.set('aa3', 'third');
  expect(['aa1', 'aa2', 'aa3'].map((key) => other.get(key))).toEqual(['first', undefined, 'third']);
});

test.each([
  { entries: 2, weight: 100 },
  { entries: 100, weight: 2 },
])('memory drops what was used longest ago, within %j', (bounds) => {
  const cache = new MemoryCache(bounds);
  const computed = [];
  for (const key of 'abacab') cache.obtain(key, 1, () => computed.push(key));
  expect(computed.join('')).toBe('abcb');
});
