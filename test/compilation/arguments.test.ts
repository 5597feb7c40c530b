import * as api from 'expect-java';
import { expect, test } from 'vitest';

const model = api.compile('@Deprecated class A {}');
const [element, type] = [model.element('A'), model.type('A')];
const [mirror] = element.getAnnotationMirrors();

/** Calls a function as JavaScript could. */
const call = (target: object, name: string, args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(target, name), target, args);

test.each<[object, string, unknown[], string]>([
  [api, 'compile', [], 'compile expects sources that are Java text or { path, content }'],
  [api, 'compile', [{ path: 'A.java', content: Buffer.of() }], 'with two strings'],
  [api, 'compile', ['src/A.java'], 'sourceFile reads it from a path'],
  [
    api,
    'compile',
    ['class A {}', 'class B {}'],
    "compile expects an object of options, but got 'class B {}'",
  ],
  [api, 'compile', ['', { classPath: [] }], "no option 'classPath'. Did you mean classpath?"],
  [api, 'compile', ['', { classpath: [1] }], "'classpath' to be a path or an array of paths"],
  [api, 'compile', ['', { release: '17' }], "'release' to be a whole number"],
  [api, 'compile', ['', { allowErrors: 1 }], "'allowErrors' to be true or false"],
  [api, 'compile', ['', { bodies: true }], "'bodies' to be 'skip', 'syntax' or 'check'"],
  [api, 'java', ['class A {}'], 'to be used as a tag'],
  [api, 'sourceFile', [], 'a path or a file URL'],
  [api, 'sourceDir', ['.', { encodng: 'utf-8' }], 'Did you mean encoding?'],
  [api, 'sourceFile', [new URL(import.meta.url), { encoding: 'klingon' }], "Unknown encoding 'klingon'"],
  [api, 'isSubtypeOf', ['A', 'Object'], 'a type, or a variable or class that has one'],
  [api, 'isExactTypeOf', [type, 1], 'type text or a TypeMirror'],
  [api, 'asSupertype', [type, 'int'], 'a class or interface to look for'],
  [api, 'getLocalAndInheritedMethods', [model.type('int')], 'a class or its type'],
  [api, 'findUnresolved', [type], 'an Element, but got the TypeMirror DECLARED A'],
  [model, 'type', [type], 'a type as Java text'],
  [model, 'type', ['A', 1], 'an Element'],
  [model, 'element', [], 'a selector'],
  [
    model.types,
    'isSubtype',
    [element, type],
    'Types.isSubtype expects a TypeMirror, but got the Element CLASS A',
  ],
  [model.elements, 'getOrigin', [1, mirror], 'an Element'],
  [element, 'accept', [() => 1], 'a visitor object'],
  [element, 'getAnnotation', [type], 'canonical name or TypeElement'],
  [api.ElementFilter, 'methodsIn', [element], 'an array or set of elements'],
  [new api.ElementScanner(), 'scan', ['A'], 'an Element or several'],
  [new api.SimpleElementVisitor(), 'visit', [type], 'an Element'],
  [new api.SimpleTypeVisitor(), 'visit', [element], 'a TypeMirror'],
  [new api.SimpleAnnotationValueVisitor(), 'visit', [1], 'an AnnotationValue'],
])('a wrong argument gets a TypeError (%#)', (target, name, args, message) => {
  expect(() => call(target, name, args)).toThrow(TypeError);
  expect(() => call(target, name, args)).toThrow(message);
});

const WITHOUT_OBJECTS = ['constructor', 'getNullType', 'getAllModuleElements', 'getConstantExpression'];

test.each([model.types, model.elements])('every method checks its arguments (%#)', (target) => {
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(target)).filter(
    (name) => !WITHOUT_OBJECTS.includes(name),
  );
  expect(names.length).toBeGreaterThan(15);
  for (const name of names) {
    expect(() => call(target, name, [{}, {}]), name).toThrow(
      new RegExp(`^\\w+\\.${name} expects .*, but got \\{\\}$`),
    );
    if (name !== 'getWildcardType')
      expect(() => call(target, name, [null, null]), name).toThrow(api.NullPointerException);
  }
});

test('a mirror of another compilation is refused', () => {
  const other = api.compile('class A {}');
  for (const use of [
    () => other.types.isSameType(other.type('A'), type),
    () => other.elements.getAllMembers(element),
    () => other.elements.getOrigin(other.element('A'), mirror!),
    () => other.type('A', element),
    () => api.isSubtypeOf(other.type('A'), type),
  ]) {
    expect(use).toThrow('belongs to another compilation');
  }
});

test("bodies: 'skip' passes over what is inside a body", () => {
  const source = 'class A { void m() { int = ; } }';
  expect([
    api.compile(source).diagnostics.length,
    api.compile(source, { bodies: 'skip' }).diagnostics.length,
  ]).toEqual([1, 0]);
});
