import { readFileSync } from 'node:fs';
import { compile, elementTree, SNAPSHOT_FORMAT } from 'expect-java';
import { serializer } from 'expect-java/matchers';
import { expect, test } from 'vitest';
import { PARK, ZOO } from './zoo.js';

// Users have this text in their repositories. It is kept out of the runner's snapshots so that `-u` cannot
// change it: a difference here needs a new SNAPSHOT_FORMAT and a major release.
const stored = (name: string) =>
  readFileSync(new URL(`format-1/${name}.txt`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

const zoo = compile(ZOO);
const park = compile(PARK);
const broken = compile(
  'package p; @Lost class A extends Gone<String> { q.Away[] away; @SuppressWarnings(NO) int i; }',
  { allowErrors: true },
);
const family = compile(`
  package p;
  class Base<T> { protected T value; static int hidden; T get(T t) { return t; } void set() {} class Part {} }
  interface Named { String PREFIX = "n"; <N extends Named> N rename(String name); }
  abstract class Kid extends Base<String> implements Named { int hidden; void set() {} }
`);

const each = (values: readonly unknown[]) => values.map((value) => serializer.serialize(value)).join('\n\n');
const visit = zoo.element('zoo.Herd#visit');
const cat = zoo.elements.getTypeElement('zoo.Animal.Cat')!;

const CASES = {
  package: () => elementTree(zoo.elements.getPackageElement('zoo')!),
  implicit: () => each([cat, zoo.element('zoo.Diet')].map((type) => elementTree(type, { implicit: true }))),
  comments: () => elementTree(zoo.element('zoo.Herd'), { docComments: true, visibility: 'public' }),
  inherited: () => elementTree(family.element('p.Kid'), { inherited: true }),
  module: () => each([park, elementTree(park.elements.getModuleElement('city.park')!, { implicit: true })]),
  parts: () =>
    each([
      zoo.element('zoo.Animal#name'),
      zoo.element('zoo.Animal#LEGS'),
      zoo.element('zoo.Diet#PLANTS'),
      zoo.element('zoo.Herd.Keeper#<init>'),
      zoo.elements.getTypeElement('zoo.Herd')!.getTypeParameters()[0],
      ...cat.getRecordComponents(),
      ...(visit.kind === 'METHOD' ? visit.getParameters() : []),
    ]),
  types: () =>
    each([
      zoo.element('zoo.Herd#grid').asType(),
      zoo.types.capture(zoo.type('java.util.Map<?, ? super Number>')),
      visit.asType(),
      zoo.elements.getTypeElement('zoo.Herd')!.getTypeParameters()[0]!.asType().getUpperBound(),
      zoo.types.getNullType(),
      zoo.types.getNoType('NONE'),
      zoo.types.getNoType('VOID'),
      zoo.elements.getPackageElement('zoo')!.asType(),
      ...zoo.element('zoo.Herd').getAnnotationMirrors(),
    ]),
  missing: () => elementTree(broken.element('p.A')),
};

test('the format has the version of the stored files', () => {
  expect(SNAPSHOT_FORMAT).toBe(1);
});

test.for(Object.entries(CASES))('%s prints as stored', ([name, print]) => {
  expect(`${print()}\n`).toBe(stored(name));
});
