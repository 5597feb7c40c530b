import { describe, expect, test } from 'vitest';
import { scan } from '../../src/syntax/scanner.js';
import { walk } from '../../src/syntax/walk.js';
import { errorsOf, inField, inMethod, membersOf, parseJava, SAMPLE, shapeOf, unitOf } from './support.js';

const escaped = (text: string) =>
  text.replace(/./gs, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${SAMPLE}`],
    ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
    ['CR', SAMPLE.replaceAll('\n', '\r')],
    ['form feeds and tabs', SAMPLE.replaceAll('\n', '\f\t\n')],
    ['a final Ctrl-Z', `${SAMPLE}\x1a`],
    ['nothing but Unicode escapes', escaped(SAMPLE)],
  ])('%s changes no tree', (_, text) => {
    expect(shapeOf(unitOf(text))).toEqual(shapeOf(unitOf(SAMPLE)));
  });

  test.each(['', ' \n', '// a', '/* a */', ';;'])('%j is an empty unit', (text) => {
    expect(unitOf(text)).toEqual({
      package: null,
      imports: [],
      moduleImports: [],
      classes: [],
      module: null,
    });
  });

  test.each(['größe', '名前', '𝒳y', '€', '$', '__proto__', 'constructor', 'e\u0301'])(
    '%s is a name',
    (name) => {
      expect(membersOf(`int ${name};`)[0].name).toBe(name);
      expect(membersOf(`int ${escaped(name)};`)[0].name).toBe(name);
    },
  );

  test('a name loses its ignorable characters', () => {
    expect(membersOf('int a\u200bb;')[0].name).toBe('ab');
  });

  test('positions count escapes as written', () => {
    const text = `${escaped('class')} A { /* \\uuu0041 \\\\u0041 */ int x; }`;
    expect(unitOf(text).classes[0].members[0].at).toBe(text.indexOf('x;'));
  });
});

test.each([
  'switch (o) { case null, default -> {} }',
  'switch (o) { case null -> {} case A a when a.b() -> {} case B b when c -> {} case C c when (d) -> {} }',
  'switch (o) { case A when when when: break; case List<?> l when a ? b : c -> {} }',
  'switch (o) { case final @X A a when f(x -> x) -> g(y -> y); case int[] a -> {} }',
  'switch (o) { case P(var x, Q<A>(int y, final String z)) when x < y -> {} case R() -> {} }',
  'boolean b = o instanceof P(var x, Q(var y)) && x > y;',
  'int i = switch (e) { case a.B.C, D -> 1; default -> throw new E(); } + 1;',
  'int i = non-sealed, j = a < b ? c >> 1 : d >>> 2; f(a < b, c > d);',
  'Object f = (Function<A, B> & Serializable) @X A::<B>m, g = c ? () -> {} : x -> y -> x;',
])('Java 21 has %s', (statements) => {
  expect(errorsOf(inMethod(statements))).toEqual([]);
});

describe('with no release named', () => {
  test('a module can be imported, and a package named module', () => {
    const { imports, moduleImports } = unitOf('import module a.b; import module.C;');
    expect(moduleImports).toMatchObject([{ name: [{ name: 'a' }, { name: 'b' }] }]);
    expect(imports).toMatchObject([{ name: [{ name: 'module' }, { name: 'C' }] }]);
  });

  test('members outside any class make an implicit one', () => {
    expect(unitOf('import a.B; record R() {} int x = 1; void main() {}').classes).toMatchObject([
      { isImplicit: true, at: 12, members: [{ name: 'R' }, { name: 'x' }, { name: 'main' }] },
    ]);
  });

  test('a variable can be unnamed', () => {
    const text = inField(
      '(_, _) -> { for (var _ : a) try { } catch (E _) { f(b instanceof P(_, int _)); } }',
    );
    const { unit, problems } = parseJava(text, 'build');
    const names = [];
    walk(unit.classes[0], (node) => void (/variable|anyPattern/.test(node.kind) && names.push(node.name)));
    expect([problems, names]).toEqual([[], ['', '', '', '', undefined, '']]);
  });
});

test.each([
  [25, '/// a\n  ///b\r\n////\nclass A {}', '/// a\n  ///b\r\n////'],
  [21, '/// a\n\n/// b\nclass A {}', '/// b'],
  [25, '/// a\n// b\nclass A {}', '/// a'],
  [25, '/// a\n/** b */ class A {}', '/** b */'],
  [17, '/** a */\n/// b\nclass A {}', '/** a */'],
])('at release %i the doc comment of %j', (release, text, doc) => {
  expect(parseJava(text, 'syntax', release).unit.classes[0].doc).toBe(doc);
});

describe('skipped bodies', () => {
  test('leave the same tree', () => {
    expect(parseJava(SAMPLE, 'skip')).toEqual(parseJava(SAMPLE));
  });

  test.each([
    inMethod('not java # ('),
    'class A { A() { not java } static { not java } }',
    inField('() -> { not java }'),
    inField('new B(not java) { not java }'),
    inField('{ not java }'),
  ])('are not checked in %s', (text) => {
    expect(errorsOf(text, 'skip')).toEqual([]);
    expect(errorsOf(text, 'syntax')).toHaveLength(1);
  });

  test.each([
    'enum E { A(1) { int a; }, @X B(2) { int b; }, @x.Y C(3) { int c; }, @Z(1) D(4) { int d; } }',
    'record R(int a) { static int b; record S<T>(T c) { static int d; } record U() implements V, W { static int e; } }',
    'class A { void m() throws B, c.D { f("}", \'}\', """\n}"""); /* } */ // }\n } int x; }',
  ])('leave all the members of %j', (text) => {
    expect(parseJava(text, 'skip')).toEqual({ unit: unitOf(text), problems: [] });
  });

  test('hide no fault of a declaration', () => {
    expect(errorsOf('class A { void m() { # }\nint x }', 'skip')).toEqual(['syntax@2']);
    expect(errorsOf('class A { void m() {', 'skip')).toEqual(['syntax@1']);
  });
});

describe('scan', () => {
  test('gives tokens without comments', () => {
    const { tokens, problems } = scan('/** d */ \\u0069nt a /* c */ >>= 1.5f >> "s"; // e');
    expect(tokens.map(({ kind, text }) => `${kind} ${text}`).join(', ')).toBe(
      'keyword int, identifier a, operator >>=, floating 1.5f, operator >, operator >, string "s", operator ;',
    );
    expect(tokens[0]).toMatchObject({ start: 9, end: 17, doc: '/** d */' });
    expect(problems).toEqual([]);
  });

  test('goes on after a fault', () => {
    const { tokens, problems } = scan('a # b');
    expect(tokens.map(({ kind }) => kind)).toEqual(['identifier', 'invalid', 'identifier']);
    expect(problems).toMatchObject([{ code: 'compiler.err.illegal.char', at: 2 }]);
  });
});
