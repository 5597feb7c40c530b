import { readFileSync } from 'node:fs';
import { compile, java } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { readTree } from '../../../src/matchers/compilation/equivalence/java-text.js';
import { layOut } from '../../../src/matchers/compilation/equivalence/layout.js';
import { wordsOf } from '../../../src/matchers/compilation/equivalence/words.js';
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

describe('on a sample of all the syntax', () => {
  const sample = readFileSync(new URL('../../syntax/Sample.java', import.meta.url), 'utf8');

  test('our layout is equivalent Java', () => {
    const laidOut = layOut(wordsOf(readTree('sample', new SourceFile('', sample)).unit));
    expect(laidOut).not.toBe(sample);
    expect(laidOut).toBeEquivalentJava(sample);
  });

  test('no identifier is lost', () => {
    const kept = new Set(
      wordsOf(readTree('sample', new SourceFile('', sample)).unit).map(({ token }) => token.start),
    );
    const lost = scan(sample).tokens.filter(({ kind, start }) => kind !== 'operator' && !kept.has(start));
    // The parser joins `non`, `-` and `sealed` into one token.
    expect(lost.map(({ start, end }) => sample.slice(start - 4, end))).toEqual(['non-sealed']);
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
