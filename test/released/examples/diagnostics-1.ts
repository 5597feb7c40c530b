import { compile } from 'expect-java';
import { expect, test } from 'vitest';

test('declarations are checked, and bodies are not', () => {
  expect(compile('class A { int m() { return "text"; } }').diagnostics).toEqual([]);

  const [error] = compile('class A { Lst<String> names; }').diagnostics;
  expect(error).toMatchObject({
    kind: 'ERROR',
    code: 'compiler.err.cant.resolve.location',
    line: 1,
    column: 11,
  });
  expect(String(error).split('\n')).toEqual([
    'A.java:1: error: Cannot find the class Lst. Did you mean java.util.List?',
    '> 1 | class A { Lst<String> names; }',
    '    |           ^',
  ]);
});
