// Holds our methods and constants against those of JDK 25's javax.lang.model and javax.annotation.processing.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as library from 'expect-java';
import { describe, expect, test } from 'vitest';
import { jdk25 } from '../support/machine.js';
import { needsJdk25 } from '../support/needs.js';
import { model } from './fixture.js';

const { compile, ElementFilter, SourceVersion } = library;
const platform = compile('class A {}', { release: 25 });
const classNamed = (name) => platform.elements.getTypeElement(name);
const isPublic = (member) => member.getModifiers().has('PUBLIC');

/** The names of the public methods of a class of JDK 25, less those that only `Object` and `Enum` declare. */
function methodsOf(name) {
  const methods = ElementFilter.methodsIn(platform.elements.getAllMembers(classNamed(name)));
  const own = methods.filter(
    (method) => isPublic(method) && String(method.getEnclosingElement()).startsWith('javax.'),
  );
  return [...new Set(own.map((method) => method.getSimpleName()))].sort();
}

function processingObjects() {
  const seen = {};
  const processor = {
    getSupportedAnnotationTypes: () => ['*'],
    init: (env) =>
      Object.assign(seen, { ProcessingEnvironment: env, Filer: env.getFiler(), Messager: env.getMessager() }),
    process: (_, round) => void Object.assign(seen, { RoundEnvironment: round }),
  };
  compile('class A {}', { processors: [processor] });
  return seen;
}

const herd = model.element('zoo.Herd');
const variable = herd.getTypeParameters()[0].asType();
const pens = model.element('zoo.Herd#pens');
const feed = model.element('zoo.Herd#feed');
const mirror = model.element('zoo.Pack').getAnnotationMirrors()[0];
const module = model.elements.getModuleOf(herd);
const directive = (kind) => module.getDirectives().find((one) => one.getKind() === kind);

const utilities = platform.elements.getPackageElement('javax.lang.model.util');
const visitorNames = utilities
  .getEnclosedElements()
  .map((type) => type.getSimpleName())
  .filter((name) => /Visitor|Scanner/.test(name));

const inPackage = (name, objects) =>
  Object.entries(objects).map(([type, object]) => [`javax.${name}.${type}`, object]);

const COUNTERPARTS = [
  ...inPackage('annotation.processing', processingObjects()),
  ...inPackage('lang.model.util', { Types: model.types, Elements: model.elements, ElementFilter }),
  ...inPackage('lang.model.element', {
    TypeElement: herd,
    ExecutableElement: feed,
    VariableElement: pens,
    TypeParameterElement: variable.asElement(),
    RecordComponentElement: model.element('zoo.Point').getRecordComponents()[0],
    PackageElement: herd.getEnclosingElement(),
    ModuleElement: module,
    AnnotationMirror: mirror,
    AnnotationValue: [...mirror.getElementValues().values()][0],
    'ModuleElement.RequiresDirective': directive('REQUIRES'),
    'ModuleElement.ExportsDirective': directive('EXPORTS'),
    'ModuleElement.OpensDirective': directive('OPENS'),
    'ModuleElement.UsesDirective': directive('USES'),
    'ModuleElement.ProvidesDirective': directive('PROVIDES'),
  }),
  ...inPackage('lang.model.type', {
    DeclaredType: herd.asType(),
    ErrorType: model.element('zoo.Herd#lost').asType(),
    ArrayType: pens.asType(),
    TypeVariable: variable,
    IntersectionType: variable.getUpperBound(),
    WildcardType: model.types.getWildcardType(),
    ExecutableType: feed.asType(),
    PrimitiveType: model.type('int'),
    NullType: model.types.getNullType(),
    NoType: feed.getReturnType(),
  }),
];

/** Only a real compiler can use a class file that a processor writes. */
const NOT_PORTED = ['createClassFile'];

test.each(COUNTERPARTS)('has every method of %s', (name, ours) => {
  const wanted = methodsOf(name).filter((method) => !NOT_PORTED.includes(method));
  expect(wanted.length).toBeGreaterThan(1);
  expect(wanted.filter((method) => typeof ours[method] !== 'function')).toEqual([]);
});

test('has every visitor, with every method that it implements', () => {
  const missing = visitorNames.flatMap((name) => {
    const methods = ElementFilter.methodsIn(
      platform.elements.getAllMembers(classNamed(`${utilities}.${name}`)),
    );
    return methods
      .filter(
        (method) =>
          /^(visit|scan|defaultAction)/.test(method.getSimpleName()) && !name.startsWith('Abstract'),
      )
      .map((method) => method.getSimpleName())
      .filter((method) => typeof library[name]?.prototype[method] !== 'function')
      .map((method) => `${name}.${method}`);
  });
  expect(visitorNames.length).toBeGreaterThan(50);
  expect([...visitorNames.filter((name) => !library[name]), ...missing]).toEqual([]);
});

test.each([
  'element.ElementKind',
  'element.Modifier',
  'element.NestingKind',
  'element.ModuleElement.DirectiveKind',
  'type.TypeKind',
  'util.Elements.Origin',
  'util.Elements.DocCommentKind',
  'SourceVersion',
])('has the constants of %s, in order', (name) => {
  const type = classNamed(`javax.lang.model.${name}`);
  const constants = type.getEnclosedElements().filter(({ kind }) => kind === 'ENUM_CONSTANT');
  const ours = Object.values(library[type.getSimpleName()]).filter((value) => typeof value === 'string');
  expect(ours).toEqual(constants.map(String));
});

test('has a function for each question to an ElementKind', () => {
  const questions = methodsOf('javax.lang.model.element.ElementKind').filter((name) => name.startsWith('is'));
  const answers = questions.map((name) => [
    name,
    Object.values(library.ElementKind).filter(library[`${name}Kind`]).length,
  ]);
  expect(Object.fromEntries(answers)).toEqual({
    isClass: 3,
    isDeclaredType: 5,
    isExecutable: 4,
    isField: 2,
    isInitializer: 2,
    isInterface: 2,
    isVariable: 7,
  });
});

test('SourceVersion knows the names of each release', () => {
  expect(SourceVersion.latestSupported()).toBe('RELEASE_25');
  expect(
    ['a.b', 'a.enum', 'a..b', '_', 'var.record', 'null'].filter((name) => SourceVersion.isName(name)),
  ).toEqual(['a.b', 'var.record']);
  expect([SourceVersion.isName('_', 'RELEASE_8'), SourceVersion.isKeyword('enum', 'RELEASE_4')]).toEqual([
    true,
    false,
  ]);
  expect(SourceVersion.isIdentifier('enum')).toBe(true);
  expect(() => SourceVersion.isKeyword('a', 17)).toThrow("a name such as 'RELEASE_17'");
});

describe('beside JDK 25', () => {
  needsJdk25();

  test('reflection finds the same methods as the tests above', () => {
    const names = COUNTERPARTS.map(([name]) => name);
    const binaryNames = names.map((name) => platform.elements.getBinaryName(classNamed(name)));
    const program = fileURLToPath(new URL('ListMethods.java', import.meta.url));
    const output = execFileSync(join(jdk25, 'bin/java'), [program, ...binaryNames], { encoding: 'utf8' });
    expect(output.trim().split(/\r?\n/)).toEqual(names.map((name) => methodsOf(name).join(' ')));
  });
});
