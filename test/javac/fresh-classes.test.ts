// Classes are read once and loaded ahead of the next call. No processor may be able to tell.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac, precompile } from 'expect-java/javac';
import { describe, expect, test } from 'vitest';
import { jdk17 } from '../support/machine.js';
import { JDKS, needsJdk } from '../support/needs.js';
import { processor, scratchFolder } from './support.js';

needsJdk();

const helper = (text) =>
  `package lib; public class Helper { public static String text() { return "${text}"; } }`;

function jarOf(folder, jar = join(scratchFolder(), 'lib.jar')) {
  const manifest = join(scratchFolder(), 'manifest');
  writeFileSync(manifest, 'Implementation-Version: 1.2\n');
  execFileSync(join(jdk17, 'bin/jar'), ['cfm', jar, manifest, '-C', folder, '.']);
  return jar;
}

async function outputsOf(calls, options) {
  const outputs = [];
  while (outputs.length < calls)
    outputs.push((await compileWithJavac('class A {}', { processors: 't.P', ...options })).output);
  return outputs;
}

describe.each(JDKS)('on JDK $version', ({ jdk, needs }) => {
  needs();

  test('every call is like the first', async () => {
    const source = processor(
      `System.out.print(++Counter.count + " " + getClass().getPackage().getImplementationVersion());
      var loader = (java.net.URLClassLoader) getClass().getClassLoader();
      System.out.print(" " + loader.getURLs()[0].equals(getClass().getProtectionDomain().getCodeSource().getLocation()));
      System.out.print(" " + new String(loader.getResourceAsStream("a.txt").readAllBytes()) + new String(loader.getResource("a.txt").openStream().readAllBytes()));
      System.out.print(" " + Idle.class.getSimpleName());`,
      'P',
      `static class Counter { static int count; static { System.out.print("initialized "); } }
      static class Idle { static { System.out.print("never"); } }`,
    );
    const processorPath = jarOf(await precompile(source, { resources: { 'a.txt': 'a' } }));
    expect(await outputsOf(4, { jdk, processorPath })).toEqual(
      Array(4).fill('initialized 1 1.2 true aa Idle'),
    );
  });
});

test('a class that changes, appears or goes between two calls is seen', async () => {
  const [one, two] = [await precompile(helper('one')), await precompile(helper('two'))];
  const own = await precompile(processor('System.out.print(lib.Helper.text());'), { classpath: one });
  const [folder, jar] = [scratchFolder(), jarOf(one)];
  const outputs = async () => [...new Set(await outputsOf(3, { processorPath: [own, folder, jar] }))];
  const copy = (from) => {
    cpSync(from, folder, { recursive: true });
    utimesSync(join(folder, 'lib/Helper.class'), 1e9, 1e9);
  };
  utimesSync(jar, 1e9, 1e9);
  expect(await outputs()).toEqual(['one']);
  copy(two);
  expect(await outputs()).toEqual(['two']);
  copy(one);
  expect(await outputs()).toEqual(['one']);
  rmSync(join(folder, 'lib'), { recursive: true });
  // In place and with the same date, as a reproducible build may write it.
  writeFileSync(jar, readFileSync(jarOf(await precompile(helper('three')))));
  utimesSync(jar, 1e9, 1e9);
  expect(await outputs()).toEqual(['three']);
});
