import { compile, ElementKind, isDeclaredType, isTypeElement, TypeKind } from 'expect-java';
import type * as api from 'expect-java';
import { describe, expect, test } from 'vitest';
import { FIXTURE_CLASSES } from '../classfile/support/class-bytes.js';
import { model } from './fixture.js';

const { types, elements } = model;
const herd = model.element('zoo.Herd');

describe('annotations as plain data', () => {
  test('getAnnotation gives every sort of value, defaults included', () => {
    expect(herd.getAnnotation('zoo.All')).toEqual({
      ...{ z: true, b: -1, c: 'c', s: 2, i: 3, j: 2n ** 60n, f: 0.5, d: 1e9, text: 't' },
      ...{ type: model.type('int[]'), kind: 'COW', tag: { value: 'inner' }, list: [1] },
    });
  });

  test.each([
    ['Herd', null, ['a', 'b']],
    ['Flock', null, ['a', 'b']],
    ['Pack', { value: 'c' }, ['c']],
    ['Point', null, []],
  ])('repeated and inherited ones on %s', (selector, single, all) => {
    for (const type of ['zoo.Tag', model.element('Tag')]) {
      expect(model.element(selector).getAnnotation(type)).toEqual(single);
      expect(model.element(selector).getAnnotationsByType(type)).toEqual(all.map((value) => ({ value })));
    }
  });

  test('only @Inherited ones are inherited, and a type has none of its class', () => {
    expect(model.element('Flock').getAnnotation('zoo.Tags')).toEqual({
      value: [{ value: 'a' }, { value: 'b' }],
    });
    expect(model.element('Flock').getAnnotation('zoo.All')).toBeNull();
    expect(herd.asType().getAnnotation('zoo.All')).toBeNull();
  });

  test('a name that is not on the class path is absent, but one that cannot be meant throws', () => {
    expect(herd.getAnnotation('com.acme.Other')).toBeNull();
    expect(() => herd.getAnnotation('All')).toThrow('takes a canonical name: zoo.All, not All');
    expect(() => herd.getAnnotation('zoo.Point')).toThrow('zoo.Point is not an annotation type');
  });
});

test('equals and hashCode go by what is meant, within one compilation', () => {
  const built = types.getDeclaredType(herd, model.type('Integer'));
  for (const [a, b] of [
    [built, model.element('Flock').getSuperclass()],
    [model.element('Flock#run'), model.element('Herd#run')],
  ] as const) {
    expect([a.equals(b), a.hashCode()]).toEqual([true, b.hashCode()]);
  }
  const others = [herd.asType(), model.element('Pack'), 'zoo.Herd', null, undefined];
  expect(others.filter((other) => herd.equals(other))).toEqual([]);
  expect(model.type('String').equals(compile([]).type('String'))).toBe(false);
});

test.each<[string, () => Iterable<unknown>]>([
  ['rootElements', () => model.rootElements],
  ['diagnostics', () => model.diagnostics],
  ['getEnclosedElements', () => herd.getEnclosedElements()],
  ['getAnnotationMirrors', () => herd.getAnnotationMirrors()],
  ['getInterfaces', () => herd.getInterfaces()],
  ['getModifiers', () => herd.getModifiers()],
  ['getTypeParameters', () => herd.getTypeParameters()],
  ['getTypeArguments', () => herd.asType().getTypeArguments()],
  ['getBounds', () => model.element('Herd<T>').getBounds()],
  ['getParameters', () => model.element('method Herd#feed').getParameters()],
  ['getParameterTypes', () => model.element('method Herd#feed').asType().getParameterTypes()],
  ['getRecordComponents', () => model.element('Point').getRecordComponents()],
  ['getDirectives', () => model.element('zoo.animals/').getDirectives()],
  ['getElementValues', () => herd.getAnnotationMirrors()[0]!.getElementValues()],
  ['getAllMembers', () => elements.getAllMembers(herd)],
  ['getAllModuleElements', () => elements.getAllModuleElements()],
])('a caller cannot change what %s gives', (_, get) => {
  const [given, size] = [get(), [...get()].length];
  if (Array.isArray(given)) expect(() => given.pop()).toThrow(TypeError);
  else (given as Set<unknown>).clear();
  expect(size).toBeGreaterThan(0);
  expect([...get()]).toHaveLength(size);
});

