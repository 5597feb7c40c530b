import { describe, expect, test } from 'vitest';
import { membersOf, showType, unitOf } from './support.js';

const dotted = (name) => name.map((part) => part.name).join('.');
const initializerOf = (expression: string) => membersOf(`int x = ${expression};`)[0].initializer;

function show(node): string {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return dotted(node.name);
    case 'parenthesized':
      return `paren(${show(node.operand)})`;
    case 'unary':
      return node.operator + show(node.operand);
    case 'cast':
      return `cast(${showType(node.type)}, ${show(node.operand)})`;
    case 'binary':
      return `[${show(node.first)}${node.rest.map((step) => ` ${step.operator} ${show(step.operand)}`).join('')}]`;
    case 'conditional':
      return `if(${[node.condition, node.whenTrue, node.whenFalse].map(show).join(', ')})`;
    case 'classLiteral':
      return `class(${showType(node.type)})`;
    case 'arrayInitializer':
      return `{${node.elements.map(show)}}`;
    case 'annotation':
      return `@${dotted(node.name)}(${node.values.map(({ name, value }) => `${name}=${show(value)}`)})`;
    default:
      return `deferred ${node.of}`;
  }
}

describe('declarations', () => {
  test('a unit', () => {
    const text = '/** P */ @X package a.b; import static c.D.*; ; import e.F; ; class G {} ; @interface H {}';
    const unit = unitOf(text);
    expect(unit.package).toMatchObject({ doc: '/** P */', at: text.indexOf('package'), annotations: [{}] });
    expect(unit.imports.map((each) => [dotted(each.name), each.isStatic, each.starDotAt])).toEqual([
      ['c.D', true, text.indexOf('.*')],
      ['e.F', false, null],
    ]);
    expect(unit.classes.map(({ kind, name, modifiers }) => [kind, name, modifiers])).toEqual([
      ['class', 'G', []],
      ['annotation', 'H', []],
    ]);
  });

  test('a module', () => {
    const { module } = unitOf('open module a.b { requires static transitive c; provides d.E with F, g.H; }');
    expect([dotted(module.name), module.modifiers]).toEqual(['a.b', ['open']]);
    expect(
      module.directives.map((d) => [d.kind, d.modifiers, dotted(d.name), d.targets.map(dotted)]),
    ).toEqual([
      ['requires', ['static', 'transitive'], 'c', []],
      ['provides', [], 'd.E', ['F', 'g.H']],
    ]);
  });

  test('a class', () => {
    const text =
      '/** old */ /** new */ // c\nsealed @X class A<@Y T extends B & int> extends C<T> implements D, E[] permits f.G {}';
    const [type] = unitOf(text).classes;
    expect(type).toMatchObject({
      doc: '/** new */',
      modifiers: ['sealed'],
      start: text.indexOf('sealed'),
      keywordAt: text.indexOf('class'),
      at: text.indexOf('A<'),
      bodyAt: text.indexOf('{'),
      end: text.length,
      typeParameters: [{ name: 'T', at: text.indexOf('@Y'), annotations: [{}] }],
    });
    const types = [...type.typeParameters[0].bounds, type.superclass, ...type.interfaces, ...type.permits];
    expect(types.map(showType)).toEqual(['B', 'int', 'C<T>', 'D', 'array(E)', 'f.G']);
  });

  test('a record and an enum', () => {
    const [record, enumeration] = membersOf(
      'record R(@X int a, B... c) { R {} } enum E { F(1, 2) { int g; }, H; static {} }',
    );
    expect(
      record.components.map((c) => [c.name, showType(c.type), c.isVarArgs, c.annotations.length]),
    ).toEqual([
      ['a', 'int', false, 1],
      ['c', 'array(B)', true, 0],
    ]);
    expect(record.members).toMatchObject([{ kind: 'compactConstructor', name: 'R', body: {} }]);
    expect(enumeration.members).toMatchObject([
      { kind: 'enumConstant', name: 'F', arguments: [{}, {}], body: { members: [{ name: 'g' }] } },
      { kind: 'enumConstant', name: 'H', arguments: [], body: null },
      { kind: 'initializer', modifiers: ['static'] },
    ]);
  });

  test('a method', () => {
    const [method] = membersOf(
      '@X default <T> @Y int m(@Z A B.this, final int p[], int @P [] @Q ... q)[] throws @R E default 1;',
    );
    expect(method).toMatchObject({ modifiers: ['default'], body: null, defaultValue: { value: '1' } });
    expect(method.annotations.map(show)).toEqual(['@X()', '@Y()']);
    expect(method.receiver).toMatchObject({ name: 'B.this', annotations: [{}] });
    const types = [method.returnType, ...method.parameters.map(({ type }) => type), ...method.throws];
    expect(types.map(showType)).toEqual(['array(int)', 'array(int)', '@P array(@Q array(int))', '@R E']);
  });

  test('a constructor without a body', () => {
    expect(membersOf('<T> A();')).toMatchObject([{ kind: 'constructor', typeParameters: [{}], body: null }]);
  });

  test.each([
    ['int @A [] @B [] x @C []', '@C array(@A array(@B array(int)))'],
    [
      'a.@A Map<K, @B V>.@C Entry<@D int[], @E ? super @F T> x',
      'a.@A Map<K,@B V>.@C Entry<array(@D int),@E ? super @F T>',
    ],
  ])('the type of %s', (field, type) => {
    expect(showType(membersOf(`${field};`)[0].type)).toBe(type);
  });

  test('annotation values', () => {
    const [{ annotations }] = membersOf('@A(1, b = {{2}, @c.D(e = F.class),}) @G({}) int x;');
    expect(annotations.map(show)).toEqual(['@A(null=1,b={{2},@c.D(e=class(F))})', '@G(null={})']);
  });
});

