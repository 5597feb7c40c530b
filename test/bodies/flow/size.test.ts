import { compile } from 'expect-java';
import { expect, test } from 'vitest';

const repeat = (count: number, text: (i: number) => string, between = '') =>
  Array.from({ length: count }, (_, i) => text(i)).join(between);

function codesOf(members: string): string[] {
  const { diagnostics } = compile(`class A { ${members} }`, {
    release: 21,
    bodies: 'check',
    allowErrors: true,
  });
  return diagnostics.map(({ code }) => code.replace('compiler.err.', ''));
}

// Each has one fault at its far end, which shows that the analysis got there.
test.each([
  ['calls', `A a() { int x; return this${'.a()'.repeat(5000)}.b(x); } A b(int i) { return this; }`],
  ['concatenations', `String m(String s) { int x; return s${' + s'.repeat(5000)} + x; }`],
  ['conditions', `boolean m(boolean b) { int x; return b${' && b'.repeat(5000)} && x > 0; }`],
  ['else-ifs', `int m(int i) { int x; ${repeat(3000, (i) => `if (i == ${i}) x = 1;`, ' else ')} return x; }`],
  ['cases', `int m(int i) { int x; switch (i) { ${repeat(3000, (i) => `case ${i} -> x = 1;`)} } return x; }`],
  ['variables', `int m() { int x; ${repeat(3000, (i) => `int v${i} = 1;`)} return x; }`],
  [
    'nested loops',
    `int m(boolean b) { int x; ${repeat(40, (i) => `int v${i}; while (b) { v${i} = 1;`)} ${'}'.repeat(40)} return x; }`,
  ],
])('flow is followed through a great many %s', (_, members) => {
  expect(codesOf(members)).toEqual(['var.might.not.have.been.initialized']);
});

test('a switch over a wide record is decided without trying every combination', () => {
  const width = 40;
  const row = (at: number, type: string) =>
    `case R(${repeat(width, (i) => `${i === at ? type : 'S'} v${i}`, ', ')}) -> {}`;
  const members = (last: string) =>
    `sealed interface S {} record X() implements S {} record Y() implements S {} record Z() implements S {}
     record R(${repeat(width, (i) => `S c${i}`, ', ')}) {}
     void m(R r) { switch (r) { ${repeat(width, (i) => row(i, 'X'))} ${row(width - 1, 'Y')} ${last} } }`;
  expect(codesOf(members(''))).toEqual(['not.exhaustive.statement']);
  expect(codesOf(members(row(width - 1, 'Z')))).toEqual([]);
});
