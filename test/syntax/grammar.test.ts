import { describe, expect, test } from 'vitest';
import { ALL_CHECKS } from '../../src/syntax/faults/index.js';
import { AMENDMENTS } from '../../src/syntax/grammar/amendments.js';
import { attachDecisions } from '../../src/syntax/grammar/decide.js';
import { DECISIONS } from '../../src/syntax/grammar/decisions.js';
import { NEEDS } from '../../src/syntax/grammar/failures.js';
import { BUILT_EARLY, INLINED, NESTING } from '../../src/syntax/grammar/grammar.js';
import { parser } from '../../src/syntax/grammar/parser.js';

const { grammar } = parser();

/** The rules and tokens that some terms name directly. */
const leavesOf = (terms) =>
  terms.flatMap((term) =>
    term.branches
      ? [...term.branches, term.fallback ?? []].flat().flatMap((each) => leavesOf(each.terms))
      : term,
  );

/** The names of the rules that some can lead to, without passing through those of `closed`. */
function reachedFrom(names: string[], closed: ReadonlySet<string> = new Set()): Set<string> {
  const reached = new Set(names);
  for (const name of reached) for (const inner of invokedBy(name)) if (!closed.has(inner)) reached.add(inner);
  return reached;
}

const leavesOfRule = (name: string) => leavesOf(grammar.termsOf(grammar.rule(name)));
const invokedBy = (name: string): string[] =>
  leavesOfRule(name).flatMap((leaf) => (leaf.kind === 'rule' ? leaf.name : []));

// Getting a rule's terms throws if a decision names no branch of it, or an amendment no rule or token.
const RULES = reachedFrom(['compilationUnit']);

describe('what we say of the grammar is said of rules that a file can reach', () => {
  test.each([
    ['amendments', Object.keys(AMENDMENTS)],
    ['decisions', Object.keys(DECISIONS)],
    ['checks', ALL_CHECKS.flatMap(({ before, after }) => [...Object.keys(before), ...Object.keys(after)])],
    ['sets', [...NESTING, ...BUILT_EARLY, ...INLINED]],
  ])('%s', (_, names) => {
    expect(names.filter((name) => !RULES.has(name))).toEqual([]);
  });

  test('and failures are explained by tokens that those rules take', () => {
    const isReal = ([rule, token]: string[]) =>
      RULES.has(rule) && (!token || leavesOfRule(rule).some(({ type }) => type?.PATTERN === token));
    expect([...NEEDS.keys()].filter((key) => !isReal(key.split(' ')))).toEqual([]);
  });
});

test('nothing waits for the node of a rule that gets none', () => {
  const checked = ALL_CHECKS.flatMap(({ before, after }) => [...Object.keys(before), ...Object.keys(after)]);
  const explained = [...NEEDS.keys()].map((key) => key.split(' ')[0]);
  expect([...checked, ...explained, ...NESTING, ...BUILT_EARLY].filter((name) => INLINED.has(name))).toEqual(
    [],
  );
});

test('a decision that names no branch is an error', () => {
  expect(() => attachDecisions('block', [])).toThrow('The rule block has 0 branches named blockStatements?.');
});

test.each(['before', 'after'])('no check hides another %s the same rule', (moment) => {
  const names = ALL_CHECKS.flatMap((checks) => Object.keys(checks[moment]));
  expect(names).toEqual([...new Set(names)]);
});

test('every cycle of rules counts towards the limit of nesting', () => {
  const isOnCycle = (name: string) =>
    reachedFrom(
      invokedBy(name).filter((inner) => !NESTING.has(inner)),
      NESTING,
    ).has(name);
  expect([...RULES].filter((name) => !NESTING.has(name) && isOnCycle(name))).toEqual([]);
});
