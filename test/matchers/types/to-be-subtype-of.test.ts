import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { broken, zoo } from '../models.js';
import { failureOf } from '../support.js';

test('a bare generic name stands for any parameterization', () => {
  expect(zoo.type('java.util.ArrayList<String>')).toBeSubtypeOf('java.util.Collection');
  expect(zoo.element('zoo.Herd')).toBeSubtypeOf(zoo.element('java.util.Collection'));
  expect(zoo.element('zoo.Herd#byName')).not.toBeSubtypeOf('Collection');
});

test('type arguments are compared when they are given', () => {
  expect(zoo.type('zoo.Counts')).toBeSubtypeOf('List<? extends Number>');
  expect(zoo.element('zoo.Herd')).toBeSubtypeOf('Iterable<T>');
  expect(zoo.type('zoo.Counts')).not.toBeSubtypeOf('List<Number>');
});

test('a failure names the rule and the nearest thing that holds', () => {
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).toBeSubtypeOf('java.util.List<Number>')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.List<java.lang.Number>
    Received:              zoo.Counts

    zoo.Counts
      extends java.util.ArrayList<java.lang.Integer>
      implements java.util.List<java.lang.Integer>
    Type argument 1 is Integer, and Number does not contain it: type arguments are invariant (JLS 4.5.1).
    It is a subtype of java.util.List<? extends java.lang.Number>.

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).toBeSubtypeOf('List<? extends CharSequence>')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.List<? extends java.lang.CharSequence>
    Received:              zoo.Counts

    zoo.Counts
      extends java.util.ArrayList<java.lang.Integer>
      implements java.util.List<java.lang.Integer>
    Type argument 1 is Integer, and ? extends CharSequence does not contain it.
    ? extends CharSequence contains the subtypes of CharSequence (JLS 4.5.1).
    Integer does not extend or implement CharSequence (JLS 4.10.2).
    It is a subtype of java.util.List<java.lang.Integer>.

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).toBeSubtypeOf('Set'))).toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.Set
    Received:              zoo.Counts

    Counts does not extend or implement Set (JLS 4.10.2).
    Its supertypes are:
      java.util.ArrayList<java.lang.Integer>
      java.util.AbstractList<java.lang.Integer>
      java.util.AbstractCollection<java.lang.Integer>
      java.util.List<java.lang.Integer>
      java.util.Collection<java.lang.Integer>
      java.lang.Iterable<java.lang.Integer>
      java.util.RandomAccess
      java.lang.Cloneable
      ... and 2 more

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#raw')).toBeSubtypeOf('List<String>')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.List<java.lang.String>
    Received:              java.util.List

    List is a raw type: it has no type arguments to compare (JLS 4.8).
    It is assignable to java.util.List<java.lang.String>: see toBeAssignableTo.

    zoo/Herd.java:6
    > 6 |   List raw;
        |        ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sizes')).toBeSubtypeOf('List<Number>')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.List<java.lang.Number>
    Received:              java.util.List<? extends java.lang.Number>

    Type argument 1 is capture of ? extends Number, and Number does not contain it: type arguments are invariant (JLS 4.5.1).
    It is a subtype of java.util.List<? extends java.lang.Number>.

    zoo/Herd.java:5
    > 5 |   List<? extends Number> sizes;
        |                          ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sizes')).toBeSubtypeOf('List<? super Integer>')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.util.List<? super java.lang.Integer>
    Received:              java.util.List<? extends java.lang.Number>

    Type argument 1 is capture of ? extends Number, and ? super Integer does not contain it.
    ? super Integer contains the supertypes of Integer, and capture of ? extends Number has no lower bound (JLS 4.5.1).
    It is a subtype of java.util.List<? extends java.lang.Number>.

    zoo/Herd.java:5
    > 5 |   List<? extends Number> sizes;
        |                          ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#count')).toBeSubtypeOf('Number')))
    .toMatchInlineSnapshot(`
      "expect(received).toBeSubtypeOf(expected)

      Expected a subtype of: java.lang.Number
      Received:              int

      int is a primitive type, and Number is a class or interface type: no rule of subtyping relates them (JLS 4.10).
      It is assignable to java.lang.Number: see toBeAssignableTo.

      zoo/Herd.java:7
      > 7 |   int count;
          |       ^"
    `);
  expect(failureOf(() => expect(zoo.type('Object[]')).toBeSubtypeOf('String[]'))).toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: java.lang.String[]
    Received:              java.lang.Object[]

    Arrays are compared by their components, Object and String (JLS 4.10.3).
    Object does not extend or implement String (JLS 4.10.2).
    The reverse holds: String[] is a subtype of Object[].

    In the class file of java.lang.Object:
      public class Object { ... }"
  `);
  expect(failureOf(() => expect(zoo.type('zoo.Herd<String>.Calf')).toBeSubtypeOf('zoo.Herd<Object>.Calf')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubtypeOf(expected)

    Expected a subtype of: zoo.Herd<java.lang.Object>.Calf
    Received:              zoo.Herd<java.lang.String>.Calf

    The enclosing types, Herd<String> and Herd<Object>, are compared too.
    Type argument 1 is String, and Object does not contain it: type arguments are invariant (JLS 4.5.1).
    It is a subtype of zoo.Herd<java.lang.String>.Calf.

    zoo/Herd.java:10
    > 10 |   class Calf {}
         |         ^"
  `);
});

