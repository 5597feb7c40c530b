import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { jdk17 } from '../support/machine.js';
import { needsJdk } from '../support/needs.js';
import { errorsOf, inField, inMethod, parseJava } from './support.js';

// Each space becomes a line break, so that a line number says at which token an error stands.
const PLACES = {
  unit: (source) => source,
  member: (source) => `class\tA\t{ ${source} }`,
  expression: (source) => `class\tA\t{\tint\tx\t= ${source} ; }`,
  statement: (source) => `class\tA\t{\tA()\t{ ${source} } }`,
};

const cases = readFileSync(new URL('javac-errors.tsv', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((row) => {
    const [place, source, javac, ours] = row.split('\t');
    return { place, source, javac, ours, text: `${PLACES[place](source).replaceAll(' ', '\n')}\n\n` };
  });

describe("javac's first error", () => {
  test.each(cases)('$place: $source', ({ text, javac, ours }) => {
    const expected =
      ours ?? javac.replace(/^(expected|illegal\.start|premature\.eof|unclosed)[^@]*/, 'syntax');
    expect(errorsOf(text)[0] ?? 'none').toBe(expected);
  });
});

describe('the recorded errors', () => {
  needsJdk();

  test('are what javac 17 gives', () => {
    const program = fileURLToPath(new URL('ParseErrors.java', import.meta.url));
    const input = cases.map(({ text }) => text).join('\0');
    const lines = execFileSync(join(jdk17, 'bin/java'), [program], { input, encoding: 'utf8' }).split(
      /\r?\n/,
    );
    const found = cases.map(({ source }, i) => [source, lines[i].split(' ')[0] || 'none']);
    expect(found).toEqual(cases.map(({ source, javac }) => [source, javac]));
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
    ['import module java.base;', 'module imports'],
    ['void main() {}', 'compact source files'],
    [inField('STR."a"'), 'string templates'],
    [inField('STR."a\\{b}"'), 'string templates'],
    [inMethod('int _ = 1;'), 'unnamed variables'],
    [inField('a instanceof B(_)'), 'unnamed patterns'],
  ])('names the newer syntax in %s', (text, feature) => {
    const [{ message }] = parseJava(text).problems;
    expect(message).toContain(`${feature} are not supported: expect-java reads Java up to version 21`);
  });
});

test('one mistake gives one error', () => {
  expect(errorsOf(inMethod('\nthis is not java\n'))).toEqual(['syntax@2']);
  expect(errorsOf('class A {\n@B("c)\nint x; }')).toEqual(['syntax@2']);
});

test('faults that do not mislead the parser are all reported, and leave a tree', () => {
  const text = 'class A {\nint x = 99999999999;\nfinal final int y;\n}';
  expect(errorsOf(text)).toEqual(['int.number.too.large@2', 'repeated.modifier@3']);
  expect(parseJava(text).unit.classes[0].members).toHaveLength(2);
});
