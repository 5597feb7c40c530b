import { compile, java } from 'expect-java';
import { describe, expect, test } from 'vitest';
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
  'import java.util.Map; private int size;',
  'TWO',
  'TWO, ONE,',
  'return size;',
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
  'THREE',
  'ONE(1)',
  'import java.util.Set; private int size;',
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
  ['return size', "expected ';', but the text ends"],
  ['check(x)', "with the ';'"],
  ['// a comment', 'is empty'],
])('%j cannot pass by accident', (expected, message) => {
  expect(failureOf(() => expect(RECEIVED).toContainJava(expected))).toContain(message);
  expect(failureOf(() => expect(RECEIVED).not.toContainJava(expected))).toContain(message);
});

const SETTER = java`
  class Pen {
    int width, depth = 2;
    void setId(String value) {
      int a, b;
      check(value);
      this.id = value;
      if (a > 0) a--; else if (b > 0) { b--; } else throw new E();
      run(() -> { switch (a) { case 1: one(); break; } switch (b) { case 2 -> two(); } });
    }
    void other() { done(); }
  }
`;

test.each([
  'int width;',
  'int depth = 2, width;',
  'this.id = value;',
  'check(value); this.id = value;',
  'int b; check(value);',
  'a--;',
  'if (b > 0) { b--; } else throw new E();',
  'throw new E();',
  'one(); break;',
  'two();',
])('finds the variable or statements %j', (expected) => {
  expect(SETTER).toContainJava(expected);
});

test.each([
  'int depth;',
  'this.id = other;',
  'this.id = value; check(value);',
  'int b; this.id = value;',
  'this.id = value; done();',
  'if (a > 0) a--;',
])('does not find the variable or statements %j', (expected) => {
  expect(SETTER).not.toContainJava(expected);
});

test('a failure shows the nearest statement, or the one that is out of turn', () => {
  expect(failureOf(() => expect(SETTER).toContainJava('this.id = values;'))).toMatchInlineSnapshot(`
    "expect(received).toContainJava(java)

    Missing from every block: this.id = values;
    The nearest is at received:6
    > 6 |     this.id = value;
        |     ^

    - Expected
    + Received

    - this.id = values;
    + this.id = value;"
  `);
  expect(failureOf(() => expect(SETTER).toContainJava('int a; this.id = value;'))).toMatchInlineSnapshot(`
    "expect(received).toContainJava(java)

    this.id = value; should follow int a;
    but other statements stand between them.
    It is at received:6
    > 6 |     this.id = value;
        |     ^"
  `);
});

describe('ordered', () => {
  test.each([
    ['ONE, TWO', 'TWO, ONE'],
    ['int depth; int width;', 'int width; int depth;'],
    ['private int size; public void run() {}', 'public void run() {} private int size;'],
    [
      'import java.util.Map; import java.util.List; class A { enum E { ONE, TWO } }',
      'class A { enum E { TWO, ONE } }',
    ],
  ])('finds %j but not %j', (inTurn, outOfTurn) => {
    expect(RECEIVED).toContainJava(inTurn, { ordered: true });
    expect(RECEIVED).toContainJava(outOfTurn);
    expect(RECEIVED).not.toContainJava(outOfTurn, { ordered: true });
  });

  test('says what is out of turn', () => {
    expect(failureOf(() => expect(RECEIVED).toContainJava('TWO, ONE', { ordered: true })))
      .toMatchInlineSnapshot(`
      "expect(received).toContainJava(java, options)

      ONE should follow TWO
      but stands before it.
      It is at received:11
      > 11 |   enum E { ONE, TWO; int code; }
           |            ^"
    `);
  });

  test.each([{ orderd: true }, { ordered: 'yes' }, true])('refuses the options %j', (options) => {
    expect(failureOf(() => expect(RECEIVED).not.toContainJava('THREE', options))).toMatch(
      /toContainJava.*(order|options)/s,
    );
  });
});

test('an element holds only what is written in it', () => {
  const model = compile(SETTER);
  expect(model.element('Pen')).toContainJava('int width;');
  expect(model.element('Pen')).toContainJava('class Pen { void other() { done(); } }');
  expect(model.element('Pen#setId')).toContainJava('this.id = value;');
  expect(model.element('Pen#other')).not.toContainJava('this.id = value;');
  expect(model.element('Pen#other')).not.toContainJava('int width;');
});

test('a compact source file has members and imports', () => {
  const compact = 'import module java.base; int size = 1; void main() { run(); }';
  for (const expected of ['int size = 1;', 'import module java.base; int size = 1;', 'run();'])
    expect(compact).toContainJava(expected);
  expect(compact).not.toContainJava('import module java.sql;');
});
