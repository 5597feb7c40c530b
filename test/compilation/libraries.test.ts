import { ClassPathError, compile, findUnresolved, type Compilation } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { FIXTURE_CLASSES, fixtureBytes } from '../classfile/support/class-bytes.js';
import { scratch } from '../classfile/support/scratch.js';
import { zipBytes } from '../classfile/support/zip-bytes.js';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { walk } from './walk.js';

const SHAPES = ['zoo/Shape', 'zoo/Shape$Box', 'zoo/Shape$Dot', 'zoo/Tag'];
const USER = 'package app; class Main { zoo.Shape.Box<String> box; }';
const jarOf = (names: string[]) =>
  zipBytes(Object.fromEntries(names.map((name) => [`${name}.class`, fixtureBytes(name)])));
const codesOf = ({ diagnostics }: Compilation) =>
  diagnostics.map(({ code }) => code.replace('compiler.err.', ''));

test('a folder, a jar and a wildcard give the same classes', () => {
  const at = scratch({ 'lib/shapes.jar': jarOf(SHAPES) });
  for (const classpath of [FIXTURE_CLASSES, [at('lib/shapes.jar')], at('lib/*')]) {
    expect(compile(USER, { classpath }).element('Main#box')).toBeSubtypeOf('zoo.Shape');
  }
  expect(codesOf(compile(USER))).toEqual(['doesnt.exist']);
  expect(() => compile(USER, { classpath: at('other.jar') })).toThrow(ClassPathError);
});

test('a class that a jar names and lacks is an error type', () => {
  const at = scratch({ 'shapes.jar': jarOf(['zoo/Shape', 'zoo/Shape$Box']) });
  const model = compile(USER, { classpath: at('shapes.jar') });
  walk(model, [model.element('zoo')]);
  expect(new Set(findUnresolved(model.element('zoo.Shape')).map(({ type }) => String(type)))).toEqual(
    new Set(['zoo.Shape.Dot', 'zoo.Tag']),
  );
});

test.each([
  ['zoo.animals', ['module-info', ...SHAPES], false],
  ['big.shapes', SHAPES, true],
])('with a module-info, a jar is the module %s', (name, classes, isAutomatic) => {
  const classpath = scratch({ 'big-shapes-1.0.jar': jarOf(classes) })('*');
  const { elements } = compile([`module app { requires ${name}; }`, USER], { classpath });
  const module = elements.getModuleOf(elements.getTypeElement('zoo.Shape')!)!;
  expect([String(module), elements.isAutomaticModule(module)]).toEqual([name, isAutomatic]);
  expect(elements.getFileObjectOf(module) === null).toBe(isAutomatic);
  expect(codesOf(compile(['module app {}', USER], { classpath }))).toEqual(['package.not.visible']);
  const plain = compile(USER, { classpath });
  expect(plain.elements.getModuleOf(plain.element('zoo.Shape'))!.isUnnamed()).toBe(true);
});

test('a source shadows a library class in its own compilation only', () => {
  const shadowing = () =>
    compile('package java.util; public interface RandomAccess extends Runnable {}', { allowErrors: true });
  expect(compile([]).type('java.util.ArrayList')).not.toBeSubtypeOf('Runnable');
  expect(shadowing().type('java.util.ArrayList')).toBeSubtypeOf('Runnable');
  expect(compile([]).type('java.util.ArrayList')).not.toBeSubtypeOf('Runnable');
});

describe('an installed JDK', () => {
  needsJdk();

  test.each([
    [undefined, true, 'java.base'],
    [11, false, 'java.base'],
    [8, false, 'null'],
  ])('release %s', (release, hasRecord, module) => {
    const model = compile('class A extends java.util.ArrayList<String> {}', { jdk: jdk17!, release });
    walk(model);
    expect(model.element('A')).toBeSubtypeOf('Iterable<String>');
    expect(model.elements.getTypeElement('java.lang.Record') !== null).toBe(hasRecord);
    expect(String(model.elements.getModuleOf(model.element('String')))).toBe(module);
    expect(model.elements.getAllModuleElements().size === 0).toBe(module === 'null');
  });

  test('a release that it lacks is refused', () => {
    expect(() => compile([], { jdk: jdk17!, release: 99 })).toThrow('cannot supply release 99');
  });
});
