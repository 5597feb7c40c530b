import { compile, elementTree, type Sources } from 'expect-java';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MARKS, ZOO } from './zoo.js';

const OTHERS = [MARKS, 'package q; public class Date {}'];

function treeOf(declarations: string, header = 'package p;'): string {
  const content = `${header} import marks.Marks.*; import java.io.*; ${declarations}`;
  return elementTree(compile([{ path: 'A.java', content }, ...OTHERS]).rootElements[0]!);
}

const inClass = (...members: string[]) => members.map((member) => `abstract class A { ${member} }`);

// prettier-ignore
const ALL_DIFFERENT = {
  'kinds and modifiers of a class': [
    'class A {}', 'class B {}', 'public class A {}', 'final class A {}', 'abstract class A {}', 'strictfp class A {}',
    'interface A {}', '@interface A {}', 'enum A {}', 'record A() {}',
  ],
  supertypes: [
    'class A {}', 'class A extends Exception {}', 'class A extends @Use Object {}', 'class A implements Cloneable {}',
    'class A implements @Use Cloneable {}', 'class A implements Cloneable, Serializable {}',
    'class A implements Serializable, Cloneable {}', 'class A extends ThreadLocal {}', 'class A extends ThreadLocal<A> {}',
  ],
  'type parameters': [
    'class A<T> {}', 'class A<U> {}', 'class A<T, U> {}', 'class A<U, T> {}', 'class A<@OnVariable T> {}', 'class A<@Use T> {}',
    'class A<T extends Number> {}', 'class A<T extends @Use Number> {}', 'class A<T extends @Use Object> {}',
    'class A<T extends Cloneable> {}', 'class A<T extends Object & Cloneable> {}',
    'class A<T extends Cloneable & Serializable> {}', 'class A<T extends Serializable & Cloneable> {}',
  ],
  permits: [
    'interface A {} final class B implements A {}', 'sealed interface A {} final class B implements A {}',
    'sealed interface A {} final class B implements A {} final class C implements A {}',
    'sealed interface A permits C, B {} final class B implements A {} final class C implements A {}',
  ],
  fields: inClass(
    '', 'int f;', 'int g;', 'long f;', 'int[] f;', 'int[][] f;', 'int f, g;', 'int g, f;', 'private int f;', 'protected int f;',
    'public int f;', 'static int f;', 'volatile int f;', 'transient int f;', 'final int f = hashCode();',
    'java.util.Date f;', 'java.sql.Date f;', 'q.Date f;', 'Class f;', 'Class<?> f;', 'Class<? extends Object> f;',
    'Class<? extends A> f;', 'Class<? super A> f;', 'Class<A> f;',
  ),
  constants: inClass(
    'final int f = 0;', 'final int f = 1;', 'final double f = 0.0;', 'final double f = -0.0;', 'final double f = 1 / 0.0;',
    'final boolean f = false;', 'final boolean f = true;', 'final String f = "";', 'final String f = " ";',
    'final String f = "\\u00a0";', 'final String f = "\\n";', 'final String f = "\\\\n";', 'final String f = "null";',
    'final String f = null;', 'final long f = 9007199254740992L;', 'final long f = 9007199254740993L;',
  ),
  methods: inClass(
    'void m() {}', 'void n() {}', 'A m() { return null; }', 'abstract void m();', 'native void m();', 'final void m() {}',
    'synchronized void m() {}', 'void m(int a) {}', 'void m(int b) {}', 'void m(final int a) {}', 'void m(int[] a) {}',
    'void m(int... a) {}', 'void m(int[]... a) {}', 'void m(A this) {}', 'void m(@Use A this) {}', '<T> void m() {}',
    '<T extends A> void m() {}', 'void m() throws Error {}', 'void m() throws @Use Error {}',
    'void m() throws Error, IOException {}', 'void m() throws IOException, Error {}', 'void m(@Plain int a) {}',
    'A() {}', 'void A() {}', '<T> A() {}', 'private A() {}', 'void m() {} void n() {}', 'void n() {} void m() {}',
    'class I { I() {} }', 'class I { I(A A.this) {} }', 'static class I { I() {} }',
  ),
  annotations: inClass(
    'A[] f;', '@Plain A[] f;', '@Plain(0) A[] f;', '@Plain(1) A[] f;', '@Plain(note = "") A[] f;', '@Use A[] f;', '@Use(1) A[] f;',
    'A @Use [] f;', '@Both A[] f;', 'p.@Both A[] f;', '@Both A @Both [] f;', '@Plain @OnField A[] f;', '@OnField @Plain A[] f;',
    '@Tag("a") A[] f;', '@Tag("a") @Tag("a") A[] f;', '@Tags({@Tag("a"), @Tag("a")}) A[] f;', 'A @Use [][] f;', 'A[] @Use [] f;',
    'Class<@Use ?> f;', 'Class<? extends @Use A> f;', 'Class<@Use ? extends A> f;', 'class I {} @Use A.I f;', 'class I {} A.@Use I f;',
  ),
  'members of an interface': [
    'interface A { void m(); }', 'interface A { default void m() {} }', 'interface A { static void m() {} }',
    'interface A { private void m() {} }', 'interface A { private static void m() {} }', '@interface A { int m(); }',
    '@interface A { int m() default 0; }', '@interface A { int m() default 1; }',
  ],
  enums: [
    'enum A { X }', 'enum A { X, Y }', 'enum A { Y, X }', 'enum A { @Plain X }', 'enum A { @Use X }', 'enum A { X; A() {} }',
    'enum A { ; public static final A X = null; }',
  ],
  records: [
    'record A(int[] a) {}', 'record A(int... a) {}', 'record A(int[] b) {}', 'record A(int[] a) { A {} }',
    'record A(int[] a) { public A {} }', 'record A(int[] a) { A(int[] a) { this.a = a; } }',
    'record A(int[] a) { public int[] a() { return a; } }', 'record A(@Plain int[] a) {}', 'record A(@Use int[] a) {}',
    'record A(@OnField int[] a) {}', 'record A(@OnMethod int[] a) {}', 'record A(@OnParameter int[] a) {}',
    'record A(@OnField @OnMethod int[] a) {}', 'record A(@OnMethod @OnField int[] a) {}',
  ],
};

