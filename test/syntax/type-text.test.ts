import { expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { parseTypeText, TypeTextError } from '../../src/syntax/type-text.js';
import { showType, unitOf } from './support.js';

test.each([
  'int[][]',
  'a$b.C',
  'Map<String, ? extends List<int[]>>',
  'Outer<String>.Inner',
  'java.lang.@a.A String @B []',
])('%s is what the parser makes of it', (text) => {
  const before = 'class A { ';
  const [field] = unitOf(`${before}${text} x; }`).classes[0].members;
  expect(parseTypeText(' '.repeat(before.length) + text)).toEqual(field.type);
});

test.each([
  ['void', 'void'],
  ['? super T', '? super T'],
  ['String...', 'array(String)'],
  ['@A int', '@A int'],
])('%s', (text, shown) => {
  expect(showType(parseTypeText(text))).toBe(shown);
});

test.each([
  ['', 'expected a type at column 1, but the text ends'],
  ['List<', 'expected a type at column 6, but the text ends'],
  ['List<A B>', "expected ',' or '>' at column 8, but found 'B'"],
  ['List<void>', "expected a type at column 6, but found 'void'"],
  ['a.class', "expected a name at column 3, but found 'class'"],
  ['int[1]', "expected ']' at column 5, but found '1'"],
  ['A#m', "expected the end of the type at column 2, but found '#'"],
])('%j is refused', (text, message) => {
  expect(() => parseTypeText(text)).toThrow(new TypeTextError(`'${text}' is not a type: ${message}.`));
});

test.each(['A<', 'A<? extends '])('nesting of %s is limited', (opening) => {
  const nested = (depth: number) => `${opening.repeat(depth)}B${'>'.repeat(depth)}`;
  expect(parseTypeText(nested(LIMITS.nestingDepth)).kind).toBe('named');
  expect(() => parseTypeText(nested(20_000))).toThrow(/nested at most/);
});
