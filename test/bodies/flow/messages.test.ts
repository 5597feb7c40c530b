import { compile } from 'expect-java';
import { expect, test } from 'vitest';

const SHAPES = `sealed interface Shape {} record Dot() implements Shape {} enum Corner implements Shape { LEFT, RIGHT }
  record Pair(Shape a, Shape b) {}`;

function messagesOf(members: string): string[] {
  const { diagnostics } = compile(`class A { ${SHAPES} ${members} }`, {
    release: 21,
    bodies: 'check',
    allowErrors: true,
  });
  return diagnostics.map(({ message }) => message);
}

test.each([
  ['Corner', 'case LEFT -> 1;', 'case RIGHT'],
  ['Shape', 'case Dot d -> 1;', 'case Corner _'],
  ['Shape', 'case Corner.LEFT -> 1;', 'case Dot _, case Corner.RIGHT'],
  [
    'Pair',
    'case Pair(Dot d, Shape s) -> 1; case Pair(Shape s, Dot d) -> 2;',
    'case Pair(Corner _, Corner _)',
  ],
  ['Object', 'case Shape s -> 1;', 'default'],
  ['int', 'case 1 -> 1;', 'default'],
])('a switch over %s with "%s" is told what it lacks', (type, cases, missing) => {
  expect(messagesOf(`int m(${type} x) { return switch (x) { ${cases} }; }`)).toEqual([
    `the switch expression does not cover all possible input values\nmissing: ${missing}`,
  ]);
});

test.each([
  ['final int a, b, c; A() { b = 1; }', 'a constructor must assign every final field: a, c'],
  ['long m(int i) { }', 'm(int) can reach its end without returning a value of type long'],
  ['void m(int i) { i++; Runnable r = () -> m(i); }', 'i is assigned more than once'],
  ['Runnable r = () -> Thread.sleep(1);', "a lambda can throw only what its interface's method declares"],
  ['void m() { try { } catch (Exception e) { } catch (RuntimeException e) { } }', 'as java.lang.Exception'],
  ['void m(String s) { switch (s) { case "a": case "" + \'a\': } }', 'duplicate case label: "a"'],
])('%s names its cause', (members, cause) => {
  expect(messagesOf(members)).toEqual([expect.stringContaining(cause)]);
});
