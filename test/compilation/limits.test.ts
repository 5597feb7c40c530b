import { asSupertype, compile, findUnresolved, isSubtypeOf, LimitError } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { walk } from './walk.js';

const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i));
const lines = (count: number, make: (i: number) => string) => times(count, make).join('\n');
const nest = (depth: number, open: string, core: string, close: string) =>
  open.repeat(depth) + core + close.repeat(depth);
const codesOf = (source: string) => compile(source).diagnostics.map(({ code }) => code);

/** Compiles valid Java, and asks everything about its class Z. */
function walked(source: string) {
  const model = compile(source);
  walk(model, [model.element('Z')]);
  return model;
}

describe('long but flat input', () => {
  test('5,000 members', () => {
    const model = walked(`class Z { ${lines(5000, (i) => (i % 2 ? `int f${i};` : `void m${i}() {}`))} }`);
    expect(model.element('Z').getEnclosedElements()).toHaveLength(5001);
    expect(() => model.element('Z#other')).toThrow('... and 4993 more');
  });

  test('2,000 enum constants', () => {
    const model = walked(`enum Z { ${lines(2000, (i) => `C${i}${i % 10 ? '' : ' {}'},`)} }`);
    expect(model.element('Z#C1999').getKind()).toBe('ENUM_CONSTANT');
  });

  test.each([
    ['2,000 concatenations', `String C0 = ${times(2000, () => '"a"').join(' + ')};`, 'a'.repeat(2000)],
    [
      '2,000 constants that name the next',
      `${lines(2000, (i) => `int C${i} = Z.C${i + 1} + 1;`)} int C2000 = 0;`,
      2000,
    ],
    ['a cycle of 2,000 constants', lines(2000, (i) => `int C${i} = Z.C${(i + 1) % 2000};`), null],
    [
      'a chain of deep constants',
      `${lines(70, (i) => `int C${i} = ${nest(100, '(1+', `Z.C${i + 1}`, ')')};`)} int C70 = 0;`,
      7000,
    ],
  ])('%s', (_, members, value) => {
    expect(walked(`interface Z { ${members} }`).element('field Z#C0').getConstantValue()).toBe(value);
  });

  const classes = (n: number) => times(n, (i) => `class C${i + 1}<T> extends C${i}<T> {}`);
  const diamond = (i: number) =>
    `interface L${i}<T> extends C${i}<T> {} interface R${i}<T> extends C${i}<T> {} interface C${i + 1}<T> extends L${i}<T>, R${i}<T> {}`;
  test.each([
    ['500 superclasses', 'class', classes(500)],
    ['500 superclasses, subclass first', 'class', classes(500).reverse()],
    [
      '500 superinterfaces',
      'interface',
      times(500, (i) => `interface C${i + 1}<T> extends C${i}<T> {}`).reverse(),
    ],
    ['40 diamonds', 'interface', times(40, diamond)],
  ])('%s', (_, keyword, chain) => {
    const body = keyword === 'class' ? '{}' : ';';
    const model = walked(`${keyword} Z extends C${chain.length}<String> { @Override void m(String s) ${body} }
      ${chain.join('\n')} ${keyword} C0<T> { void m(T t) ${body} }`);
    expect(model.element('Z')).toBeSubtypeOf('C0<String>');
    expect(model.element('Z#m')).toOverride('C0#m');
    expect(() => expect(model.element('Z')).toBeSubtypeOf('Runnable')).toThrow(/^[^]{1,1000}$/);
  });

  test('300 superclasses that each override one method and overload another', () => {
    const link = (i: number) => `class C${i + 1} extends C${i} { void m() {} void put(C${i} c) {} }`;
    const model = walked(`class Z extends C300 {} class C0 {} ${lines(300, link)}`);
    expect(model.element('Z#m')).toOverride('C1#m');
  });

  test('5,000 superclasses', () => {
    const model = walked(
      `class Z extends C0 {} ${lines(5000, (i) => `class C${i} extends C${i + 1} {}`)} class C5000 {}`,
    );
    expect(model.element('Z')).toBeSubtypeOf('C5000');
  });
});

