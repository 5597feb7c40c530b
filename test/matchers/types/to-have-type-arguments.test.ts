import { expect, test } from 'vitest';
import { broken, zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it compares the arguments in order', () => {
  const byName = zoo.element('zoo.Herd#byName');
  expect(byName).toHaveTypeArguments('String', '? extends SortedSet<T>');
  expect(byName).toHaveTypeArguments(['String', expect.toBeSubtypeOf('Set')]);
  expect(byName).not.toHaveTypeArguments('String');
  expect(zoo.element('zoo.Herd#raw')).toHaveTypeArguments([]);
});

test('it sees them through a supertype', () => {
  expect(zoo.type('zoo.Counts')).toHaveTypeArguments(['Integer'], { as: 'Iterable' });
  expect(zoo.type('? extends zoo.Herd<String>')).toHaveTypeArguments(['String'], { as: 'Collection' });
  expect(zoo.type('zoo.Counts')).not.toHaveTypeArguments(['Integer'], { as: 'Set' });
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).toHaveTypeArguments('Integer')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveTypeArguments(expected)

    Expected the type arguments: java.lang.Integer
    Received:                    (none)

    It has no type arguments, not 1.

    Counts is not generic. For those of its supertype ArrayList<Integer>, pass { as: 'java.util.ArrayList' }.

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(
    failureOf(() => expect(zoo.type('zoo.Counts')).toHaveTypeArguments(['Number'], { as: 'Collection' })),
  ).toMatchInlineSnapshot(`
    "expect(received).toHaveTypeArguments(expected)

    Expected the type arguments: java.lang.Number
    Received:                    java.lang.Integer

    Type argument 1 is Integer, not Number.

    zoo.Counts
      extends java.util.ArrayList<java.lang.Integer>
      extends java.util.AbstractList<java.lang.Integer>
      extends java.util.AbstractCollection<java.lang.Integer>
      implements java.util.Collection<java.lang.Integer>

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sizes')).not.toHaveTypeArguments('? extends Number')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toHaveTypeArguments(expected)

    Expected not the type arguments: ? extends java.lang.Number
    Received:                        ? extends java.lang.Number

    It has just those type arguments.

    zoo/Herd.java:5
    > 5 |   List<? extends Number> sizes;
        |                          ^"
  `);
});

test('what makes no sense throws', () => {
  expect(() => expect(zoo.type('int[]')).not.toHaveTypeArguments('String')).toThrow(
    'only a class or interface type has type arguments',
  );
  expect(() => expect(zoo.type('zoo.Counts')).not.toHaveTypeArguments(['String'], { as: 'int' })).toThrow(
    'a class or interface for as',
  );
  expect(() => expect(broken.type('p.Gaps')).not.toHaveTypeArguments(['String'], { as: 'List' })).toThrow(
    'error type',
  );
});
