import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it erases arguments and variables', () => {
  expect(zoo.element('zoo.Herd#byName')).toHaveErasure('Map');
  expect(zoo.element('zoo.Herd#sort#rows')).toHaveErasure('List');
  expect(zoo.type('java.util.List<String>[]')).toHaveErasure('java.util.List[]');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sort#rows')).toHaveErasure('RandomAccess')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveErasure(expected)

    Expected the erasure: java.util.RandomAccess
    Received:             R

    R erases to java.util.List, by its leftmost upper bound (JLS 4.6).

    zoo/Herd.java:9
    > 9 |   <R extends List<?> & RandomAccess> void sort(R rows) {}
        |                                                  ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sizes')).not.toHaveErasure('List')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toHaveErasure(expected)

    Expected not the erasure: java.util.List
    Received:                 java.util.List<? extends java.lang.Number>

    List<? extends Number> erases to java.util.List (JLS 4.6).

    zoo/Herd.java:5
    > 5 |   List<? extends Number> sizes;
        |                          ^"
  `);
});

test('a type that nothing erases to throws', () => {
  expect(() => expect(zoo.type('int')).not.toHaveErasure('java.util.List<String>')).toThrow(
    'an erased type, such as java.util.List',
  );
});
