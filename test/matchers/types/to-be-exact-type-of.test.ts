import { expect, test } from 'vitest';
import { zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it takes that very class, with type arguments only if they are given', () => {
  const byName = zoo.element('zoo.Herd#byName');
  expect(byName).toBeExactTypeOf('java.util.Map');
  expect(byName).toBeExactTypeOf('Map<String, ? extends SortedSet<T>>');
  expect(byName).not.toBeExactTypeOf('Map<String, ?>');
  expect(zoo.type('java.util.List<String>[]')).toBeExactTypeOf('java.util.List[]');
  expect(zoo.element('zoo.Herd#count')).not.toBeExactTypeOf('Integer');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).toBeExactTypeOf('List'))).toMatchInlineSnapshot(`
    "expect(received).toBeExactTypeOf(expected)

    Expected exactly: java.util.List
    Received:         zoo.Counts

    Counts and List are different classes (JLS 4.3.4).
    It is a subtype of java.util.List: see toBeSubtypeOf.

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(
    failureOf(() => expect(zoo.element('zoo.Herd#byName')).toBeExactTypeOf('Map<String, ? extends Set<T>>')),
  ).toMatchInlineSnapshot(`
    "expect(received).toBeExactTypeOf(expected)

    Expected exactly: java.util.Map<java.lang.String,? extends java.util.Set<T>>
    Received:         java.util.Map<java.lang.String,? extends java.util.SortedSet<T>>

    Type argument 2 is ? extends SortedSet<T>, not ? extends Set<T>.
    SortedSet and Set are different classes (JLS 4.3.4).
    Both erase to java.util.Map.

    zoo/Herd.java:4
    > 4 |   Map<String, ? extends SortedSet<T>> byName;
        |                                       ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sort#rows')).toBeExactTypeOf('List')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeExactTypeOf(expected)

    Expected exactly: java.util.List
    Received:         R

    R is a type variable, and List is a class or interface type.
    It is a subtype of java.util.List: see toBeSubtypeOf.

    zoo/Herd.java:9
    > 9 |   <R extends List<?> & RandomAccess> void sort(R rows) {}
        |                                                  ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#byName')).not.toBeExactTypeOf('Map')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeExactTypeOf(expected)

    Expected not exactly: java.util.Map
    Received:             java.util.Map<java.lang.String,? extends java.util.SortedSet<T>>

    Both are the type Map.

    zoo/Herd.java:4
    > 4 |   Map<String, ? extends SortedSet<T>> byName;
        |                                       ^"
  `);
});

test('classes and variables of one name are told apart', () => {
  expect(failureOf(() => expect(zoo.type('java.util.Date')).toBeExactTypeOf('java.sql.Date'))).toContain(
    'java.util.Date and java.sql.Date are different classes',
  );
  expect(
    failureOf(() => expect(zoo.element('zoo.Herd<T>')).toBeExactTypeOf(zoo.element('Iterable<T>'))),
  ).toContain('T of zoo.Herd and T of java.lang.Iterable');
});
