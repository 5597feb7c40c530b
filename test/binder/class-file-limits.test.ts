import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index.js';
import { compileWithJavac } from '../../src/javac/index.js';
import type { Compilation } from '../../src/compilation/compilation.js';
import { needsJdk } from '../support/needs.js';

const list = (count: number, item: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => item(i)).join(',');
const parameters = (count: number, type = 'int') => list(count, (i) => `${type} p${i}`);
const constant = (text: string) => `class A {\n static final String S = "${text}"; }`;
const TEXT = '@interface N { String value(); }\n';

/** A program, and javac's errors in it. */
const PROGRAMS: [name: string, java: string, ...errors: string[]][] = [
  ['254 parameters and this', `class A { void f(${parameters(254)}) {} }`],
  ['255 parameters and this', `class A {\n void f(${parameters(255)}) {} }`, '2 limit.parameters'],
  ['255 parameters of a static method', `class A { static void f(${parameters(255)}) {} }`],
  ['128 longs', `interface A {\n static void f(${parameters(128, 'long')}) {} }`, '2 limit.parameters'],
  ['an enclosing instance', `class A { class B {\n B(${parameters(254)}) {} } }`, '2 limit.parameters'],
  ['254 components', `record A(${parameters(254)}) {}`],
  ['255 components', `record A(${parameters(255)}) {}`, '1 limit.parameters'],
  ['a compact constructor', `record A(${parameters(255)}) {\n A {} }`, '2 limit.parameters'],
  ['65,534 characters', constant('a'.repeat(65_534))],
  ['65,535 characters', constant('a'.repeat(65_535)), '2 limit.string'],
  ['65,535 bytes', constant('€'.repeat(21_845))],
  ['65,538 bytes', constant('€'.repeat(21_846)), '1 limit.string.overflow'],
  ['null characters', constant('\\0'.repeat(32_768)), '1 limit.string.overflow'],
  ['a long annotation value', `${TEXT}@N("${'a'.repeat(65_536)}") class A {}`, '2 limit.string.overflow'],
  ['one that is not kept', `@SuppressWarnings("${'a'.repeat(65_536)}") class A {}`],
  [
    'a long default',
    `@interface A { String s() default "${'a'.repeat(65_536)}"; }`,
    '1 limit.string.overflow',
  ],
  ['a long name', `class A { int ${'a'.repeat(65_536)}; }`, '1 limit.string.overflow'],
  ['255 dimensions', `class A { int${'[]'.repeat(255)} a; }`],
  ['256 dimensions', `class A {\n int${'[]'.repeat(256)} a; }`, '2 limit.dimensions'],
  ['4,103 enum constants', `enum A {\n${list(4103, (i) => `C${i}`)} }`],
  ['4,104 enum constants', `enum A {\n${list(4104, (i) => `C${i}`)} }`, '2 limit.code'],
  [
    '3,456 with a string',
    `enum A {\n${list(3456, (i) => `C${i}("${i}")`)}; A(String s) {} }`,
    '2 limit.code',
  ],
  ['3,455 with a string', `enum A {\n${list(3455, (i) => `C${i}("${i}")`)}; A(String s) {} }`],
  [
    '22,000 string constants',
    `interface A { String ${list(22_000, (i) => `C${i}="s${i}"`)}; }`,
    '1 limit.pool',
  ],
  ['another error first', `class A { Gone g; void f(${parameters(255)}) {} }`, '1 cant.resolve.location'],
];

const errorsOf = ({ diagnostics }: Compilation) =>
  diagnostics.map(({ line, code }) => `${line} ${code.replace('compiler.err.', '')}`);

it.each(PROGRAMS)('%s', (_name, java, ...errors) => {
  expect(errorsOf(compile(java))).toEqual(errors);
});

it('keeps the whole of a string that no class file can hold', () => {
  const field = compile(constant('a'.repeat(70_000)), { allowErrors: true }).element('A#S');
  expect(field.kind === 'FIELD' && field.getConstantValue()).toHaveLength(70_000);
});

describe('javac', () => {
  needsJdk();
  it('gives the same errors', { timeout: 120_000 }, async () => {
    for (const [name, java, ...errors] of PROGRAMS)
      expect(errorsOf(await compileWithJavac(java)), name).toEqual(errors);
  });
});
