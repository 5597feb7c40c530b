import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LEVEL, JavaLevel } from '../../src/source/releases.js';
import { parseByGrammar, parseByShortCuts } from '../../src/syntax/parse-text.js';

const LEVELS = [DEFAULT_LEVEL, ...[8, 11, 17, 25].map((release) => new JavaLevel(release))];
const MODES = ['skip', 'syntax', 'build'];

/** Whether the short cuts gave a tree. If so, it is the grammar's, and the grammar has nothing to report. */
function expectAgreement(text, bodies, level) {
  const quick = parseByShortCuts(text, bodies, level);
  // As text, so that the order of the properties counts: V8 is quicker with nodes of one shape.
  if (quick) expect(JSON.stringify(quick), text).toBe(JSON.stringify(parseByGrammar(text, bodies, level)));
  return quick !== null;
}

test.each(readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.java')))(
  '%s has the same tree by either way',
  (name) => {
    const text = readFileSync(new URL(name, import.meta.url), 'utf8');
    for (const bodies of MODES) expect(expectAgreement(text, bodies, new JavaLevel(25))).toBe(true);
  },
);

const MEMBERS = [
  'private int a ;',
  '/** doc */ @ B ( c = 1 ) static final long [ ] [ ] a = { } ;',
  'static java . util . Map < String , ? extends int [ ] > . Entry < ? , ? super T > a = b < c ? d : e ;',
  'int a = 1 , b ;',
  'static boolean a = b < c , d > e ;',
  '@ B public < T extends A & B < T > , U > T [ ] m ( /** doc */ final T a , int ... b ) throws E , p . F { }',
  'private void m ( ) { return ; }',
  'default @ p . B synchronized int m ( int a ) ;',
  '< T > A ( T a ) throws E { this ( ) ; }',
  'A ( ) ;',
].map((member) => member.split(/ (?!doc|\*\/)/));

const TOKENS =
  `A m _ var yield record sealed non-sealed permits module void int final static private default this class
  interface throws extends super @ < > ( ) [ ] { } , ; . ... ? & = 1`.split(/\s+/);
const HOLDERS = [
  'class A {',
  'interface A {',
  '@interface A {',
  'record A() {',
  'enum A { B;',
  'enum A { B {',
];

const edit = fc.tuple(fc.nat(), fc.integer({ min: 0, max: 1 }), fc.subarray(TOKENS, { maxLength: 1 }));

test('a member with tokens changed is read as the grammar reads it, or left to the grammar', () => {
  let read = 0;
  const agrees = (member, edits, holder, bodies, level) => {
    const tokens = [...member];
    for (const [at, removed, added] of edits) tokens.splice(at % tokens.length, removed, ...added);
    const text = `${holder} ${tokens.join(' ')} ${holder.replace(/[^{]/g, '').replaceAll('{', '}')}`;
    if (expectAgreement(text, bodies, level)) read++;
  };
  const [member, holder, bodies, level] = [MEMBERS, HOLDERS, MODES, LEVELS].map((all) =>
    fc.constantFrom(...all),
  );
  fc.assert(fc.property(member, fc.array(edit, { maxLength: 2 }), holder, bodies, level, agrees), {
    seed: 18,
    numRuns: Number(process.env.EXPECT_JAVA_RUNS ?? 20_000),
  });
  expect(read).toBeGreaterThan(5000);
});

test.each([
  ['type arguments', (n) => `${'A<'.repeat(n)}A${'>'.repeat(n)} a;`],
  ['brackets', (n) => `int${'[]'.repeat(2 * n)} a;`],
  ['classes', (n) => `${'class B { '.repeat(n - 3)} A<A<A<A>>> a; ${'}'.repeat(n - 3)}`],
])('the limit on %s holds', (_, member) => {
  const verdicts = [5, 126, 127, 128, 129].map((n) =>
    expectAgreement(`class A { ${member(n)} }`, 'syntax', DEFAULT_LEVEL),
  );
  expect([verdicts[0], verdicts.at(-1)]).toEqual([true, false]);
});

test('a fault in our own code is not taken for a form that is not plain', () => {
  const broken = new JavaLevel(17);
  broken.allows = (feature) => (feature === 'records' ? new Array(-1) : true);
  for (const parse of [parseByShortCuts, parseByGrammar])
    expect(() => parse('record R() {}', 'syntax', broken)).toThrow('Invalid array length');
});
