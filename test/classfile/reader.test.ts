import { describe, expect, it } from 'vitest';
import { readClassFile } from '../../src/classfile/reader/read-class-file.js';
import { classBytes, fixtureBytes, u2 } from './support/class-bytes.js';
import { expectRefusal } from './support/scratch.js';

const read = (bytes: Uint8Array) => readClassFile(bytes, 'here/A.class');
const fixture = (name: string) => read(fixtureBytes(name));
const marker = (name: string) => ({ descriptor: `Lzoo/${name};`, values: [] });

describe("javac's class files", () => {
  const herd = fixture('zoo/Herd');
  const method = (name: string) => herd.methods.find((candidate) => candidate.name === name)!;

  it('have a header', () => {
    expect(herd).toMatchObject({
      name: 'zoo/Herd',
      access: 0x0421,
      superName: 'java/util/ArrayList',
      interfaces: ['java/util/RandomAccess'],
      signature: '<T:Ljava/lang/Number;>Ljava/util/ArrayList<TT;>;Ljava/util/RandomAccess;',
      deprecated: true,
      annotations: [{ descriptor: 'Ljava/lang/Deprecated;', values: [['since', { tag: 's', value: '2' }]] }],
      recordComponents: null,
      module: null,
    });
    expect(herd.innerClasses).toContainEqual({
      name: 'zoo/Herd$Calf',
      outerName: 'zoo/Herd',
      simpleName: 'Calf',
      access: 0x0004,
    });
  });

  it('have constants, with strings in modified UTF-8', () => {
    expect(Object.fromEntries(herd.fields.map(({ name, constant }) => [name, constant]))).toEqual({
      LONG: -(2n ** 63n),
      NAN: NaN,
      ZERO: -0,
      TENTH: Math.fround(0.1),
      YES: 1,
      TEXT: '\0é€🐄\ud800',
      byName: null,
    });
  });

  it('have parameter names in local-variable tables, where a long or double takes two slots', () => {
    const names = (name: string) => method(name).parameters.map((parameter) => parameter.name);
    expect(['feed', 'count', 'rest'].map(names)).toEqual([['grams', 'food'], ['share', 'heads'], []]);
  });

  it('have thrown types, and visible and invisible parameter annotations', () => {
    expect(method('feed').exceptions).toEqual(['java/io/IOException']);
    expect(method('feed').parameterAnnotations).toEqual([
      [],
      [marker('Herd$Hidden'), { descriptor: 'Lzoo/Tag;', values: [['size', { tag: 'J', value: 2n }]] }],
    ]);
  });

  it('have type annotations', () => {
    const use = { index: 0, boundIndex: 0, path: '', annotation: marker('Use') };
    expect(herd.typeAnnotations).toEqual([
      { ...use, target: 0x10 },
      { ...use, target: 0x11 },
    ]);
    expect(herd.fields.at(-1)!.typeAnnotations).toEqual([{ ...use, target: 0x13, path: '1;*' }]);
    expect(method('feed').typeAnnotations).toEqual([{ ...use, target: 0x17 }]);
  });

  it('have defaults of every kind', () => {
    const forRemoval = ['forRemoval', { tag: 'Z', value: 1 }];
    expect(fixture('zoo/Tag').methods.map(({ defaultValue }) => defaultValue)).toEqual([
      { tag: 'J', value: 2n ** 60n },
      { tag: 'C', value: 120 },
      { tag: '[', values: ['a', 'b'].map((value) => ({ tag: 's', value })) },
      { tag: 'c', descriptor: '[I' },
      { tag: 'e', descriptor: 'Ljava/lang/annotation/ElementType;', name: 'FIELD' },
      { tag: '@', annotation: { descriptor: 'Ljava/lang/Deprecated;', values: [forRemoval] } },
    ]);
  });

  it('have records and permitted subclasses', () => {
    expect(fixture('zoo/Shape').permittedSubclasses).toEqual(['zoo/Shape$Dot', 'zoo/Shape$Box']);
    expect(fixture('zoo/Shape$Dot').recordComponents).toEqual([]);
    expect(fixture('zoo/Shape$Box').recordComponents).toMatchObject([
      { name: 'content', descriptor: 'Ljava/lang/Object;', signature: 'TT;', annotations: [marker('Tag')] },
      { name: 'size', descriptor: 'J', signature: null, annotations: [] },
    ]);
  });

  it('have modules', () => {
    expect(fixture('module-info').module).toEqual({
      name: 'zoo.animals',
      flags: 0,
      requires: [
        { name: 'java.base', flags: 0x8000 },
        { name: 'java.sql', flags: 0x0060 },
      ],
      exports: [{ name: 'zoo', flags: 0, to: [] }],
      opens: [{ name: 'zoo', flags: 0, to: ['java.sql'] }],
      uses: ['zoo/Shape'],
      provides: [{ service: 'zoo/Shape', implementations: ['zoo/Shape$Dot'] }],
    });
  });
});

describe("other compilers' class files", () => {
  it('may be of a newer version, with unknown attributes', () => {
    expect(read(classBytes('A', { major: 99, attributes: () => ({ Future: [1, 2, 3] }) })).name).toBe('A');
  });

  it('may have a Synthetic attribute for the flag', () => {
    expect(read(classBytes('A', { attributes: () => ({ Synthetic: [] }) })).access).toBe(0x1421);
  });

  it.each([
    [
      '(II)V',
      [
        { name: null, access: 0x8000 },
        { name: 'b', access: 0x0010 },
      ],
    ],
    ['(III)V', []],
  ])('have MethodParameters, which count only if they fit %s', (descriptor, parameters) => {
    const bytes = classBytes('A', {
      method: {
        descriptor,
        attributes: (text) => ({ MethodParameters: [2, u2(0), u2(0x8000), text('b'), u2(0x0010)].flat() }),
      },
    });
    expect(read(bytes).methods[0]!.parameters).toEqual(parameters);
  });

  it('may have type annotations of code on a method', () => {
    const bytes = classBytes('A', {
      method: {
        descriptor: '()I',
        attributes: (text) => {
          const use = [0, text('Lzoo/Use;'), u2(0)];
          return { RuntimeVisibleTypeAnnotations: [u2(2), 0x47, u2(5), 0, use, 0x14, use].flat(2) };
        },
      },
    });
    expect(read(bytes).methods[0]!.typeAnnotations).toMatchObject([
      { target: 0x14, annotation: marker('Use') },
    ]);
  });
});

describe('a damaged class file is refused by name', () => {
  const deepArrays = Array.from({ length: 50_000 }, () => [0x5b, 0, 1]).flat();
  it.each([
    ['does not start as a class file', Buffer.from('class A {}')],
    ['cut short after 100 bytes', fixtureBytes('zoo/Herd').subarray(0, 100)],
    ['not the Utf8 entry', classBytes('A', { attributes: () => ({ Signature: u2(999) }) })],
    ['modified UTF-8', classBytes('A', { attributes: (text) => ({ Signature: text([0xe2, 0x82]) }) })],
    ['"(Q)V" is not a method descriptor', classBytes('A', { method: { descriptor: '(Q)V' } })],
    ['too short for its content', classBytes('A', { attributes: () => ({ InnerClasses: u2(9), Next: [] }) })],
    [
      'nested more than 128 deep',
      classBytes('A', {
        method: { descriptor: '()I', attributes: () => ({ AnnotationDefault: deepArrays }) },
      }),
    ],
  ])('%s', (reason, bytes) => expectRefusal(() => read(bytes), 'here/A.class', reason));
});
