import fc from 'fast-check';
import { compile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { folderWith, runSuite } from '../suite/support.js';
import { needsJdk } from '../support/needs.js';
import { GROUPS as doclint } from './cases.js';
import { FRAGMENTS } from './fragments.js';

const BROKEN = 'class A {\n/** {@link Nope}\n * a < b\n * <foo> */\nint a; }';
const placesOf = ({ diagnostics }) =>
  diagnostics.map(({ kind, code, line, column }) => [kind, code, line, column]);

test('only the groups that are named count, and the model shows the errors', () => {
  for (const options of [{}, { doclint: [] }]) expect(compile(BROKEN, options)).toCompile();
  const result = compile(BROKEN, { doclint: ['html', 'reference'] });
  expect(result.diagnostics.map(({ line }) => line)).toEqual([2, 4]);
  expect(result).toHaveError({
    code: 'compiler.err.proc.messager',
    message: 'reference not found: Nope',
    on: 'A#a',
  });
  expect(() => result.type('A')).toThrow(/unknown tag: foo/);
});

test.for([
  [['refrence'], /among reference, syntax, html.*Did you mean .?reference/],
  [['missing'], /use compileWithJavac/],
  [['html/public'], /among reference/],
  [[1], /among reference/],
  ['html', /to be an array/],
])('compile refuses %j', ([groups, message]) => {
  expect(() => compile('class A {}', { doclint: groups })).toThrow(message);
});

test('compileWithJavac refuses an unknown group, and ecj', async () => {
  await expect(compileWithJavac('class A {}', { doclint: ['html -g'] })).rejects.toThrow(/among reference/);
  await expect(compileWithJavac('class A {}', { doclint, ecj: 'ecj.jar' })).rejects.toThrow(/only javac/);
});

test('the absence of a code that could not have come throws', () => {
  const [unchecked, checked] = [compile(BROKEN), compile('class A {}', { doclint })];
  const code = 'proc.messager';
  expect(() => expect(unchecked).not.toHaveError({ code })).toThrow(/could never give .*doclint/);
  expect(() => expect(unchecked).toHaveWarning({ code, count: 0 })).toThrow(/could never give/);
  expect(() => expect(checked).not.toHaveError({ code: /\.dc\./ })).toThrow(
    /has the code compiler.err.proc.messager/,
  );
  expect(checked).not.toHaveError({ code });
  expect(unchecked).not.toHaveError({ code: /messager|cant.resolve/ });
});

test('toCompile shows the errors of bodies too', () => {
  const result = compile('/** < */ class A { void a() { nope(); } }', { doclint });
  expect(() => expect(result).toCompile()).toThrow(/malformed HTML[^]*nope/);
});

test.for(['skip', 'syntax', 'check'])('comments are checked with bodies: %s', (bodies) => {
  expect(compile(BROKEN, { doclint, bodies }).diagnostics).toHaveLength(3);
});

test('line ends and Unicode escapes do not move a finding', () => {
  const saved = `${BROKEN.replaceAll('\n', '\r\n').replace('class A', 'class \\u0041')} // \\u00e9`;
  expect(placesOf(compile(saved, { doclint }))).toEqual(placesOf(compile(BROKEN, { doclint })));
});

function generator() {
  let filer;
  return {
    getSupportedAnnotationTypes: () => ['*'],
    init: (env) => void (filer = env.getFiler()),
    process() {
      const writer = filer?.createSourceFile('G').openWriter();
      writer?.write('/** {@link Nope} */ class G {}');
      writer?.close();
      filer = null;
      return false;
    },
  };
}

test('what a processor generates is checked', () => {
  const result = compile('/** {@link G} */ class A {}', { doclint, processors: [generator()] });
  expect(result.diagnostics).toMatchObject([{ file: expect.stringContaining('G.java') }]);
});

test('an update of a suite does not accept a broken comment in generated code', async () => {
  const run = (options) =>
    runSuite(
      folderWith({ 'one/A.java': 'class A {}' }),
      { ...options, processors: () => [generator()] },
      { update: true },
    );
  expect(await run({})).toEqual({ one: 'passed' });
  expect(await run({ doclint })).toEqual({ one: expect.stringContaining('reference not found: Nope') });
});

test("it does accept a processor's own error about generated code", async () => {
  const critic = () => {
    let messager;
    return {
      getSupportedAnnotationTypes: () => ['*'],
      init: (env) => (messager = env.getMessager()),
      process(_, round) {
        for (const root of round.getRootElements())
          if (String(root) === 'G') messager.printError('No.', root);
        return false;
      },
    };
  };
  const options = { doclint, processors: () => [critic(), generator()] };
  expect(await runSuite(folderWith({ 'one/A.java': 'class A {}' }), options, { update: true })).toEqual({
    one: 'passed',
  });
});

test('no comment makes it throw', () => {
  const check = (text) => {
    const sources = [`/** ${text} */ class A {}`, `/// ${text.replaceAll('\n', '\n///')}\nclass B {}`];
    const { diagnostics } = compile(sources, { doclint, release: 25 });
    expect(diagnostics.filter(({ code }) => !/proc\.messager|deprecated/.test(code))).toEqual([]);
  };
  const texts = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 12 }).map((parts) => parts.join(''));
  fc.assert(fc.property(texts, check), { seed: 1, numRuns: 300 });
  for (const opener of ['{@link A ', '<b>', '<a b="{@link A ']) check(opener.repeat(5000));
  check(`{@link ${'A<'.repeat(5000)}A${'>'.repeat(5000)}} {@link A${'[]'.repeat(5000)}}`);
});

describe('on javac', () => {
  needsJdk();

  test('the same option gives the same places, and takes the other groups too', async () => {
    expect(placesOf(await compileWithJavac(BROKEN, { doclint }))).toEqual(
      placesOf(compile(BROKEN, { doclint })),
    );
    expect(await compileWithJavac(BROKEN, { doclint: ['missing'] })).toHaveWarning('no comment');
  });
});