test('enums are their names, and guards take any value', () => {
  expect([herd.getKind(), herd.asType().getKind()]).toEqual([ElementKind.CLASS, TypeKind.DECLARED]);
  const values = [herd, herd.asType(), { kind: 'CLASS' }, null];
  expect(values.filter(isTypeElement)).toEqual([herd]);
  expect(values.filter(isDeclaredType)).toEqual([herd.asType()]);
});

describe('where the model departs from javac 17', () => {
  test('members are in source order, without initializers', () => {
    const type = compile('class A { int a; class B {} static {} void c() {} {} enum D {} A() {} }').element(
      'A',
    );
    expect(type.getEnclosedElements().join()).toBe('a,A.B,c(),A.D,A()');
  });

  test('implicit members of records and enums are mandated', () => {
    const origins = compile(
      'record R(int x, int y) { public int y() { return y; } } enum E { A } class C {}',
    );
    const explicit = origins.rootElements
      .flatMap((type) => [...type.getEnclosedElements()])
      .filter((member) => origins.elements.getOrigin(member) === 'EXPLICIT');
    expect(JSON.stringify(explicit)).toBe(
      '["RECORD_COMPONENT R#x","RECORD_COMPONENT R#y","METHOD R#y()","ENUM_CONSTANT E#A"]',
    );
  });

  test('the text of an annotated type is valid source', () => {
    const header = 'import java.lang.annotation.*; @Target(ElementType.TYPE_USE) @interface A {}';
    const typeOf = (text: string) =>
      String(compile(`${header} class C<T> { class I {} ${text} f; }`).element('C#f').asType());
    for (const [written, text] of [
      ['@A String', 'java.lang.@A String'],
      ['@A int @A [] []', '@A int @A [][]'],
      ['java.util.Map.@A Entry<@A ?, ? extends @A T>', 'java.util.Map.@A Entry<@A ?,? extends @A T>'],
      ['@A C<T>.@A I', '@A C<T>.@A I'],
    ] as const) {
      expect([typeOf(written), typeOf(text)]).toEqual([text, text]);
    }
  });

  test('type annotations are read from class files', () => {
    const compiled = compile([], { classpath: FIXTURE_CLASSES });
    const found: (readonly api.TypeMirror[])[] = [
      compiled.element('zoo.Herd').getInterfaces(),
      compiled.element('zoo.Herd<T>').getBounds(),
      compiled.element('method zoo.Herd#feed').getThrownTypes(),
      [compiled.element('zoo.Herd#byName').asType()],
    ];
    expect(found.map(String)).toEqual([
      'java.util.@zoo.Use RandomAccess',
      'java.lang.@zoo.Use Number',
      'java.io.@zoo.Use IOException',
      'java.util.Map<java.lang.String,? extends java.util.@zoo.Use List<T>>',
    ]);
    expect(found[0]![0]!.getAnnotation('zoo.Use')).toEqual({});
  });

  test('what is missing keeps its name, arguments and place', () => {
    const broken = compile(
      '@interface V { Class<?> value(); } @Gone @V(Lost.class) class A { q.Absent<String> f; }',
      { allowErrors: true },
    );
    const field = broken.element('A#f').asType() as api.ErrorType;
    expect([field.kind, String(field), field.getTypeArguments()]).toEqual([
      'ERROR',
      'q.Absent<java.lang.String>',
      [broken.type('String')],
    ]);
    expect(broken.element('A').getAnnotationMirrors().join()).toBe('@Gone,@V(Lost.class)');
    expect(broken.element('A').getAnnotation<{ value: api.TypeMirror }>('V')!.value.kind).toBe('ERROR');
  });
});
