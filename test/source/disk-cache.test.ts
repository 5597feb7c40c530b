import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DiskCache } from '../../src/source/disk-cache.js';

let root;
const open = () => new DiskCache(root);
const FILES = new Map([
  ['big', Buffer.from('large')],
  [join('in', 'small'), Buffer.from('tiny')],
]);

beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'disk-cache-'))));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(root, { recursive: true });
});

test('a file answers to its own key only, and not when any byte is changed or cut off', () => {
  open().write('entry', 'key', Buffer.from('content'));
  expect([open().read('entry', 'key')?.toString(), open().read('entry', 'ey')]).toEqual([
    'content',
    undefined,
  ]);
  const stored = readFileSync(join(root, 'entry'));
  for (let at = 0; at < stored.length; at++) {
    for (const damaged of [stored.subarray(0, at), stored.with(at, stored[at] ^ 1)]) {
      writeFileSync(join(root, 'entry'), damaged);
      expect(open().read('entry', 'key')).toBeUndefined();
    }
  }
});

test('a write that fails says so, and leaves nothing', () => {
  mkdirSync(join(root, 'entry/taken'), { recursive: true });
  expect(open().write('entry', 'key', Buffer.from('content'))).toBe(false);
  expect(readdirSync(root)).toEqual(['entry']);
});

test.for([
  ['changed', () => writeFileSync(join(root, 'entry/in/small'), 'tinY')],
  ['cut', () => writeFileSync(join(root, 'entry/big'), 'larg')],
  ['missing', () => rmSync(join(root, 'entry/big'))],
  ['added', () => writeFileSync(join(root, 'entry/more'), '')],
])('a folder with a file that is %s is a miss, and can be mended', ([, damage]) => {
  expect(open().writeFolder('entry', FILES, 'big')).toBe(true);
  damage();
  expect(open().hasFolder('entry', 'big')).toBe(false);
  expect(open().writeFolder('entry', FILES, 'big')).toBe(true);
});

test('the second writer of a folder leaves that of the first in place', () => {
  open().writeFolder('entry', FILES);
  const { ino } = statSync(join(root, 'entry/big'));
  expect(open().writeFolder('entry', FILES)).toBe(true);
  expect([statSync(join(root, 'entry/big')).ino, readdirSync(root)]).toEqual([ino, ['entry']]);
});

describe.skipIf(process.platform === 'win32')('what others can write to', () => {
  test.for(['.', 'a', 'a/entry'])('is not read: %s', (path) => {
    open().write('a/entry', 'key', Buffer.from('content'));
    chmodSync(join(root, path), 0o777);
    expect(open().read('a/entry', 'key')).toBeUndefined();
  });

  test('is not used in the home folder either', () => {
    vi.spyOn(process, 'cwd').mockReturnValue(root);
    mkdirSync(join(root, 'node_modules'));
    chmodSync(join(root, 'node_modules'), 0o777);
    vi.stubEnv('EXPECT_JAVA_CACHE', '');
    vi.stubEnv('XDG_CACHE_HOME', join(root, 'home'));
    mkdirSync(join(root, 'home'), { mode: 0o755 });
    expect(DiskCache.openOrInHome().root).toBe(join(root, 'home/expect-java'));
    chmodSync(join(root, 'home'), 0o777);
    expect(DiskCache.openOrInHome()).toBeNull();
  });
});
