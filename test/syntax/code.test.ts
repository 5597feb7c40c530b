import { expect, test } from 'vitest';
import { codeOf } from '../../src/syntax/code.js';
import { walk } from '../../src/syntax/walk.js';
import { inMethod, parseJava, SAMPLE, shapeOf, unitOf } from './support.js';

function nodesIn(root) {
  const nodes = [];
  walk(root, (node) => void nodes.push(node));
  return nodes;
}

function statementsOf(text: string) {
  const unit = unitOf(inMethod(text));
  return codeOf(unit, unit.classes[0].members[0]).statements;
}

const WITH_CODE = /^(method|constructor|compactConstructor|initializer|field|enumConstant)$/;
const membersIn = (unit) => nodesIn(unit.classes[0]).filter(({ kind }) => WITH_CODE.test(kind));

test.each(['syntax', 'skip'])('code that %s defers is built on demand, once', (bodies) => {
  const { unit } = parseJava(SAMPLE, bodies);
  const whole = parseJava(SAMPLE, 'build').unit;
  expect(nodesIn(unit.classes[0]).map(({ kind }) => kind)).not.toContain('block');
  for (const member of membersIn(unit)) {
    const twin = membersIn(whole).find(({ at }) => at === member.at);
    expect(codeOf(unit, member)).toEqual(codeOf(whole, twin));
    expect(codeOf(unit, member)).toBe(codeOf(unit, member));
  }
});

test('the members of an anonymous class give their own code', () => {
  const unit = unitOf('class A { Object o = new B() { int m() { return 1; } }; }');
  const [method] = codeOf(unit, unit.classes[0].members[0]).body.members;
  expect(codeOf(unit, method).statements).toMatchObject([{ kind: 'return', value: { value: '1' } }]);
});

test('skipped bodies that do not parse say so', () => {
  const { unit } = parseJava(inMethod('not java here'), 'skip');
  expect(() => codeOf(unit, unit.classes[0].members[0])).toThrow('do not parse');
});

test('the variables of a declaration have their own types and initializers', () => {
  const [typed, inferred] = shapeOf(statementsOf('final int a, b[] = {}; var c = 1;'));
  expect(typed.variables).toMatchObject([
    { name: 'a', modifiers: ['final'], type: { kind: 'primitive' }, initializer: null },
    { name: 'b', modifiers: ['final'], type: { kind: 'array' }, initializer: { kind: 'arrayInitializer' } },
  ]);
  expect(inferred.variables).toMatchObject([{ name: 'c', type: null }]);
});

test.each([
  ['() -> 1', true],
  ['(int a, B... c) -> 1', true],
  ['a -> 1', false],
  ['(a, b) -> 1', false],
  ['(var a) -> 1', false],
])('whether %s is explicitly typed', (lambda, isExplicit) => {
  expect(statementsOf(`return ${lambda};`)[0].value).toMatchObject({ kind: 'lambda', isExplicit });
});

test.each([
  ['a.b::c', 'name'],
  ['a.B::new', 'named'],
  ['A<B>::c', 'named'],
  ['int[]::clone', 'array'],
  ['A.super::c', 'super'],
])('the target of %s', (reference, kind) => {
  expect(statementsOf(`return ${reference};`)[0].value.target.kind).toBe(kind);
});

test('a switch has its labels and guards', () => {
  const [{ cases }] = statementsOf('switch (o) { case P(var a) when a -> {} case null, default -> f(); }');
  expect(cases).toMatchObject([
    {
      labels: [{ kind: 'recordPattern', components: [{ variable: { type: null } }] }],
      guard: { kind: 'name' },
    },
    { labels: [{ type: 'null' }, { kind: 'default' }], guard: null, body: { kind: 'call' } },
  ]);
});

test('the walker goes in the order of the source, and can leave a node out', () => {
  const events = [];
  walk(
    statementsOf('a(b, () -> c);')[0].expression,
    ({ kind }) => events.push(kind) && kind !== 'lambda',
    ({ kind }) => events.push(`/${kind}`),
  );
  expect(events).toEqual(['call', 'name', '/name', 'lambda', '/call']);
});

test.each([
  ['literal', `x = ${'"a" + '.repeat(19_999)}1;`],
  ['call', `a${'.b()'.repeat(20_000)};`],
  ['ifBranch', `${'if (a) b(); else '.repeat(20_000)};`],
])('20,000 nodes of the kind %s are built and walked', (wanted, text) => {
  expect(nodesIn(statementsOf(text)[0]).filter(({ kind }) => kind === wanted)).toHaveLength(20_000);
});
