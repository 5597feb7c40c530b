import { describe, expect, test } from 'vitest';
import { needsJdk } from '../../support/needs.js';
import { withJavac } from '../harness/oracle.js';
import { ourFaults } from '../harness/ours.js';
import { showFault } from '../harness/program.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const table = (count) => `{${times(count, (index) => `${index},`)}}`;
// `indexOf` takes as many bytes as `append`, whose many overloads would make both compilers slow.
const calls = (count) => times(count, (index) => `b.indexOf("${index % 50}");\n`);
const method = (body) => `void m(StringBuilder b, int i, String s) {\n${body}}`;

// The members of a class, and the errors that javac gives for them.
const CLASSES = {
  'a long method': [method(calls(12_000)), 'A.java:2:6 limit.code'],
  'a method that just fits': [method(calls(9_300)), ''],
  'a static table': [`static int a = 1;\nstatic int[] b = ${table(9_000)};`, 'A.java:2:12 limit.code'],
  'a static table that just fits': [`static int[] b = ${table(8_200)};`, ''],
  'a table in a static block': [`static {\nint[] b = ${table(9_000)};\n}`, 'A.java:2:1 limit.code'],
  'an instance table': [`int[] b = ${table(9_000)};`, 'A.java:1:1 limit.code'],
  'an instance table and a constructor': [`int[] b = ${table(9_000)};\nA() {}`, 'A.java:3:1 limit.code'],
  'a switch over strings': [
    method(`switch (s) {${times(2_000, (n) => `case "k${n}": i = ${n};`)}}`),
    'A.java:2:6 limit.code',
  ],
  'an enum with casts': [
    `enum E {\n${times(3_600, (n) => `C${n}((String) "c${n}"),`)}; E(String s) {} }`,
    'A.java:3:1 limit.code',
  ],
  'a long lambda': [method(`Runnable r = () -> {\n${calls(12_000)}};`), 'A.java:1:1 limit.code'],
  'a string of many bytes': [
    method(`b.append("${'é'.repeat(40_000)}");`),
    'A.java:1:1 limit.string.overflow',
  ],
  'such a string in dead code': [method(`if (false) b.append("${'é'.repeat(40_000)}");`), ''],
  'many strings': [
    times(7, (k) => `void m${k}(StringBuilder b) {${times(5_000, (n) => `b.indexOf("${k} ${n}");`)}}`),
    'A.java:1:1 limit.pool',
  ],
  'a finally block that many returns copy': [
    method(`try {${times(88, (n) => `if (i == ${n}) return;`)}} finally {${calls(100)}} ${calls(290)}`),
    'A.java:2:6 limit.code',
  ],
  'many local variables': [method(`long v${times(32_770, (n) => `,v${n}`)};`), 'A.java:2:6 limit.locals'],
  'local variables that just fit': [method(`int a; long v${times(32_764, (n) => `,v${n}`)};`), ''],
  'dead code': [method(`if (false) {\n${calls(12_000)}}`), ''],
  'tests that just fit': [method(times(9_300, () => 'if (s == null) i++;\n')), ''],
  'constants in concatenations': [method(times(5_000, () => `s = s${' + "a" + 1'.repeat(4)};\n`)), ''],
};

const cases = Object.entries(CLASSES).map(([name, [members, errors]]) => {
  return { name, errors, sources: [{ path: 'A.java', content: `class A {\n${members}\n}` }] };
});

test.each(cases)('the size of code is judged for $name', (program) => {
  expect(ourFaults(program).map(showFault).join()).toBe(program.errors);
});

describe('javac', () => {
  needsJdk();

  test('gives those errors', () =>
    withJavac(async (ask) => {
      for (const program of cases)
        expect((await ask(program)).map(showFault).join(), program.name).toBe(program.errors);
    }));
});
