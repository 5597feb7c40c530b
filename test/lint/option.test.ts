import { AbstractProcessor, compile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { knownCodes } from '../../src/matchers/compilation/known-codes.js';
import { WARNINGS } from '../../src/messages/warnings.js';
import { once } from '../processing/support.js';
import { folderWith, runSuite } from '../suite/support.js';
import { needsJdk } from '../support/needs.js';

const RAW = 'class A { java.util.List all; int m(int i) { return (int) i; } }';
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code.replace('compiler.warn.', ''));

test('only the categories that are named count, and they check bodies', () => {
  expect(codes(compile(RAW, { bodies: 'check' }))).toEqual([]);
  expect(codes(compile(RAW, { lint: ['rawtypes'] }))).toEqual(['raw.class.use']);
  expect(codes(compile(RAW, { lint: ['cast'] }))).toEqual(['redundant.cast']);
  expect(codes(compile(RAW, { lint: ['rawtypes'], bodies: 'skip' }))).toEqual(['raw.class.use']);
});

test('with no release, the warnings are those of javac 17', () => {
  const source =
    'class A { java.lang.ref.WeakReference<Long> a; void m(ProcessHandle p) { synchronized (p) {} } }';
  expect(codes(compile(source, { bodies: 'check' }))).toEqual([
    'attempt.to.synchronize.on.instance.of.value.based.class',
  ]);
});

test('what a processor generates is warned of', () => {
  class Generator extends AbstractProcessor {
    getSupportedAnnotationTypes = () => ['*'];
    process(_, round) {
      if (String([...round.getRootElements()][0]) !== 'Seed') return false;
      const writer = this.processingEnv.getFiler().createSourceFile('A').openWriter();
      writer.write(RAW);
      writer.close();
      return false;
    }
  }
  const result = compile('class Seed {}', { processors: [new Generator()], lint: ['rawtypes', 'cast'] });
  expect(codes(result)).toEqual(['raw.class.use', 'redundant.cast']);
});

test('a suite takes the option', async () => {
  const folder = folderWith({ 'raw/A.java': 'class A { java.util.List all; } // warning: found raw type' });
  expect(await runSuite(folder, { processors: [once(() => {})], lint: ['rawtypes'] })).toEqual({
    raw: 'passed',
  });
});

test.each([
  [{ lint: ['rawtype'] }, /Did you mean rawtypes/],
  [{ lint: ['this-escape'] }, /use compileWithJavac/],
  [{ lint: ['all'] }, /use compileWithJavac/],
  [{ lint: 'cast' }, /'lint' to be an array/],
  [{ lint: ['cast'], bodies: 'syntax' }, /lint: \['cast'\] and bodies: 'syntax'/],
])('%o is refused', (options, message) => {
  expect(() => compile(RAW, options)).toThrow(message);
});

test("each of our warnings has one of javac's codes", () => {
  expect(Object.keys(WARNINGS).filter((key) => !knownCodes().includes(`compiler.warn.${key}`))).toEqual([]);
});

describe('that a warning is absent', () => {
  test.each([
    ['compiler.warn.raw.class.use', { bodies: 'check' }, /lint: \['rawtypes'\]/],
    [/SVUID/, { lint: ['cast'] }, /lint: \['serial'\]/],
    ['unreachable.catch', {}, /bodies: 'check'/],
    ['prob.found.req', { lint: ['unchecked'], bodies: 'skip' }, /bodies: 'check'/],
    ['serial.method.static', { lint: ['serial'] }, /release above 17/],
    ['possible.this.escape', { lint: ['cast'] }, /compileWithJavac with lint: \['this-escape'\]/],
  ])('cannot be asked of %s with %o', (code, options, remedy) => {
    const result = compile('class A {}', options);
    expect(() => expect(result).not.toHaveWarning({ code })).toThrow(remedy);
    expect(() => expect(result).toHaveWarning({ code, count: 0 })).toThrow(remedy);
  });

  test.each([
    ['raw.class.use', { lint: ['rawtypes'] }],
    [/deprecated/, {}],
    ['unreachable.catch', { lint: ['cast'] }],
    ['serial.method.static', { lint: ['serial'], release: 21 }],
  ])('can be asked of %s with %o', (code, options) => {
    expect(compile('class A {}', options)).not.toHaveWarning({ code });
  });

  test("nor can it be asked of javac's summary notes", () => {
    expect(() => expect(compile(RAW)).not.toHaveNote({ code: 'unchecked.filename' })).toThrow(
      /only the notes of processors/,
    );
  });
});

describe('compileWithJavac', () => {
  needsJdk();

  test('takes the option, and gives more than a hundred warnings', async () => {
    const fields = Array.from({ length: 120 }, (_, i) => `java.util.List f${i};`).join('');
    const result = await compileWithJavac(`class A { ${fields} }`, { lint: ['rawtypes', 'overloads'] });
    expect(result).toHaveWarning({ code: 'raw.class.use', count: 120 });
    expect(result).not.toHaveWarning({ code: 'potentially.ambiguous.overload' });
    expect(() => expect(result).not.toHaveWarning({ code: 'redundant.cast' })).toThrow(/lint: \['cast'\]/);
  });

  test('takes it in a suite', async () => {
    const folder = folderWith({ 'raw/A.java': 'class A { java.util.List all; } // warning: found raw type' });
    const outcome = await runSuite(folder, { processorPath: [], processors: [], lint: ['rawtypes'] });
    expect(outcome).toEqual({ raw: 'passed' });
  });

  test('counts the categories in args too', async () => {
    const result = await compileWithJavac('class A {}', { args: ['-Xlint:all,-cast'] });
    expect(result).not.toHaveWarning({ code: 'raw.class.use' });
    expect(() => expect(result).not.toHaveWarning({ code: 'redundant.cast' })).toThrow(/lint: \['cast'\]/);
  });

  test('refuses a category that javac lacks, and any beside ecj', async () => {
    await expect(compileWithJavac(RAW, { lint: ['rawtype'] })).rejects.toThrow(/Did you mean rawtypes/);
    await expect(compileWithJavac(RAW, { lint: ['cast'], ecj: 'ecj.jar' })).rejects.toThrow(
      /both lint and ecj/,
    );
  });
});
