import { inspect, stripVTControlCharacters } from 'node:util';
import { expect as standalone } from 'expect';
import { compile } from 'expect-java';
import { equalityTester } from 'expect-java/matchers';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { PARK } from './zoo.js';

const SOURCE = `
  class A<T> { @Deprecated(since = "1") int f; @Deprecated(since = "2") int g; java.util.List<T> list; }
  class B<T> { int f; }
  class C {}
`;

function objectsOf(model = compile(SOURCE)) {
  const variables = ['A', 'B'].map((name) => model.elements.getTypeElement(name)!.getTypeParameters()[0]!);
  const annotations = ['A#f', 'A#g'].flatMap((name) => model.element(name).getAnnotationMirrors());
  return [
    ...['A', 'C', 'A#f', 'B#f'].map((selector) => model.element(selector)),
    ...['A', 'A<C>', 'A<?>', 'C', 'C[]', 'int'].map((text) => model.type(text)),
    ...variables,
    ...variables.map((variable) => variable.asType()),
    ...annotations,
    ...annotations.flatMap((annotation) => [...annotation.getElementValues().values()]),
  ];
}

const model = compile(SOURCE);
const [objects, again, foreign] = [objectsOf(model), objectsOf(model), objectsOf()];

describe.for([false, true])('with the tester registered: %s', (hasTester) => {
  beforeAll(() => {
    if (!hasTester) return;
    expect.addEqualityTesters([equalityTester]);
    standalone.addEqualityTesters([equalityTester]);
  });

  describe.for([
    ['Vitest', expect],
    ['Jest', standalone],
  ] as const)('in %s', ([, check]) => {
    test('an object equals itself when asked for again', () => {
      check(objects).toEqual(again);
      check(objects).toStrictEqual(again);
      for (const one of again) check(objects).toContainEqual(one);
    });

    test('it equals no other, of its own compilation or another', () => {
      for (const [index, one] of objects.entries()) {
        const others = [...again.filter((_, i) => i !== index), ...foreign];
        check(others).not.toContainEqual(one);
        for (const other of others) {
          check(one).not.toEqual(other);
          check({ one }).not.toStrictEqual({ one: other });
        }
      }
    });
  });
});

test('the tester leaves other values to the runner', () => {
  const mock = new Proxy({}, { get: () => () => true });
  expect([equalityTester(mock, mock), equalityTester(objects[0], expect.anything())]).toEqual([
    undefined,
    undefined,
  ]);
});

test('a diff names both sides, and its values can be sent to another process', () => {
  let failure: { message: string; matcherResult: unknown } | undefined;
  try {
    standalone([model.element('A#f')]).toEqual([model.element('B#f')]);
  } catch (error) {
    failure = error as typeof failure;
  }
  expect(stripVTControlCharacters(failure!.message)).toContain('-   "FIELD B#f",\n+   "FIELD A#f",');
  expect(JSON.stringify(failure!.matcherResult).length).toBeLessThan(600);
});

test("Jest's diff of types shows their text", () => {
  expect(() => standalone([model.type('A<C>')]).toEqual([model.type('C[]')])).toThrow(/DECLARED A<C>/);
});

test("Jest's diff does not walk into the rest of the model", () => {
  const large = compile(SOURCE);
  const unrelated = vi.spyOn(large.element('C'), 'toString');
  expect(() => standalone([large.element('A#f')]).toEqual([large.element('B#f')])).toThrow(/FIELD A#f/);
  expect(unrelated).not.toHaveBeenCalled();
});

test('console.log gives one short line', () => {
  const park = compile(PARK);
  const module = park.elements.getModuleElement('city.park')!;
  for (const value of [...objects, module, ...module.getDirectives(), park, park.types, park.elements])
    expect(inspect(value, { depth: null })).toMatch(/^.{1,80}$/);
});
