import * as api from 'expect-java';
import { describe, expect, test } from 'vitest';
import { model } from './fixture.js';

const { types, elements } = model;
const typeOf = (selector: string) => model.element(selector).asType();
const directives = model.element('zoo.animals/').getDirectives();
const values = [
  ...elements.getElementValuesWithDefaults(model.element('Herd').getAnnotationMirrors()[1]!).values(),
];

interface Visitable {
  accept(visitor: object, p: unknown): unknown;
}

/** Asserts that each subject reaches its method, in a plain visitor and in the ready-made ones, and what else happens. */
function expectDispatch(
  subject: Visitable,
  method: string,
  Simple: new (value: string) => object,
  argument: unknown = subject,
) {
  const echo = { [method]: (...args: unknown[]) => args };
  expect(subject.accept(echo, 'p')).toEqual([argument, 'p']);
  expect(subject.accept(Object.assign(new Simple('default'), echo), 'p')).toEqual([argument, 'p']);
  expect(subject.accept(new Simple('default'), 'p')).toBe('default');
  expect(subject.accept(Object.assign(new Simple(''), { defaultAction: echo[method] }), 'p')).toEqual([
    argument,
    'p',
  ]);
  expect(subject.accept({ visitUnknown: echo[method] }, 'p')).toEqual([subject, 'p']);
}

function expectKindDispatch(subject: Visitable, method: string, Kind: new (value: string) => object) {
  expect(subject.accept(Object.assign(new Kind('default'), { [method]: () => 'own' }), null)).toBe('own');
  expect(subject.accept(new Kind('default'), null)).toBe('default');
}

test.each([
  ['zoo.animals/', 'visitModule', ''],
  ['zoo', 'visitPackage', ''],
  ['Herd', 'visitType', 'AsClass'],
  ['Kind', 'visitType', 'AsEnum'],
  ['Keeper', 'visitType', 'AsInterface'],
  ['Point', 'visitType', 'AsRecord'],
  ['Tag', 'visitType', 'AsAnnotationType'],
  ['Herd#pens', 'visitVariable', 'AsField'],
  ['Kind#COW', 'visitVariable', 'AsEnumConstant'],
  ['Herd#feed#food', 'visitVariable', 'AsParameter'],
  ['Herd#run', 'visitExecutable', 'AsMethod'],
  ['Herd#<init>', 'visitExecutable', 'AsConstructor'],
  ['Herd<T>', 'visitTypeParameter', ''],
  ['Point#x', 'visitRecordComponent', ''],
])('the element %s goes to %s%s', (selector, method, kind) => {
  expectDispatch(model.element(selector), method, api.SimpleElementVisitor14);
  expectKindDispatch(model.element(selector), method + kind, api.ElementKindVisitor14);
});

test.each<[api.TypeMirror, string, string]>([
  ...['Boolean', 'Byte', 'Short', 'Int', 'Long', 'Char', 'Float', 'Double'].map(
    (name): [api.TypeMirror, string, string] => [
      model.type(name.toLowerCase()),
      'visitPrimitive',
      `As${name}`,
    ],
  ),
  [types.getNullType(), 'visitNull', ''],
  [typeOf('Herd#pens'), 'visitArray', ''],
  [typeOf('Herd'), 'visitDeclared', ''],
  [typeOf('Herd#lost'), 'visitError', ''],
  [typeOf('Herd<T>'), 'visitTypeVariable', ''],
  [model.type('?'), 'visitWildcard', ''],
  [typeOf('Herd#run'), 'visitExecutable', ''],
  [model.element('Herd<T>').asType().getUpperBound(), 'visitIntersection', ''],
  [model.type('void'), 'visitNoType', 'AsVoid'],
  [types.getNoType('NONE'), 'visitNoType', 'AsNone'],
  [typeOf('zoo'), 'visitNoType', 'AsPackage'],
  [typeOf('zoo.animals/'), 'visitNoType', 'AsModule'],
])('the type %s goes to %s%s', (type, method, kind) => {
  expectDispatch(type, method, api.SimpleTypeVisitor14);
  expectKindDispatch(type, method + kind, api.TypeKindVisitor14);
});

