// A suite compiles the next case while it checks this one. No result may depend on that.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compileWithJavac, precompile } from 'expect-java/javac';
import { expect, test } from 'vitest';
import { processor } from '../javac/support.js';
import { needsJdk } from '../support/needs.js';
import { folderWith, runSuite, writeFiles } from './support.js';

needsJdk();

const LOGGER = processor(
  `
  for (var root : round.getRootElements()) {
    var log = java.nio.file.Path.of(processingEnv.getOptions().get("log"));
    java.nio.file.Files.writeString(log, root.toString(), java.nio.file.StandardOpenOption.APPEND);
    messager.printMessage(Diagnostic.Kind.NOTE, "saw " + root);
  }`,
  'P',
  'public java.util.Set<String> getSupportedOptions() { return java.util.Set.of("log"); }',
);

/** Four cases that pass. `compiled` gives the classes that the JVM has seen once it is idle. */
function fourCases(files = {}, more = {}) {
  const cases = [...'ABCD'].flatMap((name) => [
    [`${name}/${name}.java`, `class ${name} {}`],
    [`${name}/expected/diagnostics.txt`, `note: saw ${name}\n`],
  ]);
  const folder = folderWith({ ...Object.fromEntries(cases), log: '', ...files });
  const options = { processors: [LOGGER], processorOptions: { log: join(folder, 'log') }, ...more };
  const compiled = () => compileWithJavac('class X {}').then(() => readFileSync(join(folder, 'log'), 'utf8'));
  return { folder, options, compiled };
}

test('from the third case on, each starts before its turn, and none is compiled twice', async () => {
  const { folder, options, compiled } = fourCases();
  const before = [];
  await runSuite(folder, options, { beforeEach: async () => before.push(await compiled()) });
  expect([...before, await compiled()]).toEqual(['', 'A', 'ABC', 'ABCD', 'ABCD']);
});

test('cases that a filter leaves out between others are not compiled', async () => {
  const { folder, options, compiled } = fourCases();
  expect(await runSuite(folder, options, { only: /[AC]/ })).toEqual({ A: 'passed', C: 'passed' });
  expect(await compiled()).toBe('AC');
});

test.each([
  ['fails', { 'C/C.java': 'class C extends Missing {}' }],
  ['cannot be read', { 'C/case.json': '{' }],
])('a case that %s is reported as it is without an early start', async (_, files) => {
  const { folder, options } = fourCases(files);
  const results = await runSuite(folder, options);
  expect(Object.keys(results).filter((name) => results[name] !== 'passed')).toEqual(['C']);
  expect(results).toEqual(await runSuite(folder, { ...options, reuseProcessorClasses: false }));
});

test('a source that a hook changes is compiled again', async () => {
  const { folder, options } = fourCases();
  const beforeEach = (name) => name === 'C' && writeFiles(folder, { 'C/C.java': 'class Z {}' });
  expect((await runSuite(folder, options, { beforeEach })).C).toContain('+ note: saw Z');
});

test('a class that a hook removes from the class path is missed', async () => {
  const classpath = await precompile('public class Removed {}');
  const { folder, options, compiled } = fourCases(
    { 'C/C.java': 'class C extends Removed {}' },
    { classpath },
  );
  const beforeEach = async (name) => {
    await compiled();
    if (name === 'C') rmSync(join(classpath, 'Removed.class'));
  };
  expect((await runSuite(folder, options, { beforeEach })).C).toContain('cannot find symbol');
});
