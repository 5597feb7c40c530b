import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it is toBeSubtypeOf the other way round', () => {
  expect(zoo.type('java.util.Collection')).toBeSupertypeOf('zoo.Counts');
  expect(zoo.element('java.util.List')).toBeSupertypeOf('java.util.ArrayList<String>');
  expect(zoo.element('zoo.Herd#sizes')).toBeSupertypeOf('Counts');
  expect(zoo.type('zoo.Counts')).not.toBeSupertypeOf('List<Integer>');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.type('java.util.List<Number>')).toBeSupertypeOf('zoo.Counts')))
    .toMatchInlineSnapshot(`
      "expect(received).toBeSupertypeOf(expected)

      Expected a supertype of: zoo.Counts
      Received:                java.util.List<java.lang.Number>

      zoo.Counts
        extends java.util.ArrayList<java.lang.Integer>
        implements java.util.List<java.lang.Integer>
      Type argument 1 is Integer, and Number does not contain it: type arguments are invariant (JLS 4.5.1).
      Counts is a subtype of java.util.List<? extends java.lang.Number>.

      In the class file of java.util.List:
        public interface List<E> extends java.util.Collection<E> { ... }

      zoo/Counts.java:3
      > 3 | class Counts extends ArrayList<Integer> {}
          |       ^"
    `);
  expect(failureOf(() => expect(zoo.type('long')).not.toBeSupertypeOf('int'))).toMatchInlineSnapshot(`
    "expect(received).not.toBeSupertypeOf(expected)

    Expected not a supertype of: int
    Received:                    long

    int widens to long, which makes it a subtype (JLS 4.10.1)."
  `);
});