test('nesting just under the limit', () => {
  const depth = LIMITS.nestingDepth - 8;
  const list = (open: string, core: string) => nest(depth, `java.util.List<${open}`, core, '>');
  const model = walked(`class Z {
    ${list('', 'String')} exact; ${list('? extends ', 'Object')} upper; ${list('? super ', 'String')} lower;
    int${'[]'.repeat(255)} array;
    ${lines(depth, (i) => `class N${i}<T${i}> {`)} ${'}'.repeat(depth)}
  }`);
  expect(model.element('Z#exact')).toBeSubtypeOf(model.element('Z#upper').asType());
  expect(model.element('Z#upper')).not.toBeSubtypeOf(list('', 'String'));
});

test.each([
  [
    'a cycle of 1,000 classes',
    lines(1000, (i) => `class C${i} extends C${(i + 1) % 1000} {}`),
    'cyclic.inheritance',
  ],
  [
    'a cycle of 1,000 interfaces',
    lines(1000, (i) => `interface C${i} extends C${(i + 1) % 1000} {}`),
    'cyclic.inheritance',
  ],
  [
    'a cycle of 200 annotation types',
    lines(200, (i) => `@interface C${i} { C${(i + 1) % 200} v(); }`),
    'cyclic.annotation.element',
  ],
  [
    'a chain of 1,000 type variables',
    `class C0<${times(1000, (i) => `T${i} extends T${i + 1}`)}, T1000> {}`,
    'limit.generics',
  ],
  [
    'strings that double',
    `interface C0 { String S0 = "ab"; ${lines(60, (i) => `String S${i + 1} = S${i} + S${i};`)} }`,
    'limit.string',
  ],
  [
    'a wildcard over 40 sealed diamonds',
    `sealed interface C0 {} final class Last implements C40 {} class Box<T extends Runnable> { Box<? extends C0> box; }
     ${lines(40, (i) => `sealed interface L${i} extends C${i} {} sealed interface R${i} extends C${i} {} sealed interface C${i + 1} extends L${i}, R${i} {}`)}`,
    'not.within.bounds',
  ],
])('%s is one error', (_, source, code) => {
  const model = compile(source, { allowErrors: true });
  expect(model.diagnostics.map((diagnostic) => diagnostic.code)).toEqual([`compiler.err.${code}`]);
  if (code !== 'limit.string') walk(model, [model.element('C0')]);
});

describe('types that keep growing', () => {
  test.each(['C<X>', 'Pair<X, X>'])('expansive inheritance through %s ends in a clear error', (argument) => {
    const source = `interface N<X> {} interface Pair<X, Y> {} class C<X> implements N<N<? super C<${argument}>>> {}`;
    const model = compile(source);
    expect(model.type('C<String>')).toBeSubtypeOf('N');
    expect(() => isSubtypeOf(model.type('C<String>'), 'N<? super C<String>>')).toThrow(LimitError);
    expect(codesOf(`${source} class B<T extends N<? super C<String>>> { B<C<String>> b; }`)).toEqual([
      'compiler.err.limit.generics',
    ]);
  });

  const growing = (length: number, argument: string) =>
    compile(`class Z extends C${length}<String> {} class C0<T> {}
      ${lines(length, (i) => `class C${i + 1}<T> extends C${i}<${argument}> {}`)}`).element('Z');

  test('a supertype may have 500 levels', () => {
    expect(String(asSupertype(growing(500, 'C0<T>'), 'C0'))).toBe(nest(501, 'C0<', 'java.lang.String', '>'));
  });

  test.each([
    [LIMITS.typeDepth + 1, 'T[]', `past ${LIMITS.typeDepth} levels`],
    [60, 'java.util.Map<T, T>', `past ${LIMITS.typeLength} characters`],
  ])('%i classes that pass on %s meet a limit', (length, argument, message) => {
    expect(() => asSupertype(growing(length, argument), 'C0')).toThrow(message);
  });

  test('the defaults of an annotation that contains itself meet a limit', () => {
    const model = compile('@A class Z {} @interface A { A again() default @A; }', { allowErrors: true });
    expect(() => model.element('Z').getAnnotation('A')).toThrow(LimitError);
  });
});

test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary name', (name) => {
  const element = name === 'toString' ? 'valueOf' : name;
  const model = compile([
    `module ${name} { exports ${name}; }`,
    `package ${name};
     @interface Mark { int ${element}() default 1; }
     enum Kind { ${name} }
     @Mark(${element} = ${name}.${name} + 1) public class ${name} {
       static final int ${name} = 1;
       <${name}> void ${name}(${name} ${name}) {}
     }`,
  ]);
  walk(model);
  const type = model.element(`${name}.${name}`);
  expect(Object.entries(type.getAnnotation(`${name}.Mark`)!)).toEqual([[element, 2]]);
  expect(type).toHaveAnnotation('Mark', { [element]: 2 });
  expect(type).not.toHaveAnnotation('Mark', { [element]: 3 });
  expect(model.element(`${name}#${name}(${name})#${name}`).getKind()).toBe('PARAMETER');
  expect(model.element(`Kind#${name}`).getKind()).toBe('ENUM_CONSTANT');
  const without = compile(`class A { ${name} f; }`, { allowErrors: true });
  expect(findUnresolved(without.element('A')).map(({ type }) => String(type))).toEqual([name]);
  expect(() => without.type(name)).toThrow(`Cannot find the type ${name}.`);
  expect(() => compile('', { [name]: true })).toThrow(`no option '${name}'`);
});

test('a name of very many parts is refused', () => {
  const name = Array(20_000).fill('a').join('.');
  expect(compile(`class A { ${name} f; }`).diagnostics).toMatchObject([
    { code: 'compiler.err.limit.name.parts' },
  ]);
  expect(() => compile('class A {}').type(name)).toThrow('at most 1000 parts');
});

test('a long cycle of annotation types is one error', () => {
  const types = Array.from({ length: 3000 }, (_, i) => `@interface A${i} { A${(i + 1) % 3000} next(); }`);
  expect(compile(types.join('\n')).diagnostics).toMatchObject([
    { code: 'compiler.err.cyclic.annotation.element', line: 1 },
  ]);
});