test.each([
  ['1 + 2 * 3 - 4', '[1 + [2 * 3] - 4]'],
  ['1 * 2 + 3 << 4 >>> 5 >> 6', '[[[1 * 2] + 3] << 4 >>> 5 >> 6]'],
  ['a || b && c | d ^ e & f == g <= h', '[a || [b && [c | [d ^ [e & [f == [g <= h]]]]]]]'],
  ['(int) -a.b + (c) - (String) d', '[cast(int, -a.b) + paren(c) - cast(String, d)]'],
  ['a ? ~1 : b ? !c : +2', 'if(a, ~1, if(b, !c, +2))'],
  ['a.B[][].class', 'class(array(array(a.B)))'],
  ['void.class', 'class(void)'],
  ['new int[] {1}', 'deferred newArray'],
  ['1 + a() * (b = 2)', '[1 + [deferred call * paren(deferred assignment)]]'],
  ['A.super.a', 'deferred fieldAccess'],
  ['() -> 1', 'deferred lambda'],
])('the expression %s', (expression, tree) => {
  expect(show(initializerOf(expression))).toBe(tree);
});

test.each([
  ['0xFFFF_FFFF', 'int', '-1'],
  ['0b101', 'int', '5'],
  ['0_17', 'int', '15'],
  ['0x8000000000000000L', 'long', '-9223372036854775808'],
  ['0.1f', 'float', String(Math.fround(0.1))],
  // Just past a tie, which a double cannot tell from the tie.
  ['1.00000005960464477539062500001f', 'float', String(1 + 2 ** -23)],
  ['1.000000059604644775390625f', 'float', '1'],
  ['1.4e-45f', 'float', String(2 ** -149)],
  ['0x1.8p1', 'double', '3'],
  ['0x0.0000000000001P-1022', 'double', '5e-324'],
  ['0x1.fffffffffffffP+1023', 'double', String(Number.MAX_VALUE)],
  ['0e999f', 'float', '0'],
  ['1d', 'double', '1'],
  [String.raw`'\377'`, 'char', '\xff'],
  [String.raw`"\s\\n\477\u0041\u005cn"`, 'String', " \\n'7A\n"],
  ['"""  \r\n    a  \r\n\r\n      b\\\n    c\\s\n   """', 'String', ' a\n\n   b c \n'],
  ['"""\n  "a" \\""" b"""', 'String', '"a" """ b'],
  ['null', 'null', 'null'],
  ['true', 'boolean', 'true'],
])('the literal %j', (text, type, value) => {
  expect(initializerOf(text)).toMatchObject({ kind: 'literal', type, value });
});
