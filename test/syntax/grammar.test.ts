import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { attachDecisions } from '../../src/syntax/grammar/decide.js';
import { CONSTRUCTS, RULES } from '../../src/syntax/rules/index.js';
import { grammarText, invokedBy, leavesOfRule, reachedFrom } from './grammar-text.js';

const REACHED = reachedFrom(['compilationUnit']);
const namesWhere = (holds) => [...RULES].filter(([name, rule]) => holds(rule, name)).map(([name]) => name);

test('what we say of the grammar is said of rules that a file can reach', () => {
  expect(namesWhere((_, name) => !REACHED.has(name))).toEqual([]);
});

test('failures are explained by tokens that those rules take', () => {
  const takes = (name, token) => leavesOfRule(name).some(({ type }) => type?.PATTERN === token);
  expect(
    namesWhere(({ expectedFor = {} }, name) => Object.keys(expectedFor).some((token) => !takes(name, token))),
  ).toEqual([]);
});

test('nothing waits for the node of a rule that gets none', () => {
  const needsNode = (key) => !['amendment', 'decisions', 'isInlined'].includes(key);
  expect(namesWhere((rule) => rule.isInlined && Object.keys(rule).some(needsNode))).toEqual([]);
});

test('a decision that names no branch is an error', () => {
  expect(() => attachDecisions('block', [], { 'blockStatements?': () => true })).toThrow(
    'The rule block has 0 branches named blockStatements?.',
  );
});

test('no two constructs speak of one rule', () => {
  expect(Object.values(CONSTRUCTS).flatMap(Object.keys)).toEqual([...RULES.keys()]);
});

test('each construct has its rules, its builder and any short cut in files of one name', () => {
  const namesIn = (folder) =>
    readdirSync(new URL(`../../src/syntax/${folder}`, import.meta.url))
      .map((file) => file.replace('.ts', ''))
      .filter((name) => name !== 'index')
      .sort();
  expect(namesIn('rules')).toEqual(Object.keys(CONSTRUCTS));
  expect(namesIn('build')).toEqual(Object.keys(CONSTRUCTS));
  expect(Object.keys(CONSTRUCTS)).toEqual(expect.arrayContaining(namesIn('short-cuts')));
});

test('every cycle of rules counts towards the limit of nesting', () => {
  const isNesting = (name) => !!RULES.get(name)?.isNesting;
  const isOnCycle = (name) =>
    reachedFrom(
      invokedBy(name).filter((inner) => !isNesting(inner)),
      isNesting,
    ).has(name);
  expect([...REACHED].filter((name) => !isNesting(name) && isOnCycle(name))).toEqual([]);
});

describe('the printed grammar', () => {
  const text = grammarText();

  test('has each rule in force once', () => {
    expect(text.match(/(?<=^[+! ] )\w+(?=: )/gm).sort()).toEqual([...REACHED].sort());
  });

  test('marks what is ours', () => {
    expect(text).toContain("+ moduleImport: 'import' 'module' moduleName ';'\n      // checked as it begins");
    expect(text).toContain(
      "! classExtends: 'extends' referenceType\n      // java-parser: 'extends' classType",
    );
    expect(text).toContain('  forStatement: {ours} enhancedForStatement | {otherwise} basicForStatement\n');
  });
});
