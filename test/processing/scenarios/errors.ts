import { acting, generate, PLAIN, type Scenarios } from './scenario.js';

const NEEDS_B = { 'p/A.java': 'package p;\nclass A {\n  B b;\n}' };
const inA = (text: string) => ({ 'p/A.java': `package p;\n${text}` });

/** Faults of the given sources. Some let the rounds go on, some end them, and some are found only afterwards. */
const FAULTS = {
  'a syntax error': 'class A { int x }',
  'a missing class': 'class A { Gone g; }',
  'a missing superclass': 'class A extends Gone {}',
  'a missing package': 'import r.Gone; class A {}',
  'a missing package on demand': 'import r.*; class A {}',
  'a missing static import': 'import static java.lang.Math.gone; class A {}',
  'a static import of a missing class': 'import static p.Gone.x; import static p.Gone.*; class A {}',
  'a package that is not exported': 'class A { jdk.internal.misc.VM vm; }',
  'a missing member class': 'class A { String.Gone g; }',
  'a missing annotation': '@Gone class A {}',
  'a missing constant': '@SuppressWarnings(Gone.X) class A {}',
  'a missing annotation element': '@Deprecated(gone = 1) class A {}',
  'an annotation value of the wrong type': '@Deprecated(since = 1) class A {}',
  'a value that is no constant': '@Deprecated(since = A.s) class A { static String s; }',
  'a class as an annotation': '@String class A {}',
  'a duplicate class': 'class A {} class A {}',
  'a duplicate field': 'class A { int x; int x; }',
  'a duplicate method': 'class A { void m() {} void m() {} }',
  'a cycle': 'class A extends A {}',
  'an interface as a superclass': 'class A extends Runnable {}',
  'an ambiguous name': 'import java.util.*; import java.sql.*; class A { Date d; }',
  'an inaccessible class': 'class A { java.lang.AbstractStringBuilder b; }',
  'a private class': 'class A { O.In i; } class O { private class In {} }',
  'a type variable in a static context': 'class A<T> { static T t; }',
  'too many type arguments': 'class A { java.util.List<A, A> l; }',
  'a modifier that is not allowed': 'private class A {}',
  'a public class in the wrong file': 'public class Other {}',
  'a final superclass': 'class A extends String {}',
  'an unimplemented method': 'class A implements Runnable {}',
  'a false override': 'class A { @Override void m() {} }',
  'a misplaced annotation': '@Override class A {}',
  'a repeated annotation': '@X @X class A {} @interface X {}',
  'an illegal record component': 'record A(int wait) {}',
  'a missing annotation value': '@SuppressWarnings class A {}',
};

