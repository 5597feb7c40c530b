import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { java } from 'expect-java';
import { BuildError } from 'expect-java/javac';
import { describe, expect, test, vi } from 'vitest';
import { once, writeResource, writeSource } from '../processing/support.js';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { filesIn, folderWith, runSuite, type Files } from './support.js';

const generating = (text = 'class B { int size; }') => ({
  processors: [
    once((env, round) => {
      for (const element of round.getElementsAnnotatedWith('java.lang.Deprecated'))
        env.getMessager().printWarning(`${element} is old`, element);
      writeSource(env, 'B', text);
      writeResource(env, 'list.txt', 'B\n');
    }),
  ],
});
const GREEN = {
  'one/A.java': 'class A {}',
  'one/expected/B.java': '// Laid out by a person.\nclass B {\n  int size;\n}\n',
  'one/expected/CLASS_OUTPUT/list.txt': 'B\n',
};
const outcomeOf = async (files: Files, options = generating()) =>
  (await runSuite(folderWith(files), options)).one;

describe('a case', () => {
  test('passes if its output is equivalent', async () => {
    expect(await outcomeOf(GREEN)).toBe('passed');
  });

  test('fails on changed output', async () => {
    expect(await outcomeOf(GREEN, generating('class B { long size; }'))).toMatchInlineSnapshot(`
      "The case <suite>/one fails.

      expected/B.java differs from what was produced.

      They first differ where 'int' was expected and 'long' was received.
      B.java:1
      > 1 | class B { long size; }
          |           ^

      - Expected
      + Received

        class B {
      -   int size;
      +   long size;
        }

      If the output is right, run the tests with -u to store it."
    `);
    expect(await outcomeOf({ ...GREEN, 'one/expected/CLASS_OUTPUT/list.txt': 'C\n' })).toContain('- C\n+ B');
    expect(
      await outcomeOf({ ...GREEN, 'one/expected/CLASS_OUTPUT/list.txt': Uint8Array.of(0, 1, 2) }),
    ).toContain('3 bytes');
  });

  test('fails on missing and unexpected output, and writes nothing', async () => {
    const files = { 'one/A.java': 'class A {}', 'one/expected/Old.java': 'class Old {}' };
    const folder = folderWith(files);
    const { one } = await runSuite(folder, generating());
    expect(one).toContain('expected/Old.java is expected, but was not produced');
    expect(one).toContain('expected/B.java does not exist');
    expect(filesIn(folder)).toEqual(files);
  });

  test('fails on a missing or unexpected diagnostic', async () => {
    const source = 'class A { // warning: is old\n  @Deprecated int f;\n}';
    expect(await outcomeOf({ ...GREEN, 'one/A.java': source })).toMatchInlineSnapshot(`
      "The case <suite>/one fails.

      This warning was expected on line 1, but not reported:
      A.java:1
      > 1 | class A { // warning: is old
          |           ^

      Reported, but not expected:

      A.java:2: warning: f is old
      > 2 |   @Deprecated int f;
          |                   ^

      To expect a diagnostic, end its line with a comment such as // warning: f is old"
    `);
  });

  test.each([
    ['// warning: is old // warning: f is', 'passed'],
    ['// warning: is old', 'not expected'],
    ['// warning: is old // warning: is old // warning: is old', 'not reported'],
    ['// error: is old // warning: is old', 'not reported'],
    ['// warning:', 'must give a part of the message'],
  ])('pairs each comment with one diagnostic: %s', async (comment, outcome) => {
    expect(
      await outcomeOf({ ...GREEN, 'one/A.java': `class A { @Deprecated int f, g; } ${comment}` }),
    ).toContain(outcome);
  });

  test('fails without sources, and with an expected file out of place', async () => {
    expect(await outcomeOf({ 'one/expected/B.java': 'class B {}' })).toContain('has no .java file');
    expect(await outcomeOf({ ...GREEN, 'one/expected/list.txt': '' })).toContain(
      'belongs in expected/CLASS_OUTPUT/',
    );
  });
});

