import { compile, java, type ConstantValue, type TypeKind } from 'expect-java';
import { expect, test } from 'vitest';
import { FIXTURE_CLASSES } from '../classfile/support/class-bytes.js';
import { model } from '../model/fixture.js';

const { elements } = model;
const compiled = compile('class Main {} class Helper {}', { classpath: FIXTURE_CLASSES });

test.each([
  ['Herd#feed#food', 'zoo.Herd', 'zoo/Herd.java'],
  ['Kind#COW', 'zoo.Herd', 'zoo/Herd.java'],
  ['Point', 'zoo.Point', 'zoo/Herd.java'],
  ['zoo', 'null', 'zoo/package-info.java'],
  ['zoo.animals/', 'null', 'module-info.java'],
  ['java.util.Map.Entry<K>', 'java.util.Map', 'java.base(java/util/Map$Entry.class)'],
])('the outermost class and the file of %s', (selector, outermost, file) => {
  const element = model.element(selector);
  expect(String(elements.getOutermostTypeElement(element))).toBe(outermost);
  expect(elements.getFileObjectOf(element)!.getName()).toBe(file);
});

test('file objects of sources and of class files', () => {
  const fileOf = (selector: string) => compiled.elements.getFileObjectOf(compiled.element(selector))!;
  expect([fileOf('Helper').getKind(), fileOf('zoo.Shape').getKind()]).toEqual(['SOURCE', 'CLASS']);
  expect(fileOf('Helper').getCharContent()).toBe('class Main {} class Helper {}');
  expect(['Main', 'Helper'].map((name) => fileOf('Helper').isNameCompatible(name, 'SOURCE'))).toEqual([
    true,
    false,
  ]);
  expect(() => fileOf('zoo.Shape').getCharContent()).toThrow('is a class file and has no text');
  const unnamed = [compiled.elements.getPackageElement('')!, compiled.elements.getModuleElement('')!];
  expect([...unnamed, compiled.element('zoo')].map((e) => compiled.elements.getFileObjectOf(e))).toEqual([
    null,
    null,
    null,
  ]);
});

test.each([
  [model, 'Point#<init>(int)', true, true],
  [model, 'Point#<init>()', false, false],
  [model, 'Herd#<init>()', false, false],
  [compile('record R(int... xs) { R(int... xs) { this.xs = xs; } }'), 'R#<init>(int...)', true, false],
  [compile('record R<T>(T t) {}'), 'R#<init>(T)', true, false],
  [compiled, 'zoo.Shape.Box#<init>(T, long)', true, false],
] as const)('canonical and compact constructors (%#)', (home, selector, isCanonical, isCompact) => {
  expect(home.elements.isCanonicalConstructor(home.element(selector))).toBe(isCanonical);
  expect(home.elements.isCompactConstructor(home.element(selector))).toBe(isCompact);
});

test('accessors lead to their components', () => {
  expect(elements.recordComponentFor(model.element('Point#x()'))).toBe(model.element('Point#x'));
  expect(elements.recordComponentFor(model.element('Point#hashCode()'))).toBeNull();
});

test('the origin of elements, annotations and directives', () => {
  const [herd, module] = [model.element('Herd'), model.element('zoo.animals/')];
  for (const origins of [
    [model.element('Herd#<init>'), herd].map((element) => elements.getOrigin(element)),
    herd.getAnnotationMirrors().map((mirror) => elements.getOrigin(herd, mirror)),
    module
      .getDirectives()
      .slice(0, 2)
      .map((directive) => elements.getOrigin(module, directive)),
  ]) {
    expect(origins).toEqual(['MANDATED', 'EXPLICIT']);
  }
});

test('look-ups go by what a module can see', () => {
  const [ours, base] = [model.element('zoo.animals/'), model.element('java.base/')];
  expect([ours, base].map((from) => String(elements.getTypeElement(from, 'java.sql.Date')))).toEqual([
    'java.sql.Date',
    'null',
  ]);
  expect([ours, base].map((from) => String(elements.getPackageElement(from, 'zoo')))).toEqual([
    'zoo',
    'null',
  ]);
  expect(['zoo.Herd', 'java.awt.List', 'Herd'].map((name) => elements.getAllTypeElements(name).size)).toEqual(
    [1, 0, 0],
  );
  expect(elements.getAllPackageElements('zoo')).toEqual(new Set([model.element('zoo')]));
});

test.each<[ConstantValue, TypeKind | undefined, string]>([
  [true, undefined, 'true'],
  [7, undefined, '7'],
  [2 ** 31, undefined, '2.147483648E9'],
  [-0, undefined, '-0.0'],
  [7n, undefined, '7L'],
  ['é"\n', undefined, '"\\u00e9\\"\\n"'],
  ['a', 'DECLARED', '"a"'],
  ["'", 'CHAR', "'\\''"],
  [-1, 'BYTE', '(byte)0xff'],
  [7, 'SHORT', '(short)7'],
  [7, 'LONG', '7L'],
  [0.1, 'FLOAT', '0.1f'],
  [7, 'DOUBLE', '7.0'],
  [NaN, 'DOUBLE', '0.0/0.0'],
  [-Infinity, 'FLOAT', '-1.0f/0.0f'],
])('the constant %s of kind %s is %s', (value, kind, text) => {
  expect(elements.getConstantExpression(value, kind)).toBe(text);
});

test.each([[{}], [null], [128, 'BYTE'], [0.5, 'INT'], ['ab', 'CHAR'], [1, 'ARRAY'], [2n ** 63n]])(
  '%s is no constant of kind %s',
  (...args) => {
    expect(() => elements.getConstantExpression(...(args as [ConstantValue]))).toThrow(
      expect.objectContaining({ name: 'IllegalArgumentException' }),
    );
  },
);

test('printElements writes declarations, in the order given', () => {
  const printed = compile(java`
    /** Counts. */
    class A { static final long N = 6 * 7; @Deprecated <T> void m(T... ts) { return; } }
  `);
  let text = '';
  printed.elements.printElements(
    { write: (part) => (text += part) },
    printed.element('A#N'),
    printed.element('A'),
  );
  expect(text).toMatchInlineSnapshot(`
    "static final long N = 42L;
    /** Counts. */
    class A {
      A(); // implicit
      static final long N = 42L;

      @java.lang.Deprecated
      <T> void m(T... ts);
    }
    "
  `);
});
