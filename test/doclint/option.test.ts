import fc from 'fast-check';
import { compile } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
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

test('what a processor generates is checked', () => {
  let isDone = false;
  const processor = {
    getSupportedAnnotationTypes: () => ['*'],
    init(env) {
      this.filer = env.getFiler();
    },
    process() {
      if (isDone) return false;
      const writer = this.filer.createSourceFile('G').openWriter();
      writer.write('/** {@link Nope} */ class G {}');
      writer.close();
      return !(isDone = true);
    },
  };
  const result = compile('/** {@link G} */ class A {}', { doclint, processors: [processor] });
  expect(result.diagnostics).toMatchObject([{ file: expect.stringContaining('G.java') }]);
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