test('a negated failure shows the path', () => {
  expect(failureOf(() => expect(zoo.type('zoo.Counts')).not.toBeSubtypeOf('Iterable<? extends Number>')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeSubtypeOf(expected)

    Expected not a subtype of: java.lang.Iterable<? extends java.lang.Number>
    Received:                  zoo.Counts

    zoo.Counts
      extends java.util.ArrayList<java.lang.Integer>
      extends java.util.AbstractList<java.lang.Integer>
      extends java.util.AbstractCollection<java.lang.Integer>
      implements java.util.Collection<java.lang.Integer>
      extends java.lang.Iterable<java.lang.Integer>
    Type argument 1 is Integer, which ? extends Number contains.
    ? extends Number contains the subtypes of Number (JLS 4.5.1).
    java.lang.Integer
      extends java.lang.Number

    zoo/Counts.java:3
    > 3 | class Counts extends ArrayList<Integer> {}
        |       ^"
  `);
  expect(failureOf(() => expect(zoo.element('zoo.Herd#sort#rows')).not.toBeSubtypeOf('RandomAccess')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeSubtypeOf(expected)

    Expected not a subtype of: java.util.RandomAccess
    Received:                  R

    R counts through its upper bound, Object&List<?>&RandomAccess.
    java.lang.Object&java.util.List<?>&java.util.RandomAccess
      includes java.util.RandomAccess

    zoo/Herd.java:9
    > 9 |   <R extends List<?> & RandomAccess> void sort(R rows) {}
        |                                                  ^"
  `);
});

test('a misspelt name throws, also under .not', () => {
  expect(() => expect(zoo.type('String')).not.toBeSubtypeOf('java.util.Colection')).toThrow(
    'Did you mean java.util.Collection ',
  );
});

test('a type of another compilation throws', () => {
  expect(() => expect(zoo.type('String')).not.toBeSubtypeOf(broken.type('Object'))).toThrow(
    'belongs to another compilation',
  );
});

test('an error type throws wherever it takes part', () => {
  expect(failureOf(() => expect(broken.element('p.Holder#part')).toBeSubtypeOf('List')))
    .toMatchInlineSnapshot(`
    "toBeSubtypeOf cannot decide: Missing, in java.util.List<Missing>, is an error type, whose class cannot be found.

    p/Orphan.java:9
    > 9 |   List<Missing> part;
        |                 ^"
  `);
  expect(failureOf(() => expect(broken.type('p.Orphan')).not.toBeSubtypeOf('Runnable')))
    .toMatchInlineSnapshot(`
    "toBeSubtypeOf cannot decide: Missing, a supertype of p.Orphan, is an error type, whose class cannot be found.

    p/Orphan.java:3
    > 3 | class Orphan extends Missing { void run() {} int size; }
        |       ^"
  `);
  expect(() => expect(broken.element('p.Holder#whole')).toBeSubtypeOf('Object')).toThrow('error type');
  expect(() => expect(broken.element('p.Holder#bounded')).not.toBeSubtypeOf('Runnable')).toThrow(
    'error type',
  );
  expect(() => expect(broken.type('p.Gaps')).toBeSubtypeOf('List<String>')).toThrow('error type');
  expect(() => expect(broken.type('p.Odd')).not.toBeSubtypeOf('Runnable')).toThrow('Absent');
  expect(() => expect(broken.type('String')).toBeSubtypeOf(broken.element('p.Holder#whole'))).toThrow(
    'error type',
  );
});

test('a missing supertype that could not change the verdict is no obstacle', () => {
  expect(broken.type('p.Gaps')).toBeSubtypeOf('List');
  expect(broken.type('p.Odd')).not.toBeSubtypeOf('Number');
});

test('a failure stays short on a long chain and on a huge type', () => {
  const chain = compile(
    Array.from({ length: 200 }, (_, i) => `class C${i} extends ${i ? `C${i - 1}` : 'Object'} {}`).join('\n'),
  );
  expect(failureOf(() => expect(chain.type('C199')).not.toBeSubtypeOf('C0')).split('\n').length).toBeLessThan(
    20,
  );
  const nested = (core: string) => `${'java.util.List<? extends '.repeat(40)}${core}${'>'.repeat(40)}`;
  const message = failureOf(() => expect(zoo.type(nested('String'))).toBeSubtypeOf(nested('Number')));
  expect(message.length).toBeLessThan(3500);
  expect(message).toContain('String does not extend or implement Number');
});
