import { compile, CompileError, type Compilation } from 'expect-java';
import { expect, test } from 'vitest';

test('a diagnostic has its place, its element and a code frame', () => {
  const model = compile('package p;\nclass A {\n\tvoid m(Strin s) {}\n}', { allowErrors: true });
  expect(model.diagnostics).toEqual([
    {
      kind: 'ERROR',
      code: 'compiler.err.cant.resolve.location',
      message: 'Cannot find the class Strin. Did you mean String?',
      file: 'p/A.java',
      line: 3,
      column: 16,
      element: model.element('p.A#m#s'),
    },
  ]);
  expect(String(model.diagnostics[0])).toMatchInlineSnapshot(`
    "p/A.java:3: error: Cannot find the class Strin. Did you mean String?
    > 3 |         void m(Strin s) {}
        |                ^"
  `);
});

test.each([
  ['class A extends String {}', 'CLASS A'],
  ['class A { @Override void m() {} }', 'METHOD A#m()'],
  ['class A { int a, a; }', 'FIELD A#a'],
  ['class A { class B extends Gone {} }', 'CLASS A.B'],
  ['import a.Gone; class A {}', undefined],
  ['class A { int }', undefined],
])('the error in %s is about %s', (source, element) => {
  expect(compile(source).diagnostics.map((diagnostic) => diagnostic.element?.toJSON())).toEqual([element]);
});

test('a long line is cut down to the part around the caret', () => {
  const padding = `/* ${'x'.repeat(5000)} */`;
  const [, code, caret] = String(compile(`class A { ${padding} Gone g; ${padding} }`).diagnostics[0]).split(
    '\n',
  );
  expect(code).toMatch(/^> 1 \| \.\.\..{120}\.\.\.$/);
  expect(caret!.indexOf('^')).toBe(code!.indexOf('Gone'));
});

test.each<(model: Compilation) => unknown>([
  (model) => model.type('int'),
  (model) => model.element('A'),
  (model) => model.types,
  (model) => model.elements,
  (model) => model.rootElements,
])('errors bar the model, and warnings do not: %s', (reach) => {
  for (const source of ['class A { Gone g; }', 'class A {} }']) {
    expect(() => reach(compile(source))).toThrow(CompileError);
  }
  expect(reach(compile('class A { Gone g; }', { allowErrors: true }))).toBeDefined();
  expect(reach(compile('strictfp class A {}'))).toBeDefined();
});

test('a CompileError shows ten errors and holds them all', () => {
  const model = compile(`class A {\n${Array.from({ length: 12 }, (_, i) => `Gone f${i};`).join('\n')}\n}`);
  const message =
    /^The Java has 12 errors:\n\n(A\.java:\d+: error: .*\n> .*\n.*\^\n\n){10}\.\.\. and 2 more\n\n.*allowErrors/;
  expect(() => model.types).toThrow(message);
  expect(() => model.types).toThrow(
    expect.objectContaining({ name: 'CompileError', diagnostics: model.diagnostics }),
  );
});

test.each([
  ['List', 'java.util.List or java.awt.List'],
  ['Lst', 'java.util.List'],
  ['Lsit', 'java.util.List'],
  ['Hashmap', 'java.util.HashMap'],
  ['string', 'String'],
  ['Hred', 'Herd'],
  ['Pen', 'farm.Pen'],
  ['java.util.Colection', 'java.util.Collection or java.util.Collections'],
  ['java.utl.List', 'java.util.List'],
  ['java.lang.Optional', 'java.util.Optional'],
  ['java.util.Map.Entyr', 'java.util.Map.Entry'],
  ...['Missing', 'Gone', 'Dog', 'Person', 'Order', 'Builder', 'X', 'com.acme.Thing'].map((name) => [
    name,
    undefined,
  ]),
])('for %s the suggestion is %s', (name, suggestion) => {
  const { diagnostics } = compile([`class Herd { ${name} f; }`, 'package farm; public class Pen {}']);
  expect(diagnostics.map(({ message }) => /Did you mean (.*)\?/.exec(message)?.[1])).toEqual([suggestion]);
});

test('control characters are shown as escapes, and the caret keeps its place', () => {
  const content = 'class A { /* \x1b[2J \x9b \u202e */ Gone g; } // \x07';
  expect(String(compile({ path: 'A\x1b.java', content }).diagnostics[0]).split('\n')).toEqual([
    expect.stringMatching(/^A\\u001b\.java:1: error/),
    String.raw`> 1 | class A { /* \u001b[2J \u009b \u202e */ Gone g; } // \u0007`,
    '    |                                         ^',
  ]);
});