describe('an update', () => {
  async function updated(files: Files, options = generating(), ci = '') {
    const folder = folderWith(files);
    const { one } = await runSuite(folder, options, { update: true, ci });
    return { outcome: one, files: filesIn(folder) };
  }

  test('changes only the files that do not match', async () => {
    const kept = { ...GREEN, 'one/notes.txt': 'mine', 'one/expected/README.md': 'mine' };
    const stale = {
      'one/expected/p/Old.java': 'class Old {}',
      'one/expected/CLASS_OUTPUT/list.txt': 'old',
      'one/expected/diagnostics.txt': 'note: old',
    };
    expect(await updated({ ...kept, ...stale })).toEqual({ outcome: 'passed', files: kept });
  });

  test('replaces an expected file that does not parse', async () => {
    const { files } = await updated({ ...GREEN, 'one/expected/B.java': '<<<<<<< HEAD' });
    expect(files['one/expected/B.java']).toBe('class B { int size; }');
  });

  test.each([
    ['under CI', GREEN, generating('class B {}'), 'true', 'while the variable CI is set'],
    [
      'after a typo in an input',
      { ...GREEN, 'one/A.java': 'class A {' },
      generating(),
      '',
      'not updated until',
    ],
    [
      'for generated code with an error',
      GREEN,
      generating('class B { Gone g; }'),
      '',
      'Cannot find the class Gone',
    ],
    [
      'beside a file that it does not know',
      { ...GREEN, 'one/expected/mine.txt': '' },
      generating('class B {}'),
      '',
      'no meaning',
    ],
  ])('writes nothing %s', async (_, files, options, ci, message) => {
    expect(await updated(files, options, ci)).toEqual({ outcome: expect.stringContaining(message), files });
  });

  test('does not write through a link', async () => {
    const outside = folderWith({ 'Mine.java': 'class Mine {}' });
    const folder = folderWith({ 'one/A.java': 'class A {}' });
    symlinkSync(outside, join(folder, 'one/expected'), 'junction');
    expect((await runSuite(folder, generating(), { update: true })).one).toContain('is a link');
    expect(filesIn(outside)).toEqual({ 'Mine.java': 'class Mine {}' });
  });
});

describe('a suite', () => {
  const CASES = Object.fromEntries([...'abcde'].map((name) => [`${name}/A.java`, 'class A {}']));
  const idle = { processors: [once(() => {})] };

  test('makes fresh processors for each case from a factory', async () => {
    let made = 0;
    const results = await runSuite(folderWith(CASES), { processors: () => (made++, idle.processors) });
    expect(Object.values(results)).toEqual(Array(5).fill('passed'));
    expect(made).toBe(5);
  });

  test('is split into shards', async () => {
    const folder = folderWith(CASES);
    expect(Object.keys(await runSuite(folder, { ...idle, shard: '1/2' }))).toEqual(['a', 'c', 'e']);
    expect(Object.keys(await runSuite(folder, { ...idle, shard: '2/2' }))).toEqual(['b', 'd']);
    expect((await runSuite(folder, { ...idle, shard: '6/6' }))['has cases']).toContain(
      'no case in the shard 6/6',
    );
    await expect(runSuite(folder, { ...idle, shard: '3/2' })).rejects.toThrow("like '2/4'");
  });

  test('fails with no processor or an unknown option', async () => {
    expect(await outcomeOf(GREEN, { processors: [] })).toContain("needs the option 'processors'");
    expect(await outcomeOf(GREEN, { ...idle, clasPath: [] } as never)).toContain('Did you mean classpath?');
  });
});

