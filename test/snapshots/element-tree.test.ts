import { compile, elementTree, type ElementTreeOptions } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';

const model = compile(`
  package p;
  public class A {
    public int open; protected int guarded; int near; private int own;
    public static class B { public int inB; public static class C { public int inC; } }
  }
  class Hidden {}
`);
const a = model.element('p.A');
const fieldsOf = (options: ElementTreeOptions) => elementTree(a, options).match(/(?<=int )\w+/g) ?? [];

test('a tree is a string, and its snapshot is that of the element', () => {
  const tree = elementTree(model.element('p.A#own'));
  expect(tree).toBe('// FIELD p.A#own\nprivate int own;');
  expect([tree, model.element('p.A#own'), 'private int own;']).toMatchInlineSnapshot(`
    [
      // FIELD p.A#own
      private int own;,
      // FIELD p.A#own
      private int own;,
      "private int own;",
    ]
  `);
});

test.for([
  [0, []],
  [1, ['open', 'guarded', 'near', 'own']],
  [2, ['open', 'guarded', 'near', 'own', 'inB']],
  [Infinity, ['open', 'guarded', 'near', 'own', 'inB', 'inC']],
] as const)('depth %d', ([depth, fields]) => {
  expect(fieldsOf({ depth })).toEqual(fields);
});

test.for([
  ['public', ['open']],
  ['protected', ['open', 'guarded']],
  ['package', ['open', 'guarded', 'near']],
  ['private', ['open', 'guarded', 'near', 'own']],
] as const)('visibility %s', ([visibility, fields]) => {
  expect(fieldsOf({ visibility, depth: 1 })).toEqual(fields);
});

test('depth and visibility apply to the classes of a package', () => {
  const tree = elementTree(model.elements.getPackageElement('p')!, { depth: 1, visibility: 'public' });
  expect(tree).toBe('// PACKAGE p\npackage p;\n\npublic class A { ... }');
});

test('the element itself is printed whatever the options', () => {
  expect(elementTree(model.element('p.Hidden#<init>()'), { visibility: 'public' })).toContain(
    'Hidden(); // implicit',
  );
});

describe('inherited members', () => {
  const inherited = (source: string) => elementTree(compile(source).element('B'), { inherited: true });

  test('leave out what is private, overridden or hidden', () => {
    const tree = inherited(`
      class A { private int own; int f; static void s() {} public void run() {} class N {} A() {} }
      class B extends A implements Runnable { long f; static void s() {} class N {} }
    `);
    expect(tree.match(/\/\/ inherited[^]*/)?.[0]).toBe('// inherited from A\n  public void run();\n}');
  });

  test('have substituted bounds, and are erased under a raw supertype', () => {
    const base = 'class A<T> { <U extends T> U m(T t) { return null; } }';
    expect(inherited(`${base} class B extends A<Number> {}`)).toContain(
      '<U extends java.lang.Number> U m(java.lang.Number t);',
    );
    expect(inherited(`${base} class B extends A {}`)).toContain('  java.lang.Object m(java.lang.Object t);');
  });

  test('end for a class that inherits itself as a member', () => {
    expect(inherited('class B { static class N extends B {} }')).toContain(
      'static class N extends B { ... }',
    );
  });
});

test.for([
  '/** One.\n *   two */',
  '/**\n * One.\n *   two\n */',
  '/**\r\n\t\t * One. \r\n\t\t *   two\r\n\t\t **/',
  '/**\n      One.\n        two\n*/',
])('the doc comment %j is printed in the one form', (comment) => {
  const tree = elementTree(compile(`${comment} class A {}`).element('A'), { docComments: true });
  expect(tree).toBe('// CLASS A\n/**\n * One.\n * two\n */\nclass A {}');
});

test('classes and modules of the platform print too', () => {
  const { elements } = model;
  expect(elementTree(model.element('java.util.concurrent.TimeUnit'))).toContain(
    'public enum TimeUnit {\n  NANOSECONDS,\n',
  );
  expect(elementTree(elements.getModuleElement('java.sql')!)).toContain('  uses java.sql.Driver;\n');
  expect(elementTree(elements.getModuleOf(a)!)).toBe('// MODULE unnamed module\n// unnamed module');
});

test('Elements.printElements prints implicit members and doc comments', () => {
  const { elements, rootElements } = compile('package p; /** Doc. */ class A {}');
  let text = '';
  elements.printElements({ write: (part) => (text += part) }, ...rootElements);
  expect(text).toBe('package p;\n\n/** Doc. */\nclass A {\n  A(); // implicit\n}\n');
});

test.for([
  [{ dept: 1 }, /no option 'dept'.*depth/],
  [{ depth: -1 }, /'depth' to be a whole number/],
  [{ depth: 1.5 }, /'depth' to be a whole number/],
  [{ visibility: 'PUBLIC' }, /'public', 'protected', 'package' or 'private'/],
  [{ implicit: 'yes' }, /true or false/],
  [1, /an object of options/],
] as const)('refuses the options %j', ([options, message]) => {
  expect(() => elementTree(a, options as never)).toThrow(message);
});

test('refuses what is not an element', () => {
  expect(() => elementTree(a.asType() as never)).toThrow('elementTree expects an Element');
});
