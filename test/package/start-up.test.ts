import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { install, node, pack, ROOT, temporaryFolder } from './support.js';

const folder = temporaryFolder();
const project = join(folder, 'project');
const shipped = join(project, 'node_modules/expect-java/dist/engine.code');

beforeAll(async () => {
  await install(project, '--ignore-scripts', await pack(folder));
  cpSync(join(ROOT, 'test/package/fixtures/node/start.mjs'), join(project, 'start.mjs'));
  // Most of these tests are about a Node for which the package has no bytecode.
  renameSync(shipped, `${shipped}.aside`);
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const codeIn = (cache) => join(project, cache, 'engine.code');
const start = async (cache, args = ['start.mjs']) =>
  (await node(project, args, { EXPECT_JAVA_CACHE: cache })).output.trim();

test("the package's own bytecode serves the first process, unless V8 rejects it", async () => {
  cpSync(`${shipped}.aside`, shipped);
  onTestFinished(() => rmSync(shipped));
  expect([await start('shipped'), existsSync(codeIn('shipped'))]).toEqual(['A used', false]);
  const flagged = () => start('shipped', ['--no-opt', 'start.mjs']);
  expect([await flagged(), await flagged()]).toEqual(['A rejected', 'A used']);
  chmodSync(shipped, 0o666);
  if (process.platform !== 'win32') expect(await start('shipped-open')).toBe('A none');
});

test('the second process uses the bytecode of the first', async () => {
  expect([await start('twice'), await start('twice')]).toEqual(['A none', 'A used']);
});

test.for([
  ['a changed byte', (code) => code.map((byte, at) => (at === 5000 ? byte ^ 1 : byte))],
  ['a cut', (code) => code.subarray(0, 5000)],
  ['no content', () => ''],
])('bytecode with %s is ignored and replaced', async ([cache, damage]) => {
  await start(cache);
  writeFileSync(codeIn(cache), damage(readFileSync(codeIn(cache))));
  expect([await start(cache), await start(cache)]).toEqual(['A none', 'A used']);
});

test('bytecode of other source of the same length is ignored', async () => {
  await start('upgrade');
  const engine = join(project, 'node_modules/expect-java/dist/engine.cjs');
  writeFileSync(engine, readFileSync(engine, 'utf8').replace('use strict', 'USE STRICT'));
  expect(await start('upgrade')).toBe('A none');
});

test('bytecode that V8 rejects is replaced', async () => {
  await start('flags');
  const flagged = () => start('flags', ['--no-opt', 'start.mjs']);
  expect([await flagged(), await flagged()]).toEqual(['A rejected', 'A used']);
});

test.skipIf(process.platform === 'win32').for([
  ['file', 'engine.code'],
  ['folder', '.'],
  ['parent', '..'],
])('bytecode is not run if anyone can write to its %s', async ([name, path]) => {
  const cache = `open-${name}/cache`;
  await start(cache);
  chmodSync(join(project, cache, path), 0o777);
  expect(await start(cache)).toBe('A none');
});

test('a file that cannot be written does no harm', async () => {
  mkdirSync(codeIn('blocked'), { recursive: true });
  expect([await start('blocked'), await start('blocked')]).toEqual(['A none', 'A none']);
});

test('nothing is written when the cache is not wanted', async () => {
  mkdirSync(join(project, 'unused'));
  expect([await start('unused', ['start.mjs', 'uncached']), await start('off')]).toEqual([
    'A none',
    'A none',
  ]);
  const places = ['unused', 'off', 'node_modules/.cache/expect-java'];
  expect(places.map(codeIn).filter(existsSync)).toEqual([]);
});
