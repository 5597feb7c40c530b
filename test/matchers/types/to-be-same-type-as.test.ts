import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('type arguments always count', () => {
  expect(zoo.element('zoo.Herd#sizes')).toBeSameTypeAs('List<? extends Number>');
  expect(zoo.element('zoo.Herd#sizes')).not.toBeSameTypeAs('List');
  expect(zoo.element('zoo.Herd')).toBeSameTypeAs(zoo.element('zoo.Herd'));
});

test('the types of methods are compared with each other only', () => {
  const size = zoo.element('java.util.List#size()').asType();
  expect(size).toBeSameTypeAs(zoo.element('String#length()').asType());
  expect(() => expect(size).not.toBeSameTypeAs('int')).toThrow('only with the type of a method');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sizes')).toBeSameTypeAs('List')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSameTypeAs(expected)

    Expected the same type as: java.util.List
    Received:                  java.util.List<? extends java.lang.Number>

    List is a raw type: it has no type arguments to compare (JLS 4.8).
    Both erase to java.util.List.

    zoo/Herd.java:5
    > 5 |   List<? extends Number> sizes;
        |                          ^"
  `);
  expect(failureOf(() => expect(zoo.type('?')).toBeSameTypeAs('?'))).toMatchInlineSnapshot(`
    "expect(received).toBeSameTypeAs(expected)

    Expected the same type as: ?
    Received:                  ?

    To Types.isSameType a wildcard is the same as nothing, not even itself. toBeExactTypeOf compares wildcards."
  `);
  expect(failureOf(() => expect(zoo.type('int[]')).not.toBeSameTypeAs('int[]'))).toMatchInlineSnapshot(`
    "expect(received).not.toBeSameTypeAs(expected)

    Expected not the same type as: int[]
    Received:                      int[]

    Both are the type int[]."
  `);
});
