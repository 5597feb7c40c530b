import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compileWithJavac, precompile, type JavacOptions } from 'expect-java/javac';
import { afterEach, expect, test, vi } from 'vitest';
import { ARCHIVE, BridgeCache } from '../../src/javac/jvm/bridge-cache.js';
import { MessageReader } from '../../src/javac/jvm/protocol.js';
import { scratchFolder } from './support.js';

afterEach(() => vi.unstubAllEnvs());

test.each(Object.entries({ compileWithJavac, precompile }))(
  'with no JDK, %s says what to install',
  async (_, run) => {
    vi.stubEnv('JAVA_HOME', '');
    vi.stubEnv('PATH', scratchFolder());
    await expect(run('class A {}')).rejects.toThrow(/No JDK was found.*Install JDK 17 or newer/);
  },
);

test('a JDK that is too old is refused', async () => {
  const jdk = scratchFolder();
  mkdirSync(join(jdk, 'bin'));
  for (const name of ['javac', 'javac.exe']) writeFileSync(join(jdk, 'bin', name), '');
  writeFileSync(join(jdk, 'release'), 'JAVA_VERSION="11.0.2"');
  await expect(compileWithJavac('class A {}', { jdk })).rejects.toThrow(/is version 11\. Install JDK 17/);
});

test.each([
  [{ processorpath: 'a.jar' }, /Did you mean .?processorPath/],
  [{ processors: [{ process() {} }] }, /processors written in TypeScript run in compile/],
  [{ timeout: 0 }, /'timeout' to be a positive number/],
  [{ args: '-g' }, /'args' to be an array of strings/],
  [{ args: ['--class-path=a.jar'] }, /Use the option classpath/],
  [{ args: ['-d', 'out'] }, /Output stays in memory/],
])('refuses %j', async (options, message) => {
  await expect(compileWithJavac('class A {}', options as JavacOptions)).rejects.toThrow(message);
});

test('messages are told from other output, however the stream is cut', () => {
  const property = fc.property(
    fc.tuple(fc.string(), fc.string(), fc.string()),
    fc.integer({ min: 1, max: 20 }),
    (noise, size) => {
      const stream = `${noise[0]}TOKEN+{"refused"\n${noise[1]}TOKEN.:"no"}\n${noise[2]}`;
      const messages: unknown[] = [];
      let text = '';
      const reader = new MessageReader(
        'TOKEN',
        (part) => (text += part),
        (message) => messages.push(message),
      );
      for (let at = 0; at < stream.length; at += size) reader.push(stream.slice(at, at + size));
      reader.end();
      expect([messages, text]).toEqual([[{ refused: 'no' }], noise.join('')]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('the cache of the bridge notices damage, is bounded, and can be unwritable or off', () => {
  const [cwd, built] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(built, 'expectjava'));
  for (const name of [ARCHIVE, 'expectjava/Bridge.class']) writeFileSync(join(built, name), 'bytes');
  const open = (jdk: string, setting = 'cache') =>
    BridgeCache.open({ cwd, env: { EXPECT_JAVA_CACHE: setting } }, jdk, []);

  const cache = open('17')!;
  cache.store(built);
  writeFileSync(join(cache.folder, 'expectjava/Bridge.class'), 'torn');
  expect(cache.isIntact()).toBe(false);
  cache.store(built);
  expect(cache.isIntact()).toBe(true);

  for (const jdk of ['18', '19', '20', '21', '22']) open(jdk)!.store(built);
  expect(readdirSync(join(cwd, 'cache/javac'))).toHaveLength(4);

  const unwritable = open('17', join(built, ARCHIVE))!;
  unwritable.store(built);
  expect(unwritable.isIntact()).toBe(false);
  expect(open('17', 'off')).toBeNull();
});