export const errors: Scenarios = {
  ...Object.fromEntries(
    Object.entries(FAULTS).map(([name, text]) => [name, acting(inA(text), generate(1, 'B'))]),
  ),
  'a type that is generated': acting(NEEDS_B, [1, 'kind', 'p.A#b'], generate(1, 'B'), [2, 'kind', 'p.A#b']),
  'a type that is generated in the last round': acting(NEEDS_B, generate('last', 'B'), [
    'last',
    'kind',
    'p.A#b',
  ]),
  'an import, a superclass and a constant that are generated': acting(
    inA('import q.B; @SuppressWarnings(B.X) class A extends B {}'),
    [1, 'source', 'q.B', 'package q; public class B { public static final String X = "x"; }'],
  ),
  'a static import that is generated': acting(
    inA('import static p.B.X; class A {}'),
    generate(1, 'B', 'class B { static int X; }'),
  ),
  'a permitted subclass that is generated': acting(
    inA('sealed class A permits B {}'),
    generate(1, 'B', 'final class B extends A {}'),
  ),
  'a bound and an exception that are generated': acting(
    inA('class A<T extends B> { A<B> m() throws B { return null; } }'),
    generate(1, 'B', 'class B extends Exception {}'),
  ),
  'annotation values that are generated': acting(
    inA('@X(c = B.class, e = B.ONE) class A {} @interface X { Class<?> c(); B e(); }'),
    generate(1, 'B', 'enum B { ONE }'),
  ),
  'an overridden method that is generated': acting(
    inA('class A implements B { @Override public void m() {} }'),
    generate(1, 'B', 'interface B { void m(); }'),
  ),
  'a provider and an exported package that are generated': acting(
    { ...PLAIN, 'module-info.java': 'module m { exports q; provides java.lang.Runnable with q.B; }' },
    [1, 'source', 'q.B', 'package q; public class B implements Runnable { public void run() {} }'],
  ),
  'a faulty service': acting({
    ...PLAIN,
    'module-info.java': 'module m { uses java.lang.Runnable; uses java.lang.Runnable; }',
  }),
  'a source of the last round is checked': acting(PLAIN, generate('last', 'B', 'class B { Gone g; }')),
  'a source of the last round is parsed': acting(PLAIN, generate('last', 'B', 'class B { int x }')),
  'an annotation that is generated': acting(inA('@B class A {}'), generate(1, 'B', '@interface B {}'), [
    2,
    'annotated',
    'p.B',
  ]),
  'an error in the first round': {
    sources: PLAIN,
    processors: [{ steps: [[1, 'message', 'ERROR', 'no'], generate(1, 'B'), ['last', 'exists', 'p.B']] }, {}],
  },
  'an error in the second round': acting(PLAIN, generate(1, 'B'), [2, 'message', 'ERROR', 'no', 'p.B']),
  'an error in the last round': {
    sources: PLAIN,
    processors: [{ steps: [['last', 'message', 'ERROR', 'no']] }, {}],
  },
  'an error in init': acting(PLAIN, ['init', 'message', 'ERROR', 'no'], generate(1, 'B')),
  'a warning ends nothing': acting(PLAIN, [1, 'message', 'WARNING', 'hm'], generate(1, 'B')),
  'a warning while a type is missing': acting(
    NEEDS_B,
    [1, 'message', 'WARNING', 'hm'],
    ['last', 'message', 'NOTE', 'bye'],
  ),
  'an error while a type is missing': acting(NEEDS_B, [1, 'message', 'ERROR', 'no', 'p.A']),
  'an error, and the missing type is generated': acting(NEEDS_B, generate(1, 'B'), [
    1,
    'message',
    'ERROR',
    'no',
  ]),
  'an error in the last round while a type is missing': acting(NEEDS_B, ['last', 'message', 'ERROR', 'no']),
  'an error in the last round, which generates the missing type': acting(NEEDS_B, generate('last', 'B'), [
    'last',
    'message',
    'ERROR',
    'no',
  ]),
  'an error on the place of a missing type': acting(inA('@Gone class A { B b; }'), [
    1,
    'message',
    'ERROR',
    'no',
    'p.A#b',
  ]),
  'an error hides later checks': acting(inA('class A implements Runnable {}'), [1, 'message', 'ERROR', 'no']),
  'a missing type and a later check': acting(inA('class A implements Runnable {} class C { B b; }')),
  'a duplicate field and a later check': acting(inA('class A implements Runnable { int x; int x; }')),
  'a duplicate class and a missing type': acting(inA('class A { B b; } class A {}'), generate(1, 'B')),
  'a syntax error in a generated source': acting(
    PLAIN,
    generate(1, 'B', 'class B { int x }'),
    generate(1, 'C'),
    ['last', 'exists', 'p.C'],
  ),
  'a syntax error in the generated source of a missing type': acting(
    NEEDS_B,
    generate(1, 'B', 'class B { int x }'),
  ),
  'a syntax error in a generated source while a type is missing': acting(
    NEEDS_B,
    generate(1, 'C', 'class C { int x }'),
  ),
  'a syntax error in a source of the last round': acting(NEEDS_B, generate('last', 'C', 'class C { int x }')),
  'a missing type in a generated source': acting(PLAIN, generate(1, 'B', 'class B { Gone g; }')),
  'a duplicate field in a generated source': acting(PLAIN, generate(1, 'B', 'class B { int x; int x; }')),
  'a duplicate class in a generated source': acting(PLAIN, generate(1, 'B', 'class A {}')),
  'a later check in a generated source': acting(PLAIN, generate(1, 'B', 'class B implements Runnable {}')),
  'a generated class with another name': acting(PLAIN, generate(1, 'B', 'class C {}')),
  'a generated public class with another name': acting(PLAIN, generate(1, 'B', 'public class C {}')),
};
