import { compile, LimitError } from 'expect-java';
import 'expect-java/vitest';
import { describe, expect, test } from 'vitest';

const times = (count, link) => Array.from({ length: count }, (_, i) => link(i)).join('\n');
const errorsOf = (source, options = {}) =>
  compile(source, { bodies: 'check', ...options }).diagnostics.map(
    ({ code, line }) => `${code.slice(13)}@${line}`,
  );

/** Each link stands on a line of its own, and the end of the chain on the next. */
const elseChain = (count, link, end) =>
  `${times(count, (i) => `if (a == ${i}) ${link(i)} else {`)}\n${end}${'}'.repeat(count)}`;
const bare = (count, value, end, test = (i) => `a == ${i}`) =>
  `${times(count, (i) => `${test(i)} ? ${value(i)} :`)}\n${end}`;
const inParentheses = (count, value, end, test = (i) => `a == ${i}`) =>
  `${times(count, (i) => `(${test(i)} ? ${value(i)} :`)}\n${end}${')'.repeat(count)}`;

describe('a thousand links of else { if', () => {
  const method = (link, end, after = '') =>
    `class A { int m(int a) { int b; ${elseChain(1000, link, end)} ${after} } }`;
  const returning = (end) => method((i) => `{ return ${i}; }`, end);

  test('are typed, and their flow is followed', () => {
    expect(compile(returning('return 0;'))).toCompile();
    expect(errorsOf(returning('return "";'))).toEqual(['prob.found.req@1001']);
    expect(errorsOf(returning(''))).toEqual(['missing.ret.stmt@1001']);
    expect(errorsOf(method((i) => `b = ${i};`, 'b = 0;', 'return b;'))).toEqual([]);
    expect(errorsOf(method((i) => (i === 700 ? ';' : 'b = 1;'), 'b = 0;', 'return b;'))).toEqual([
      'var.might.not.have.been.initialized@1001',
    ]);
  });

  test('are compared, and the first difference is shown', () => {
    expect(returning('return 0;')).toBeEquivalentJava(returning('return 0;').replaceAll('\n', ''));
    expect(() => expect(returning('return 0;')).toBeEquivalentJava(returning('return 1;'))).toThrow(
      '> 1001 | return 0;',
    );
    expect(returning('return 0;')).toContainJava('if (a == 999) { return 999; } else { return 0; }');
  });
});

describe('a thousand links of else { ... if ... }', () => {
  const method = (open, close, end = '') =>
    `class A { void m(int a, Object o) {${times(1000, open)}\n${end}${close.repeat(1000)} } }`;
  const withLocals = (end, close = '}') =>
    method((i) => `int v${i} = a + 1; /* a note */ if (v${i} == 1) return; else {`, close, end);

  test.each([
    ['statements around the if', method((i) => `a++; if (a < 0) a--; if (a == ${i}) {} else {`, 'a--; }')],
    ['loops', method((i) => `if (a == ${i}) for (;;) do a++; while (a < 0); else {`, '}')],
    ['try', method((i) => `if (a == ${i}) try { a++; } finally { a--; } else {`, '}')],
    ['switch', method((i) => `if (a == ${i}) switch (a) { default: } else {`, '}')],
    ['else if', method((i) => `if (a == ${i}) {} else if (a > 0) l: {} else { ;`, '}')],
    ['patterns', method((i) => `if (!(o instanceof String s${i})) return; else { s${i}.trim();`, 'a++; }')],
  ])('compile with %s, under lint', (_, source) => {
    expect(errorsOf(source, { lint: ['empty', 'finally', 'fallthrough', 'rawtypes'] })).toEqual([]);
  });

  test('have their scopes, flow and size', () => {
    expect(errorsOf(withLocals('a = v0 + v999;'))).toEqual([]);
    expect(errorsOf(withLocals('int v0;'))).toEqual(['already.defined@1001']);
    expect(errorsOf(withLocals('int b; b++;'))).toEqual(['var.might.not.have.been.initialized@1001']);
    expect(errorsOf(withLocals('return;', '} a++;')).slice(0, 1)).toEqual(['unreachable.stmt@1001']);
    expect(errorsOf(withLocals('', `${'a += 999;'.repeat(10)}}`))).toEqual(['limit.code@1']);
  });

  test('are compared', () => {
    expect(withLocals('a++;')).toBeEquivalentJava(withLocals('; a++;'));
    expect(withLocals('a++;')).toContainJava('int v999 = a + 1; if (v999 == 1) return; else { a++; }');
    expect(() => expect(withLocals('a++;')).toContainJava('if (v999 == 1) return; else { a--; }')).toThrow(
      '> 1000 |',
    );
  });
});

describe('else { if', () => {
  const inMethod = (code) => `class A { void m(Object o) { ${code} } }`;
  const braced = inMethod('if (a) b(); else { if (c) d(); else { if (e) f(); } }');

  test('is not the same as else if', () => {
    expect(braced).not.toBeEquivalentJava(inMethod('if (a) b(); else if (c) d(); else { if (e) f(); }'));
    expect(braced).toBeEquivalentJava(inMethod('if (a) b(); else { if (c) d(); else { if (e) f(); ; } ; }'));
  });

  test('holds a block and a statement', () => {
    expect(braced).toContainJava('{ if (e) f(); }');
    expect(braced).toContainJava('if (c) d(); else { if (e) f(); }');
    expect(inMethod('if (a) b(); else if (e) f();')).not.toContainJava('{ if (e) f(); }');
  });

  test.each([
    'if (o == null) {} else { if (!(o instanceof String s)) return; s.length(); }',
    'if (o == null) {} else { if (o == o) l: {} m(o); }',
    'if (o == null) {} else { if (o == o) try {} finally {} m(o); }',
    'if (o == null) if (o == o) {} else { if (o != o) {} } else m(o);',
    'if (!(o instanceof String s)) return; else { if (s.isEmpty()) {} } s.length();',
  ])('keeps its meaning in %s', (code) => {
    expect(errorsOf(inMethod(code))).toEqual([]);
  });
});

describe.each([
  ['?:', bare],
  ['?: in parentheses', inParentheses],
])('a thousand links of %s', (_, chain) => {
  const text = (i) => `"${i}"`;

  test.each([
    ['numbers', `long m(int a) { return ${chain(1000, String, '1L')}; }`],
    ['strings', `String m(int a) { return ${chain(1000, text, 'null')}; }`],
    ['a receiver', `int m(int a) { return (${chain(1000, text, '""')}).length(); }`],
    ['a var', `void m(int a) { var b = ${chain(1000, String, '""')}; }`],
    ['an argument', `Object m(int a) { return String.valueOf(${chain(1000, text, '""')}); }`],
    ['a generic argument', `Object m(int a) { return java.util.List.of(${chain(1000, text, '""')}); }`],
    ['a condition', `void m(int a) { if (${chain(1000, (i) => `a > ${i}`, 'false')}) return; }`],
    ['a lambda', `java.util.function.IntFunction<String> f = a -> ${chain(1000, text, '""')};`],
    [
      'patterns',
      `int m(Object a) { return ${chain(
        1000,
        (i) => `s${i}.length()`,
        '0',
        (i) => `a instanceof String s${i}`,
      )}; }`,
    ],
  ])('compile as %s', (_, member) => {
    expect(errorsOf(`class A { ${member} }`)).toEqual([]);
  });

  test('make a constant', () => {
    const model = compile(`class A { static final int a = 999, B = ${chain(1000, (i) => 2 * i, '-1')}; }`);
    expect(model.element('A#B').getConstantValue()).toBe(1998);
    expect(model).toCompile();
  });

  test('have their faults found', () => {
    const returning = (end) => `class A { String m(int a) { String b; return ${chain(1000, text, end)}; } }`;
    expect(errorsOf(returning('1'))).toEqual(['prob.found.req@1001']);
    expect(errorsOf(returning('b'))).toEqual(['var.might.not.have.been.initialized@1001']);
    expect(errorsOf(`class A { void m(int a) { m(${chain(1000, text, '""')}); } }`)).toHaveLength(1);
  });

  test('are compared, and the first difference is shown', () => {
    const field = (end) => `class A { int b = ${chain(1000, String, end)}; }`;
    expect(field('0')).toBeEquivalentJava(field('0').replaceAll('\n', ''));
    expect(field('0')).not.toContainJava(field('1'));
    expect(() => expect(field('0')).toBeEquivalentJava(field('1'))).toThrow('> 1001 | 0');
  });

  test('are not far from the limit, which holds for the stack too', () => {
    const source = (count) => `class A { int a; Object o = String.valueOf(${chain(count, text, '""')}); }`;
    expect(errorsOf(source(1230))).toEqual([]);
    expect(errorsOf(source(1300))).toEqual([expect.stringContaining('limit.nesting')]);
  });
});

describe.each([
  ['nesting', `class A { int a = ${'('.repeat(200)}1${')'.repeat(200)}; }`],
  ['name.parts', `package ${'a.'.repeat(1000)}a; class A {}`],
  ['generics', `class A<${times(200, (i) => `T${i} extends T${i + 1},`)} T200> {}`],
])('valid Java past our limit on %s', (code, source) => {
  const result = compile(source);

  test.each([
    ['not.toCompile()', () => expect(result).not.toCompile()],
    ['not.toCompile({ warnings: false })', () => expect(result).not.toCompile({ warnings: false })],
    ['toHaveError()', () => expect(result).toHaveError()],
    ['not.toHaveError(code)', () => expect(result).not.toHaveError({ code: 'prob.found.req' })],
    ['toHaveWarning({ count: 0 })', () => expect(result).toHaveWarning({ count: 0 })],
    ['not.toHaveWarning()', () => expect(result).not.toHaveWarning()],
    ['not.toHaveNote()', () => expect(result).not.toHaveNote()],
  ])('does not satisfy %s', (_, assertion) => {
    expect(assertion).toThrow(LimitError);
    expect(assertion).toThrow('compileWithJavac');
  });

  test('has an error that can be asked for', () => {
    expect(result).toHaveError({ code: `limit.${code}` });
    expect(() => expect(result).toCompile()).toThrow('1 error');
  });

  test('hides no syntax error of another file', () => {
    expect(compile([source, 'class B { int }'])).not.toCompile();
  });
});

test('a generated source past a limit does not show that no more would be generated', () => {
  let filer;
  const processor = {
    getSupportedAnnotationTypes: () => ['*'],
    init: (env) => (filer = env.getFiler()),
    process() {
      const writer = filer?.createSourceFile('B').openWriter();
      writer?.write(`class B { int a = ${'('.repeat(200)}1${')'.repeat(200)}; }`);
      writer?.close();
      filer = null;
      return false;
    },
  };
  const result = compile('class A {}', { processors: [processor] });
  expect(() => expect(result).not.toGenerateSource('C')).toThrow(LimitError);
  expect(() => expect(result).not.toGenerateFile('c.txt')).toThrow(LimitError);
});
