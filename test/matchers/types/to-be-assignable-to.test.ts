import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it boxes, unboxes and converts unchecked', () => {
  expect(zoo.type('int')).toBeAssignableTo('Number');
  expect(zoo.type('Integer')).toBeAssignableTo('long');
  expect(zoo.element('zoo.Herd#raw')).toBeAssignableTo('List<String>');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.element('zoo.Herd#count')).toBeAssignableTo('Long')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeAssignableTo(expected)

    Expected assignable to: java.lang.Long
    Received:               int

    int is boxed to Integer, and to nothing else (JLS 5.1.7).
    Integer does not extend or implement Long (JLS 4.10.2).

    zoo/Herd.java:7
    > 7 |   int count;
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.type('Long')).toBeAssignableTo('int'))).toMatchInlineSnapshot(`
    "expect(received).toBeAssignableTo(expected)

    Expected assignable to: int
    Received:               java.lang.Long

    Long is unboxed to long (JLS 5.1.8).
    long does not widen to int (JLS 4.10.1).

    In the class file of java.lang.Long:
      @jdk.internal.ValueBased
      public final class Long extends java.lang.Number implements java.lang.Comparable<java.lang.Long>, java.lang.constant.Constable, java.lang.constant.ConstantDesc { ... }"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#names')).toBeAssignableTo('int')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeAssignableTo(expected)

    Expected assignable to: int
    Received:               java.lang.String[]

    String[] has no unboxed type (JLS 5.1.8).

    zoo/Herd.java:8
    > 8 |   String[] names;
        |            ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#raw')).not.toBeAssignableTo('Collection<String>')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeAssignableTo(expected)

    Expected not assignable to: java.util.Collection<java.lang.String>
    Received:                   java.util.List

    java.util.List
      extends java.util.Collection
    The raw type Collection converts to Collection<String>, unchecked (JLS 5.1.9).

    zoo/Herd.java:6
    > 6 |   List raw;
        |        ^"
  `);
});
