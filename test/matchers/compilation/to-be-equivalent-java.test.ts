import { readFileSync } from 'node:fs';
import { compile, java } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { readTree } from '../../../src/matchers/compilation/equivalence/java-text.js';
import { wordsIn } from '../../../src/matchers/compilation/equivalence/difference.js';
import { layOut } from '../../../src/syntax/print.js';
import { SourceFile } from '../../../src/source/source-file.js';
import { scan } from '../../../src/syntax/scanner.js';
import { failureOf } from '../support.js';

const inClass = (pair: string[]) => pair.map((members) => `class A { ${members} }`);
const inBody = (pair: string[]) => inClass(pair.map((statements) => `void m() { ${statements} }`));

test.each([
  ['class A{int x;}', '\uFEFF/** Doc. */\r\nclass   A { // why\r\n  int /* ! */ \\u0078; }'],
  [
    'import a.B; import static a.B.c; import a.*; class A {}',
    'import a.*; import static a.B.c; import a.B; class A {}',
  ],
  [
    'import a.B; import a.C; module m { requires static transitive n; }',
    'import a.C; import a.B; module m { requires transitive static n; }',
  ],
  ['class A {}', 'class A { ; };'],
  ['interface A { int X = 1; }', 'interface A { int X = 1;; }'],
  ['record A() { A {} }', 'record A() { ; A {}; }'],
  ['enum E { A, B }', 'enum E { A(), B, ;; }'],
  ['@X public non-sealed abstract class A {}', 'abstract non-sealed @X() public class A {}'],
  ['@X({1, 2}) public @interface A {}', 'public @X({1, 2,}) @interface A {}'],
  inClass(['static final int[] X = {1};', 'final static int[] X = {1,};']),
  inClass(['void m(final @X int a) {}', 'void m(@X final int a) {}']),
  inClass(['java.util.List<java.util.List<A>> l;', 'java.util.List< java.util.List< A > > l;']),
  inBody(['try (A a = b) { f(); }', 'try (A a = b;) { f();; }']),
  inBody(['f(x -> 1);', 'f((x) -> 1);']),
  inBody(["f(1000, 1L, 1.0, 'a');", "f(1_000, 0x1l, 1d, '\\141');"]),
  inBody(['f("a\\n b");', 'f("""\n    a\n     b""");']),
])('%j is %j', (a, b) => {
  expect(a).toBeEquivalentJava(b);
});

test.each([
  ['package a; class A {}', 'package b; class A {}'],
  ['import a.B; class A {}', 'class A {}'],
  ['import a.B; class A {}', 'import static a.B; class A {}'],
  ['class A {}', 'class A {} class B {}'],
  ['@X @Y class A {}', '@Y @X class A {}'],
  ['enum E { A, B }', 'enum E { B, A }'],
  ['enum E { A }', 'enum E { A {} }'],
  inClass(['int a; int b;', 'int b; int a;']),
  inClass(['String s;', 'java.lang.String s;']),
  inClass(['void m(int a) {}', 'void m(int b) {}']),
  inClass(['void m(int... a) {}', 'void m(int[] a) {}']),
  inClass(['int a, b;', 'int a; int b;']),
  inClass(['int a[];', 'int[] a;']),
  inClass(['void m();', 'void m() {}']),
  inBody(['f("a b");', 'f("a  b");']),
  inBody(['f("// a");', 'f("// b");']),
  inBody(['f("a");', "f('a');"]),
  inBody(['f(1);', 'f(1L);']),
  inBody(['f(1f);', 'f(1d);']),
  inBody(['f(9007199254740993L);', 'f(9007199254740992L);']),
  inBody(['f(a + b * c);', 'f((a + b) * c);']),
  inBody(['f(a);', 'f((a));']),
  inBody(['f(- -a);', 'f(--a);']),
  inBody(['f(a >> b);', 'f(a >>> b);']),
  inBody(['if (a); f();', 'if (a) f();']),
  inBody(['if (a) f();', 'if (a) { f(); }']),
  inBody(['for (;a;) f();', 'for (;;) f();']),
  inBody(['f(() -> { return 1; });', 'f(() -> { return 2; });']),
  inBody(['new A() { int x; };', 'new A() { int y; };']),
])('%j is not %j', (a, b) => {
  expect(a).not.toBeEquivalentJava(b);
  expect(b).not.toBeEquivalentJava(a);
});

describe.each(['Sample.java', 'Code.java', 'NewerCode.java'])('on all the syntax in %s', (name) => {
  const sample = readFileSync(new URL(`../../syntax/${name}`, import.meta.url), 'utf8');
  const laidOut = layOut(wordsIn(readTree('sample', new SourceFile('', sample))));

  test('our layout is equivalent Java', () => {
    expect(laidOut).not.toBe(sample);
    expect(laidOut).toBeEquivalentJava(sample);
  });

  test('nothing is lost but optional punctuation', () => {
    const tokensOf = (text: string) =>
      scan(text)
        .tokens.map(({ text }) => text)
        .filter((text) => !/^[,;]$/.test(text))
        .sort();
    expect(tokensOf(laidOut)).toEqual(tokensOf(sample));
  });
});

