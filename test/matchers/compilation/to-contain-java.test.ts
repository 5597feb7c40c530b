import { java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const RECEIVED = java`
  package p;
  import java.util.List;
  import java.util.Map;
  @Deprecated
  public final class A<T> extends B implements Runnable {
    private int size;
    A() { size = 1; }
    public int size() { return size; }
    public void run() {}
    static class In { int depth; int width; }
    enum E { ONE, TWO; int code; }
    record R(int x) { R { check(x); } }
    @interface N { int v() default 1; }
  }
`;

test.each([
  RECEIVED,
  'package p;',
  'import java.util.Map;',
  'class A {}',
  'package p; import java.util.Map; final public class A<T> implements Runnable { public void run() {} private int size; }',
  'class A { class In { int width; } enum E { TWO } }',
  'public int size() { return size; } // a member on its own',
  'A() { size = 1; }',
  'int width; int depth;',
  'int code;',
  'R { check(x); }',
  'int v() default 1;',
  'static class In { int depth; }',
  'class A { @interface N {} }',
])('finds %j', (expected) => {
  expect(RECEIVED).toContainJava(expected);
});

test.each([
  'package q; class A {}',
  'import java.util.Set;',
  'class Other {}',
  'interface A {}',
  'abstract class A {}',
  'class A extends C {}',
  'class A<U> {}',
  'class A { int size; }',
  'class A { int depth; }',
  'class A { private int size; private int size; }',
  'class A { enum E { THREE } }',
  'class A { interface N {} }',
  'package p; class In {}',
  'public int size() { return 0; }',
  'public int size() {}',
  'int depth; private int size;',
])('does not find %j', (expected) => {
  expect(RECEIVED).not.toContainJava(expected);
});

test('a failure shows the nearest member, or else all that is there', () => {
  expect(failureOf(() => expect(RECEIVED).toContainJava('public int size() { return size + 1; }')))
    .toMatchInlineSnapshot(`
    "expect(received).toContainJava(java)

    Missing from class A: public int size() { ... }
    The nearest is at received:8
    > 8 |   public int size() { return size; }
        |   ^

    - Expected
    + Received

      public int size() {
    -   return size + 1;
    +   return size;
      }"
  `);
  expect(failureOf(() => expect(RECEIVED).toContainJava('class A { class In { void grow(String how) {} } }')))
    .toMatchInlineSnapshot(`
    "expect(received).toContainJava(java)

    Missing from class In: void grow(String how) {}
    It has:
      int depth;
      int width;"
  `);
});

test.each([
  ['', 'is empty'],
  ['class A {', 'does not parse'],
  ['int size() { return size }', 'does not parse'],
  ['} class B {', 'does not parse'],
  ['return size;', 'does not parse'],
])('%j cannot pass by accident', (expected, message) => {
  expect(failureOf(() => expect(RECEIVED).toContainJava(expected))).toContain(message);
  expect(failureOf(() => expect(RECEIVED).not.toContainJava(expected))).toContain(message);
});