// prettier-ignore
const ALL_ALIKE = {
  'bodies and initializers': inClass(
    'int f; void m() {}', 'int f = 1; void m() { class Local {} }', 'int f; { f = 2; } static {} void m() { new Object() {}; }',
  ),
  'the bodies and arguments of enum constants': ['enum A { X; A(int... i) {} }', 'enum A { X(1) { int f; }, ; A(int... i) {} }'],
  imports: [
    'import java.util.*; class A { Map.Entry<A, A> f; }', 'import java.util.Map.Entry; import java.util.Set; class A { Entry<A, A> f; }',
    'class A { java.util.Map.Entry<p.A, A> f; }',
  ],
  'imports, with an annotation for both a field and its type': inClass('@Both String f;', '@Both java.lang.String f;'),
  comments: ['class A { int f; }', '/** Doc. */ class A { /** @deprecated */ int /* x */ f; // y\n }'],
  'the order of modifiers': inClass('@Plain public static int f;', 'static @Plain public int f;'),
  'implied modifiers': [
    'interface A { int F = 1; void m(); enum E {} }',
    'abstract interface A { public static final int F = 1; public abstract void m(); public static enum E {} }',
  ],
  'implied supertypes': ['class A<T> {}', 'class A<T extends Object> extends Object {}'],
  'inferred permits': ['sealed interface A {} record B<T>() implements A {}', 'sealed interface A permits B {} record B<T>() implements A {}'],
  'the spelling of an array': inClass('int[] f; int[] g;', 'int f[], g[];'),
  'the spelling of a constant': inClass('final int f = 16;', 'final int f = 0x10;', 'final int f = Short.SIZE;'),
  'the spelling of an annotation': inClass('@SuppressWarnings("a") int f;', '@SuppressWarnings(value = {"a",}) int f;'),
};

describe('a tree changes', () => {
  test.for(Object.entries(ALL_DIFFERENT))('with %s', ([, sources]) => {
    const sourceOfTree = new Map<string, string>();
    for (const source of sources) {
      const tree = treeOf(source);
      expect(sourceOfTree.get(tree), `prints like ${source}`).toBeUndefined();
      sourceOfTree.set(tree, source);
    }
  });

  test('when its class moves to another package', () => {
    const trees = ['package p;', 'package r;', ''].map((header) => treeOf('class A {}', header));
    expect(new Set(trees).size).toBe(3);
  });

  test('when a class that it names goes missing', () => {
    const tree = (...others: string[]) =>
      elementTree(compile(['@B class A { C f; }', ...others], { allowErrors: true }).element('A'));
    expect(new Set([tree(), tree('@interface B {}'), tree('class C {}')]).size).toBe(3);
  });
});

describe('a tree does not change', () => {
  test.for(Object.entries(ALL_ALIKE))('with %s', ([, [first, ...others]]) => {
    for (const source of others) expect(treeOf(source)).toBe(treeOf(first!));
  });

  test('with the layout of the sources or their order', () => {
    const zooOf = (sources: Sources) => elementTree(compile(sources).elements.getPackageElement('zoo')!);
    const expected = zooOf(ZOO);
    const gaps = fc.array(fc.constantFrom(' ', '\n', '\r\n', '\t', '\n\n   ', ' /**/ ', ' // note\n'), {
      minLength: 1,
    });
    const literalOrGap = /\/\*\*[^]*?\*\/|"[^"]*"|'\\?.'|(\s+)/g;
    const property = fc.property(gaps, fc.shuffledSubarray(ZOO, { minLength: ZOO.length }), (gap, files) => {
      const respace = (text: string) =>
        text.replace(literalOrGap, (match, space, at) => (space ? gap[at % gap.length]! : match));
      expect(zooOf(files.map((file) => (typeof file === 'string' ? respace(file) : file)))).toBe(expected);
    });
    fc.assert(property, { seed: 17, numRuns: 8 });
  });
});
