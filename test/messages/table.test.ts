import { readdirSync } from 'node:fs';
import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { DOC_ERRORS } from '../../src/messages/doc-comments.js';
import { ERRORS } from '../../src/messages/errors.js';
import { WARNINGS } from '../../src/messages/warnings.js';

test('each code stands in one family, and each family in the table', async () => {
  const files = readdirSync(new URL('../../src/messages/errors', import.meta.url));
  const modules = await Promise.all(
    files.map((file) => import(`../../src/messages/errors/${file.slice(0, -3)}.ts`)),
  );
  const codes = [...modules.flatMap(Object.values), DOC_ERRORS].flatMap(Object.keys);
  expect(codes.sort()).toEqual(Object.keys(ERRORS).sort());
});

test('the places of a text are numbered from 0 with no gap, since the types count them so', () => {
  const texts = [ERRORS, WARNINGS]
    .flatMap(Object.values)
    .flatMap((entry) => (typeof entry === 'string' ? entry : Object.values(entry)));
  const hasGap = (text) => [...new Set(text.match(/\{\d\}/g))].sort().some((place, i) => place !== `{${i}}`);
  expect(texts.filter(hasGap)).toEqual([]);
});

test.each([
  ['int a, a;', 'a is already defined in A.'],
  ['void m(int a) { int a; }', 'A variable a is already in scope here.'],
  ['static final int a = (int) "";', 'A value of type java.lang.String cannot be converted to int.'],
  ['Object a = new Number();', 'java.lang.Number is abstract and cannot be instantiated.'],
  ['static final int a = -"";', 'The operator - does not apply to java.lang.String.'],
  ['int m() { return -""; }', 'The operator - does not apply to String.'],
])('a code has its wording for each place: %s', (members, message) => {
  const { diagnostics } = compile(`class A { ${members} }`, { bodies: 'check' });
  expect(diagnostics.map((one) => one.message)).toEqual([message]);
});