test('each annotation value goes to its method, with its content', () => {
  const methods =
    'Boolean Byte Char Short Int Long Float Double String Type EnumConstant Annotation Array'.split(' ');
  expect(values).toHaveLength(methods.length);
  values.forEach((value, i) =>
    expectDispatch(value, `visit${methods[i]}`, api.SimpleAnnotationValueVisitor14, value.getValue()),
  );
});

test('each directive goes to its method', () => {
  const visitor: api.DirectiveVisitor<string, string> = {
    visitRequires: (d, p) => `${p}${d.getDependency()} ${d.isTransitive()} ${d.isStatic()}`,
    visitExports: (d) => `${d.getPackage()} ${d.getTargetModules()}`,
    visitOpens: (d) => `${d.getPackage()} ${d.getTargetModules()}`,
    visitUses: (d) => `${d.getService()}`,
    visitProvides: (d) => `${d.getService()} ${d.getImplementations()}`,
  };
  expect(directives.map((directive) => directive.accept(visitor, '>'))).toEqual([
    '>java.base false false',
    '>java.sql true false',
    'zoo null',
    'zoo java.sql',
    'java.lang.Runnable',
    'java.lang.Runnable zoo.Herd',
  ]);
});

describe.each([
  ['Element', model.element('Herd'), class extends api.AbstractElementVisitor14<void> {}],
  ['Type', model.type('int'), class extends api.AbstractTypeVisitor14<void> {}],
  ['AnnotationValue', values[0]!, class extends api.AbstractAnnotationValueVisitor14<void> {}],
  ['Directive', directives[0]!, Object],
] as const)('a visitor with no method for a %s', (sort, subject: Visitable, Abstract) => {
  test.each([{}, new Abstract()])('throws the exception of that sort (%#)', (visitor) => {
    const name = `Unknown${sort}Exception` as const;
    const carriesBoth = (error: api.UnknownEntityException<unknown>) =>
      error instanceof api[name] &&
      error.name === name &&
      error.getArgument() === 'p' &&
      error[`getUnknown${sort}`]() === subject;
    expect(() => subject.accept(visitor, 'p')).toThrow(expect.toSatisfy(carriesBoth));
  });
});

test.each([
  [api.ElementScanner14, 'T pens name COW lost U food grams'],
  [api.ElementScanner8, 'pens name COW lost food grams'],
])('a scanner goes through members in order (%#)', (Scanner, expected) => {
  const note = (e: api.Element, names: string[]) => names.push(e.getSimpleName());
  const scanner = Object.assign(new Scanner<unknown, string[]>(), {
    visitVariable: note,
    visitTypeParameter: note,
  });
  const names: string[] = [];
  scanner.scan([model.element('Herd')], names);
  expect(names.join(' ')).toBe(expected);
  expect(new Scanner('default').scan(model.element('zoo.animals/'))).toBe('default');
  expect(new Scanner().visit(model.element('Point'))).toBeNull();
});

test.each([
  ['fieldsIn', 'COW,x'],
  ['recordComponentsIn', 'x'],
  ['constructorsIn', 'Kind(),Point(int),Point()'],
  ['methodsIn', 'values(),valueOf(java.lang.String)'],
  ['typesIn', 'zoo.Herd,zoo.Flock,zoo.Pack,zoo.Point,zoo.Tag,zoo.Tags,zoo.All'],
  ['packagesIn', 'zoo'],
  ['modulesIn', 'zoo.animals'],
  ['requiresIn', 'requires java.base,requires transitive java.sql'],
  ['exportsIn', 'exports zoo'],
  ['opensIn', 'opens zoo to java.sql'],
  ['usesIn', 'uses java.lang.Runnable'],
  ['providesIn', 'provides java.lang.Runnable with zoo.Herd'],
] as const)('ElementFilter.%s', (name, expected) => {
  const ofPoint = model
    .element('Point')
    .getEnclosedElements()
    .filter(({ kind }) => kind !== 'METHOD');
  const all = [
    ...model.rootElements,
    ...model.element('Kind').getEnclosedElements(),
    ...ofPoint,
    ...directives,
  ];
  const filter = api.ElementFilter[name] as (items: Iterable<unknown>) => unknown[];
  expect(filter(all).join()).toBe(expected);
  expect(filter(new Set(all))).toEqual(new Set(filter(all)));
});
