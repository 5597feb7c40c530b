import { describe, expect, test } from 'vitest';
import { JDKS } from '../support/needs.js';
import { askParser, CASES, ourAnswer } from './javac-errors.js';
import { errorsOf, inField, inMethod, parseJava } from './support.js';

describe("javac's first error", () => {
  test.each(CASES)('$release $place: $source', (each) => {
    const expected =
      each.ours ||
      each.javac.replace(
        /^(expected(\d|\.str)?(?=@)|illegal\.start|premature\.eof|unclosed)[^@]*@/,
        'syntax@',
      );
    expect(ourAnswer(each)).toBe(expected);
  });
});

describe.each(JDKS)('the recorded errors', ({ version, jdk, needs }) => {
  needs();

  test(`are what javac ${version} gives`, () => {
    const cases = CASES.filter(({ release }) => release > 17 === version > 17);
    const found = askParser(jdk, cases);
    expect(cases.map(({ source }, i) => [source, found[i]])).toEqual(
      cases.map(({ source, javac }) => [source, javac]),
    );
  });
});

describe('messages', () => {
  test.each([
    ['class A { int x }', "expected ';', but found '}'"],
    ['class A {', "expected '}', but the file ends"],
    [inField(''), "expected an expression, but found ';'"],
    ['class A { void m(int x,) {} }', "expected a type, but found ')'"],
    ['class A {} }', "expected 'class', 'interface', 'enum' or 'record', but found '}'"],
    [inField(`1 "${'a'.repeat(1000)}"`), `expected ';', but found '"${'a'.repeat(29)}...'`],
    [inField('\u00a01'), 'illegal character U+00A0'],
    ['class A { m() {} }', 'the method m lacks a result type; a constructor would be named A'],
  ])('%s', (text, message) => {
    expect(parseJava(text).problems.map((problem) => problem.message)).toEqual([message]);
  });

  test.each([
    [17, 'import module java.base;', 'module imports are not supported in -source 17'],
    [17, 'void main() {}', 'use release 25 or higher'],
    [17, inMethod('int _ = 1;'), 'use release 22 or higher to enable unnamed variables'],
    [17, inField('a instanceof B(int c)'), 'use release 21 or higher to enable deconstruction patterns'],
    [25, inField('STR."a"'), 'string templates are a preview feature'],
    [25, inField('STR."a\\{b}"'), 'string templates are a preview feature'],
    [25, inField('i instanceof byte b'), 'primitive patterns are a preview feature'],
    [21, inField('i instanceof byte'), 'primitive patterns are a preview feature'],
    [25, inMethod('switch (i) { case int j -> {} }'), 'primitive patterns are a preview feature'],
  ])('release %i names what it lacks in %s', (release, text, message) => {
    expect(parseJava(text, 'syntax', release).problems[0].message).toContain(message);
  });

  const KEYWORD = 'is a keyword, and cannot be a name';
  const COMMENT = 'ends its comment early';
  const JOINED = 'several files joined into one text';

  test.each([
    ['enum E { A, default }', `'default' ${KEYWORD}`],
    ['enum E { new("n"), B }', `'new' ${KEYWORD}`],
    ['enum E { A, public, B }', `'public' ${KEYWORD}`],
    ['package a.native.b;', `'native' ${KEYWORD}`],
    ['import a.enum.B;', `'enum' ${KEYWORD}`],
    ['class package extends B {}', `'package' ${KEYWORD}`],
    ['record R(String class, int b) {}', `'class' ${KEYWORD}`],
    ['class A { private boolean final; }', `'final' ${KEYWORD}`],
    ['class A { String default() { return null; } }', `'default' ${KEYWORD}`],
    ['class A { void m(int switch) {} }', `'switch' ${KEYWORD}`],
    ['@A(default = 1) class B {}', `'default' ${KEYWORD}`],
    [inMethod('String package = "";'), `'package' ${KEYWORD}`],
    [inMethod('this.import = 1;'), `'import' ${KEYWORD}`],
    [inMethod('return goto;'), `'goto' ${KEYWORD}`],
    ['class A { /** Accepts */* types. */ int x; }', COMMENT],
    ['/**\n * Finds src/**/*.java\n * for "you", and it\'s quick.\n */\nclass A {}', COMMENT],
    ["class A {\n/** Runs at */5 o'clock. */\nint x; }", COMMENT],
    ['class A {\n/** Either a*/b or c.\n */\nint x; }', COMMENT],
    ['package p; class A {}\npackage q; class B {}', JOINED],
    ['class A {}\nimport java.util.List; class B {}', JOINED],
    ['void run() {}', 'A compact source file has a main method'],
    ['class A { void m() {} } void n() {} }', "is there a '}' too many"],
  ])('the cause is said in %j', (text, cause) => {
    expect(parseJava(text).problems.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    'class A { /* a */ int x = ; /* b */ }',
    'class A { /** a */ int x = ; String s = "*/*"; }',
    inMethod('a() return b;'),
    inMethod('else c();'),
    inMethod('int a = 1 if (b) c();'),
    'class A { if (a) {} }',
    'class A { int a = 1 int b; }',
  ])('no cause is made up in %j', (text) => {
    expect(parseJava(text).problems[0].message).not.toMatch(new RegExp(`${KEYWORD}|${COMMENT}|${JOINED}`));
  });
});

test('one mistake gives one error', () => {
  expect(errorsOf(inMethod('\nthis is not java\n'))).toEqual(['syntax@2']);
  expect(errorsOf('class A {\n@B("c)\nint x; }')).toEqual(['syntax@2']);
});

test.each([
  ['/** a */ b */ class A {\n/** C:\\users */ int a; }', 'syntax@1'],
  ['class A { int a = ;\nString b = "C:\\users"; }', 'syntax@1'],
  ['class A { void m() { else a(); }\nint # b; }', 'else.without.if@1'],
  ['class A { int a\nint b;\nString c = "d; }', 'syntax@1'],
  ['class A { /** C:\\users */\nint a = ; }', 'illegal.unicode.esc@1'],
  // What is no token misleads the parser into an earlier complaint.
  ['class A { int a\n# ; }', 'illegal.char@2'],
  ['class A { Object a = (b,\n"c) -> 1; }', 'syntax@2'],
  ['@A({1,\n"b})\nclass C {}', 'syntax@2'],
])('the first error of %j is reported', (text, error) => {
  expect(errorsOf(text)).toEqual([error]);
});

test('faults that do not mislead the parser are all reported, and leave a tree', () => {
  const text = 'class A {\nint x = 99999999999;\nfinal final int y;\n}';
  expect(errorsOf(text)).toEqual(['int.number.too.large@2', 'repeated.modifier@3']);
  expect(parseJava(text).unit.classes[0].members).toHaveLength(2);
});
