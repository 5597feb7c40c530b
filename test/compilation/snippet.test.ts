import { compile, snippet } from 'expect-java';
import { compileWithJavac } from 'expect-java/javac';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';
import { needsJdk } from '../support/needs.js';

const placesOf = ({ diagnostics }) =>
  diagnostics
    .filter(({ kind }) => kind === 'ERROR')
    .map(({ code, line, column }) => `${code.slice(13)}@${line}:${column}`);
const errorsOf = (text, options?) => placesOf(compile(snippet(text, options), { bodies: 'check' }));

const SOUND = [
  'int size() { return 0; }',
  'private final int a = 1; static class B {} @Override public String toString() { return "" + a; }',
  'private final int age; public Pet(int age) { this.age = age; } Pet older() { return new Pet(age + 1); }',
  'abstract int a(); int b() { return a(); }',
  'int a(); default int b() { return a(); }',
  'class B {} B b() { return new B(); }',
  'int a = 1; a++; System.out.println(a); // the end',
  'var a = 1;',
  'java.io.Reader in = new java.io.FileReader("a");',
  'if (toString().isEmpty()) return; throw new Exception();',
  'int a = 1; return a;',
  'if (hashCode() > 0) return "a";',
  'java.util.function.IntSupplier a = () -> { return 1; }; return;',
  'import java.util.*;\nimport static java.lang.Math.max; List<String> a() { return new ArrayList<>(max(1, 2)); }',
  '\uFEFFint a;\r\nint b;\r\n',
];

const FAULTY = [
  ['int size() { return ""; }', 'prob.found.req@1:21'],
  ['int a;\n\tMissing b() { return null; }', 'cant.resolve.location@2:9'],
  ['int a = 1;\na = "";', 'prob.found.req@2:5'],
  ['int a; a++;', 'var.might.not.have.been.initialized@1:8'],
  ['import java.util.List; List<int> a;', 'type.found.req@1:29'],
  ['import java.util.Lost;\nint a;', 'cant.resolve.location@1:17'],
  ['void a();', 'missing.meth.body.or.decl.abstract@1:6'],
  ['void a() { throw new Exception(); }', 'unreported.exception.need.to.catch.or.throw@1:12'],
  ['size() { return 0; }', 'invalid.meth.decl.ret.type.req@1:1'],
  ['return 1;\nhashCode();', 'unreachable.stmt@2:1'],
];

test.each(SOUND)('%j compiles', (text) => {
  expect(compile(snippet(text))).toCompile({ warnings: false });
});

test.each(FAULTY)('%j has its own places', (text, error) => {
  expect(errorsOf(text)).toEqual([error]);
});

describe('javac', () => {
  needsJdk();

  test('accepts the same snippets', async () => {
    const names = SOUND.map((text, i) => (text.includes('Pet') ? 'Pet' : `S${i}`));
    expect(await compileWithJavac(SOUND.map((text, i) => snippet(text, { name: names[i] })))).toCompile();
  });

  test('refuses the same, at the same places', async () => {
    for (const [text, error] of FAULTY)
      expect(placesOf(await compileWithJavac(snippet(text))), text).toEqual([error]);
    expect(await compileWithJavac(snippet('a(); } void a() {'))).not.toCompile();
  });
});

