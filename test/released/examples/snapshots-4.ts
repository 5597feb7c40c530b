import { compile, elementTree } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

test('the same, and alike', () => {
  const one = compile('class A { String name; }');
  const other = compile('class A {\n  java.lang.String name = "a";\n}');

  expect(one.element('A#name').asType()).toEqual(one.type('String'));
  expect(one.element('A')).not.toEqual(other.element('A'));
  expect(elementTree(one.element('A'))).toBe(elementTree(other.element('A')));
});