describe('an element', () => {
  const model = compile(java`
    package p;
    import java.util.List;
    class A {
      int a = 1, b;
      A(int a) { this.a = a; }
      int m(List<String> c) { return c.size(); }
      enum E { ONE(1) { }; E(int i) {} }
      record R(int x) { R {} }
    }
  `);

  test.each([
    ['p.A#a', 'int a = 1;', 'int a = 1, b;'],
    ['p.A#b', 'int b;', 'int a;'],
    ['p.A#<init>', 'A(int a) { this.a = a; }', 'A(int a) {}'],
    ['p.A#m', 'int m(List<String> c) { return c.size(); }', 'int m(List<String> c) { return 0; }'],
    ['p.A.E#ONE', 'ONE(1) {}', 'ONE(2) {}'],
    ['p.A.R', 'record R(int x) { R {} }', 'record R(int x) {}'],
    ['p.A.R#<init>', 'R {}', 'R { f(); }'],
  ])('%s is its declaration', (selector, same, other) => {
    expect(model.element(selector)).toBeEquivalentJava(same);
    expect(model.element(selector)).not.toBeEquivalentJava(other);
  });

  test('that is a top-level class, a compact file or a module', () => {
    expect(compile('package p; class B { int x; }').element('p.B')).toBeEquivalentJava('class B {int x;}');
    expect(compile({ path: 'H.java', content: 'void main() {}' }).element('H')).toBeEquivalentJava(
      'void main(){}',
    );
    expect(compile('module m { requires java.sql; }').elements.getModuleElement('m')).toBeEquivalentJava(
      'module m {requires java.sql;}',
    );
  });

  test.each([
    [() => model.element('p.A.R#x()'), 'int x();', 'It is implicit'],
    [() => model.element('p.A.E#values'), 'int x();', 'It is implicit'],
    [() => model.element('String'), 'class String {}', 'not from a source'],
    [() => model.element('p.A#m').getParameters()[0], 'int c;', 'Pass the method'],
    [() => model.element('p.A'), 'package p; class A {}', 'no package or imports'],
  ])('that cannot be compared throws: %#', (element, expected, message) => {
    expect(failureOf(() => expect(element()).not.toBeEquivalentJava(expected))).toContain(message);
  });
});

test('takes sources on both sides', () => {
  expect({ path: 'A.java', content: 'class A { }' }).toBeEquivalentJava({
    path: 'B.java',
    content: 'class A {}',
  });
});

test('a failure shows where the trees part, and a diff of both laid out alike', () => {
  const received = java`
    class A<T> {
      java.util.List<? extends T>[] f = new java.util.List<>() {};
      int m(int[] a) { for (int i = 0; i < 2; i++) { if (!ok(a[i])) return -a.length >> 1; }
        switch (a[0]) { case 1: return 1; } }
    }
  `;
  expect(
    failureOf(() =>
      expect(received).toBeEquivalentJava(received.replace(/\s+/g, ' ').replace('i < 2', 'i <= 2')),
    ),
  ).toMatchInlineSnapshot(`
    "expect(received).toBeEquivalentJava(java)

    They first differ where '<=' was expected and '<' was received.
    received:3
    > 3 |   int m(int[] a) { for (int i = 0; i < 2; i++) { if (!ok(a[i])) return -a.length >> 1; }
        |                                      ^

    - Expected
    + Received

    @@ -1,7 +1,7 @@
      class A<T> {
        java.util.List<? extends T>[] f = new java.util.List<>() {};
        int m(int[] a) {
    -     for (int i = 0; i <= 2; i++) {
    +     for (int i = 0; i < 2; i++) {
            if (!ok(a[i])) return -a.length >> 1;
          }
          switch (a[0]) {"
  `);
  expect(failureOf(() => expect('class A{int x;}').not.toBeEquivalentJava('class A { int x; }')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeEquivalentJava(java)

    Both have this syntax tree:

    class A {
      int x;
    }"
  `);
});

test.each([
  ['class A {}', 'class A { int x }', 'The expected Java does not parse'],
  ['class A { void m() { f( } }', 'class A {}', 'The received Java does not parse'],
  ['class A {}', ' // nothing', 'the expected Java is empty'],
  ['class A {}', undefined, 'expects Java text'],
  [compile('class A {}'), 'class A {}', 'use toGenerateSource'],
  [undefined, 'class A {}', 'must be Java text'],
])('nothing passes by accident: %#', (received, expected, message) => {
  expect(failureOf(() => expect(received).toBeEquivalentJava(expected))).toContain(message);
  expect(failureOf(() => expect(received).not.toBeEquivalentJava(expected))).toContain(message);
});