describe('a suite for a processor in Java', () => {
  needsJdk();

  const PROCESSOR = java`
    import java.util.Set;
    import javax.annotation.processing.*;
    import javax.lang.model.element.*;

    @SupportedAnnotationTypes("java.lang.Deprecated")
    @SupportedSourceVersion(javax.lang.model.SourceVersion.RELEASE_17)
    public class Gen extends AbstractProcessor {
      public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element element : round.getElementsAnnotatedWith(Deprecated.class)) {
          processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.WARNING, "old", element);
          try (var writer = processingEnv.getFiler().createSourceFile("B").openWriter()) {
            writer.write("class B {}");
          } catch (java.io.IOException e) {
            throw new IllegalStateException(e);
          }
        }
        return false;
      }
    }
  `;

  test('runs on javac, and stores no class file', async () => {
    const inputs = { 'one/src/A.java': '@Deprecated class A {} // warning: old' };
    const folder = folderWith(inputs);
    const options = { processors: [PROCESSOR], jdk: jdk17 };
    expect(await runSuite(folder, options, { update: true })).toEqual({ one: 'passed' });
    expect(filesIn(folder)).toEqual({ ...inputs, 'one/expected/B.java': 'class B {}' });
    expect(await runSuite(folder, options)).toEqual({ one: 'passed' });
  });
});

describe('an error in a generated source', () => {
  const LINE = 'B.java: error: compiler.err.cant.resolve.location';
  const listing = { 'one/A.java': 'class A {}', 'one/expected/diagnostics.txt': LINE };

  test('fails with the line that would expect it, which an update does not write', async () => {
    const folder = folderWith({ 'one/A.java': 'class A {}' });
    const { one } = await runSuite(folder, generating('class B { Gone g; }'), { update: true });
    expect(one).toContain(`add to expected/diagnostics.txt:\n${LINE}`);
    expect(Object.keys(filesIn(folder))).toEqual(['one/A.java']);
  });

  test('is expected by that line', async () => {
    const folder = folderWith(listing);
    await runSuite(folder, generating('class B { Gone g; }'), { update: true });
    expect(await runSuite(folder, generating('class B { Gone g; }'))).toEqual({ one: 'passed' });
    expect(filesIn(folder)).toMatchObject(listing);
  });

  test('needs a line for each, and each line needs its error', async () => {
    const twice = await runSuite(folderWith(listing), generating('class B { Gone g; Lost l; }'), {
      update: true,
    });
    expect(twice.one).toContain('errors outside the inputs');
    expect(await outcomeOf({ ...GREEN, ...listing })).toContain(
      'diagnostics.txt is expected, but was not produced',
    );
  });
});

describe('options', () => {
  const NEWER = { ...GREEN, 'one/A.java': 'class A { java.util.SequencedSet<A> all; }' };

  test.for([
    ['an object', (options) => options],
    ['a promise', async (options) => options],
    ['a function', (options) => async () => options],
    ['promises in an object', (options) => ({ ...options, release: Promise.resolve(options.release) })],
  ])('reach the compiler as %s', async ([, given]) => {
    expect(await outcomeOf(NEWER, given({ ...generating(), release: 21 }))).toBe('passed');
    expect(await outcomeOf(NEWER, given({ ...generating(), release: 17 }))).toContain('SequencedSet');
  });

  test('can have the bodies of generated sources checked', async () => {
    const text = 'class B { int size = ""; }';
    const files = { ...GREEN, 'one/expected/B.java': text };
    expect(await outcomeOf(files, generating(text))).toBe('passed');
    expect(await outcomeOf(files, { ...generating(text), bodies: 'check' })).toContain(
      'B.java: error: compiler.err.prob.found.req',
    );
  });

  test('that cannot be had fail the cases', async () => {
    expect(await outcomeOf(GREEN, Promise.reject(new Error('The build failed.')))).toBe('The build failed.');
    expect(await outcomeOf(GREEN, () => undefined)).toContain('expects options such as { processors }');
  });

  test('from a function wait for a build that fails only once', async () => {
    const build = vi.fn().mockRejectedValue(new BuildError('The build failed.'));
    const results = await runSuite(folderWith({ ...GREEN, 'two/A.java': 'class A {}' }), build);
    expect(results).toEqual({ one: 'The build failed.', two: 'The build failed.' });
    expect(build).toHaveBeenCalledOnce();
  });

  test('that come late take their shard as a third argument', async () => {
    const folder = folderWith({ ...GREEN, 'two/A.java': 'class A {}' });
    expect(await runSuite(folder, () => generating(), { part: { shard: '1/2' } })).toEqual({ one: 'passed' });
    expect(await outcomeOf(GREEN, () => ({ ...generating(), shard: '1/2' }))).toContain('third argument');
  });
});
