// Classes are read once and loaded ahead of the next call. No processor may be able to tell.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac, precompile } from 'expect-java/javac';
import { beforeEach, describe, expect, test } from 'vitest';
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

describe('a well-known library', () => {
  // It counts, as the real one does not, so that a test can tell.
  const LIBRARY = `package com.google.common; public class Lib {
    static int count;
    public static int next() { return ++count; }
    public static Class<?> find(String name) throws Exception { return Class.forName(name); }
  }`;
  let guava;
  beforeEach(async () => {
    guava ??= await precompile(LIBRARY).then((folder) => jarOf(folder, join(folder, 'guava-1.0.jar')));
  });
  const using = async (statements, ...more) => {
    const source = processor(`System.out.print(com.google.common.Lib.next()); ${statements}`);
    return { processorPath: [await precompile([source, ...more], { classpath: guava }), guava] };
  };

  test('stays loaded, unless reuseProcessorClasses is false', async () => {
    const options = await using('');
    expect(await outputsOf(3, options)).toEqual(['1', '2', '3']);
    expect(await outputsOf(2, { ...options, reuseProcessorClasses: false })).toEqual(['1', '1']);
  });

  test("finds the processor's own classes by name, and is then no longer kept", async () => {
    const options = await using('System.out.print(com.google.common.Lib.find("t.P") == getClass());');
    expect(await outputsOf(3, options)).toEqual(Array(3).fill('1true'));
  });

  test("is not kept if the user's code is in its package", async () => {
    const own =
      'package com.google.common; public class Own { public static int peek() { return Lib.count; } }';
    const options = await using('System.out.print(com.google.common.Own.peek());', own);
    expect(await outputsOf(3, options)).toEqual(Array(3).fill('11'));
  });
});

test("a processor's classes are freed, although the JDK has inspected one as a bean", async () => {
  const members = 'static byte[] aFifthOfTheHeap = new byte[100 << 20];';
  const source = processor(
    'java.beans.Introspector.getBeanInfo(getClass()); System.out.print("ran");',
    'P',
    members,
  );
  expect(await outputsOf(6, { processors: source })).toEqual(Array(6).fill('ran'));
});