test.each([
  ['void a() {\n  int b = ;\n}', "2:11 expected an expression, but found ';'"],
  ['a();\nb(;', "2:3 expected an expression, but found ';'"],
  ['Pet(int a) {\n  a = ;\n}', "2:7 expected an expression, but found ';'"],
  ['a();\nb() // no more\n', "2:4 expected ';', but the text ends"],
  ['void a() {\n  b();\n', "2:7 expected '}', but the text ends"],
  ['void a() {}\n}', "2:1 this '}' closes nothing"],
  ['a(); } void a() {', "1:6 this '}' closes nothing"],
  ['int a; /* b', '1:8 unclosed comment'],
])('the syntax error of %j is in its own terms', (text, error) => {
  const { diagnostics } = compile(snippet(text));
  expect(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([error]);
});

test('a failure shows the text, and nothing that was put around it', () => {
  const result = compile(snippet('List<String> a = 1;', { imports: ['java.util.List'] }), {
    bodies: 'check',
  });
  expect(String(result.diagnostics[0])).toMatch(
    /^Snippet\.java:1: .*\n> 1 \| List<String> a = 1;\n {4}\| {18}\^$/s,
  );
  expect(result).toHaveError({ line: 1, column: 18, lineContaining: 'a = 1' });
});

test('imports are given as names or as declarations', () => {
  const imports = ['java.util.List', 'java.io.*', 'static java.lang.Math.max', 'import java.time.Instant;'];
  expect(errorsOf('List<File> a; Instant b; int c = max(1, 2);', { imports })).toEqual([]);
  const [wrong] = compile(snippet('int a;', { imports: ['java.util.List', 'java.util.Lost'] })).diagnostics;
  expect(String(wrong)).toMatch(/^the imports of Snippet\.java:2: .*> 2 \| import java\.util\.Lost;/s);
});

test('its members are in the model, beside other sources', () => {
  const model = compile([
    snippet('Pet a() { return null; }'),
    snippet('int b;', { name: 'Other' }),
    'class Pet {}',
  ]);
  expect(model.element('Snippet#a()')).toHaveReturnType('Pet');
  expect(model.element('Other#b')).toBeEquivalentJava('int b;');
});

test('the release holds', () => {
  expect(compile(snippet('record R() {}'), { release: 11 })).not.toCompile();
  expect(compile(snippet('int a() { return 1; }'), { release: 8 })).toCompile();
});

test.each([
  [() => snippet(1), 'Java text'],
  [() => snippet(' // nothing'), 'no member and no statement'],
  [() => snippet('int a;', { imports: 'java.util.List' }), 'an array'],
  [() => snippet('int a;', { imports: ['a.B; class C {} import d.E'] }), "imports such as 'java.util.List'"],
  [() => snippet('int a;', { import: [] }), 'imports'],
  [() => snippet('int a;', { name: '../A' }), 'the simple name of a class'],
])('a wrong argument is refused: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('loose text given to compile points to snippet', () => {
  for (const text of ['int a() { return 1; }', 'a();'])
    expect(compile(text)).toHaveError('pass snippet(text)');
  for (const text of ['class A { void a() {} } void b() {}', 'class A { int }'])
    expect(compile(text)).not.toHaveError('snippet');
});

describe.each([
  ['a string', (text) => text],
  ['a snippet', snippet],
])('as %s, loose text is a receiver', (_, receiver) => {
  const members = receiver('private int a;\nPet(int a) { this.a = a; }\nint a() { check(); return a; }');
  const statements = receiver('int a = 1;\nif (a > 0) { b(); c(); }\nreturn a;');

  test('of toBeEquivalentJava', () => {
    expect(members).toBeEquivalentJava(
      'private int a; Pet(int a) {this.a=a;} /* c */ int a() {check(); return a;}',
    );
    expect(statements).toBeEquivalentJava('int a=1; if (a>0) {b(); c();} return a;');
    expect(statements).not.toBeEquivalentJava('{ int a = 1; if (a > 0) { b(); c(); } return a; }');
    expect(members).not.toBeEquivalentJava('private int a;');
    expect(receiver('import a.B; import a.A; A a;')).toBeEquivalentJava('import a.A; import a.B; A a;');
    expect(receiver('import a.A; A a;')).not.toBeEquivalentJava('A a;');
    expect(() => expect(receiver('a(1);')).toBeEquivalentJava('a(2);')).toThrow(
      /:1\n> 1 \| a\(1\);\n {4}\| {3}\^/,
    );
  });

  test('of toContainJava', () => {
    for (const part of ['private int a;', 'Pet(int a) { this.a = a; }', 'check(); return a;'])
      expect(members).toContainJava(part);
    for (const part of ['int a = 1;', 'b(); c();', 'return a;']) expect(statements).toContainJava(part);
    expect(members).not.toContainJava('int b;');
    expect(statements).not.toContainJava('int a = 1; return a;');
    expect(() => expect(statements).toContainJava('int a = 2;')).toThrow(
      /The nearest is at \S+:1\n> 1 \| int a = 1;/,
    );
  });

  test('unless either side does not parse', () => {
    expect(() => expect(receiver('void a() {\n b(; }')).not.toContainJava('b();')).toThrow(
      /received Java does not parse.*> 2 /s,
    );
    expect(() => expect(members).not.toBeEquivalentJava('int a(')).toThrow('expected Java does not parse');
  });
});

test('a file that lacks its class, or has closed it early, is no loose text', () => {
  for (const received of [{ path: 'A.java', content: 'void b() {}' }, 'class A { void a() {} } void b() {}'])
    expect(() => expect(received).toContainJava('void b() {}')).toThrow('received Java does not parse');
  expect(() => expect('class A { int a; }').not.toBeEquivalentJava('a();')).toThrow(
    'expected Java does not parse',
  );
});
