import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { scan } from '../../src/syntax/scanner.js';
import { errorsOf, inField, inMethod, parseJava, SAMPLE } from './support.js';

const asIs = (text: string) => text;

test.each([
  ['(', '1', ')', inField],
  ['f(', '1', ')', inField],
  ['(A) ', 'a', '', inField],
  ['- ', '1', '', inField],
  ['a ? b : ', 'c', '', inField],
  ['f(a -> { return ', '1', '; })', inField],
  ['new A() { int x = ', '1', '; }', inField],
  ['{', '', '}', inField],
  ['if (a) {', '', '}', inMethod],
  ['L<? extends ', 'A', '>', (type) => inMethod(`${type} x;`)],
  ['@A(', '1', ')', (annotation) => `${annotation} class A {}`],
  ['class A {', '', '}', asIs],
])('nesting of %s is limited', (opening, middle, closing, place) => {
  const nested = (depth: number) => place(opening.repeat(depth) + middle + closing.repeat(depth));
  expect(errorsOf(nested(40))).toEqual([]);
  expect(parseJava(nested(5000)).problems).toMatchObject([
    { code: 'compiler.err.limit.nesting', at: expect.toSatisfy((at) => at > 0) },
  ]);
});

test('the length of a file and the dimensions of an array are limited', () => {
  expect(errorsOf(' '.repeat(LIMITS.sourceLength + 1))).toEqual(['limit.source.length@1']);
  expect(errorsOf(`class A { int${'[]'.repeat(255)} x; }`)).toEqual([]);
  expect(errorsOf(`class A { int${'[]'.repeat(256)} x; }`)).toEqual(['limit.dimensions@1']);
});

test.each([
  ['members', `class A { ${'int m(int a) { return a; }'.repeat(5000)} }`],
  ['enum constants', `enum A { ${'B(1),'.repeat(2000)} }`],
  ['concatenations', inField(`${'"a" + '.repeat(2000)}1`)],
  ['else if', inMethod(`${'if (a) b(); else '.repeat(2000)};`)],
  ['calls', inMethod(`a${'.b()'.repeat(2000)};`)],
  ['comparisons', inField(`f(${'a < b, '.repeat(2000)}c)`)],
])('thousands of %s are fine', (_, text) => {
  expect(errorsOf(text)).toEqual([]);
});

test('damaged input gives a tree or short problems', () => {
  const { tokens } = scan(SAMPLE);
  const token = fc.constantFrom(...tokens);
  const insertion = fc.oneof(
    token.map(({ text }) => ` ${text} `),
    fc.constantFrom('', '"', "'", '"""', '\\u', '/*', '_', '\ud800', '...', '<', '@'),
  );
  const edit = fc.record({ place: token, length: fc.constantFrom(0, 1, 5, 40, Infinity), insertion });
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, fc.constantFrom('syntax', 'skip'), (changes, bodies) => {
      const text = changes.reduce(
        (old, { place: { start }, length, insertion }) =>
          old.slice(0, start) + insertion + old.slice(start + length),
        SAMPLE,
      );
      const { unit, problems } = parseJava(text, bodies);
      expect(unit !== null || problems.length > 0).toBe(true);
      for (const { at, message } of problems) {
        expect(at).toSatisfy((offset) => Number.isInteger(offset) && offset >= 0 && offset <= text.length);
        expect(message).toMatch(/^.{10,200}$/);
      }
    }),
    { seed: 1, numRuns: 600 },
  );
});
