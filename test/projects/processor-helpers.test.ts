import {
  areEquivalent,
  BasicAnnotationProcessor,
  compile,
  effectiveVisibilityOf,
  equivalenceKey,
  referencedTypes,
  visibilityOf,
} from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';

const typeOf = (source, selector = 'A#f') =>
  compile(source, { allowErrors: true }).element(selector).asType();

describe('areEquivalent', () => {
  test.each([
    ['class A { Gone<String> f; }', 'class A { Gone<String> f; }', true],
    ['class A { Gone f; }', 'class A { Lost f; }', false],
    ['class A { Gone f; }', 'class A { Gone f; } class Gone {}', false],
    ['class A { T f; } class T {}', 'class A<T> { T f; }', false],
    [
      'class A<T extends U, U extends java.util.List<T>> { T f; }',
      'class A<T extends U, U extends java.util.List<T>> { T f; }',
      true,
    ],
    [
      'class A<T extends U, U extends java.util.List<T>> { T f; }',
      'class A<T extends U, U extends java.util.Set<T>> { T f; }',
      false,
    ],
  ])('%s and %s: %s', (first, second, verdict) => {
    expect(areEquivalent(typeOf(first), typeOf(second))).toBe(verdict);
    expect(equivalenceKey(typeOf(first)) === equivalenceKey(typeOf(second))).toBe(verdict);
  });

  test('tells the sorts of constant apart', () => {
    const valueOf = (type) =>
      compile(`@interface A { ${type} v() default 1; }`).element('A#v').getDefaultValue();
    expect(areEquivalent(valueOf('int'), valueOf('int'))).toBe(true);
    expect(areEquivalent(valueOf('int'), valueOf('short'))).toBe(false);
  });

  test('refuses what cannot be compared', () => {
    const element = compile('@Deprecated class A {}').element('A');
    expect(() => areEquivalent(element, element)).toThrow('expects a TypeMirror, an AnnotationMirror or');
    expect(() => areEquivalent(element.asType(), element.getAnnotationMirrors()[0])).toThrow(
      'a second TypeMirror',
    );
  });
});

test.each([
  ['class A<T extends Number & Comparable<T>> { T[] f; }', 'java.lang.Number,java.lang.Comparable'],
  ['class A<T> { class In {} A<String>.In f; }', 'A.In,java.lang.String'],
  ['class A { Gone<String> f; }', 'java.lang.String'],
  [
    'class A { <T extends Number> String f(A a) throws Error {} }',
    'java.lang.Number,A,java.lang.String,java.lang.Error',
  ],
])('referencedTypes in %s', (source, names) => {
  expect([...referencedTypes(typeOf(source))].join()).toBe(names);
});

test('visibility', () => {
  const field = compile('package p; public class A { private interface B { int f = 1; } }').element(
    'p.A.B#f',
  );
  expect([visibilityOf(field), effectiveVisibilityOf(field)]).toEqual(['PUBLIC', 'PRIVATE']);
  expect(() => effectiveVisibilityOf(field.asType())).toThrow('effectiveVisibilityOf expects an Element');
});

describe('BasicAnnotationProcessor', () => {
  class Marks extends BasicAnnotationProcessor {
    constructor(process, annotations = ['Mark']) {
      super();
      this.step = { annotations: () => annotations, process };
    }

    steps() {
      return [this.step];
    }
  }

  const run = (source, ...processors) => compile(`@interface Mark {} ${source}`, { processors });

  const generating = (name, source) => ({
    getSupportedAnnotationTypes: () => ['*'],
    init: (env) => env.getFiler().createSourceFile(name).openWriter().append(source).close(),
    process: () => false,
  });

  test('says which type never came, and starts afresh in the next compilation', () => {
    const marks = new Marks(() => {});
    expect(run('@Mark class A { Gone f; }', marks)).toHaveError({
      message: /^Marks was unable to process A: Gone cannot be resolved in the type of A#f\.$/,
      on: 'A',
    });
    expect(run('@Mark class B {}', marks)).toCompile();
  });

  test('offers each element once, also where a nested class is ready before its outer class', () => {
    const seen = [];
    const marks = new Marks((elements) => void seen.push([...elements.get('Mark')].join()));
    expect(
      run('@Mark class A { Late f; @Mark class In {} }', generating('Late', 'class Late {}'), marks),
    ).toCompile();
    expect(seen).toEqual(['A.In', 'A']);
  });

  test('offers again only what a step returned', () => {
    const seen = [];
    const marks = new Marks(
      (elements) => (
        seen.push([...elements.get('Mark')].join()),
        seen.length > 1 ? [] : [[...elements.get('Mark')][1]]
      ),
    );
    expect(run('class A { @Mark int f, g; }', generating('Late', 'class Late {}'), marks)).toCompile();
    expect(seen).toEqual(['f,g', 'g']);
  });

  test('refuses a step that is async, or has a pattern for a name', () => {
    expect(() => run('@Mark class A {}', new Marks(async () => {}))).toThrow(
      'to return the elements to defer',
    );
    expect(() => run('@Mark class A {}', new Marks(() => {}, ['p.*']))).toThrow('canonical names');
  });
});
