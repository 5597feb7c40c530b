import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('the receiver is the one that contains', () => {
  expect(zoo.type('? extends Number')).toContainType('Integer');
  expect(zoo.type('? super Integer')).toContainType('? super Number');
  expect(zoo.type('Integer')).not.toContainType('? extends Number');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.type('Number')).toContainType('Integer'))).toMatchInlineSnapshot(`
    "expect(received).toContainType(expected)

    Expected to contain: java.lang.Integer
    Received:            java.lang.Number

    Integer and Number are different classes (JLS 4.3.4).
    A type argument that is not a wildcard contains only itself (JLS 4.5.1).

    In the class file of java.lang.Number:
      public abstract class Number implements java.io.Serializable { ... }"
  `);
  expect(failureOf(() => expect(zoo.type('? extends Integer')).toContainType('? extends Number')))
    .toMatchInlineSnapshot(`
    "expect(received).toContainType(expected)

    Expected to contain: ? extends java.lang.Number
    Received:            ? extends java.lang.Integer

    ? extends Integer contains the subtypes of Integer (JLS 4.5.1).
    Number does not extend or implement Integer (JLS 4.10.2).
    The reverse holds: ? extends Number contains ? extends Integer.

    In the class file of java.lang.Integer:
      @jdk.internal.ValueBased
      public final class Integer extends java.lang.Number implements java.lang.Comparable<java.lang.Integer>, java.lang.constant.Constable, java.lang.constant.ConstantDesc { ... }"
  `);
  expect(failureOf(() => expect(zoo.type('?')).not.toContainType('int[]'))).toMatchInlineSnapshot(`
    "expect(received).not.toContainType(expected)

    Expected not to contain: int[]
    Received:                ?

    ? contains every type argument (JLS 4.5.1)."
  `);
});
