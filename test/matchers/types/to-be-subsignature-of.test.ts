import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile(java`
  import java.util.List;
  interface A {
    void typed(List<String> list);
    void raw(List list);
    <T extends Number> void bounded(T value);
    <T> void free(T value);
  }
`);

test('an erased signature is a subsignature, whatever the names', () => {
  expect(model.element('A#raw')).toBeSubsignatureOf('A#typed');
  expect(model.element('A#raw').asType()).toBeSubsignatureOf(model.element('A#typed').asType());
  expect(model.element('A#typed')).not.toBeSubsignatureOf('#raw');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(model.element('A#typed')).toBeSubsignatureOf('A#raw')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubsignatureOf(expected)

    Expected a subsignature of: (java.util.List)void
    Received:                   (java.util.List<java.lang.String>)void

    Parameter 1 is List<String>, but the other takes List (JLS 8.4.2).
    The reverse holds: the other is a subsignature of it.

    A.java:3
    > 3 |   void typed(List<String> list);
        |        ^

    A.java:4
    > 4 |   void raw(List list);
        |        ^"
  `);
  expect(failureOf(() => expect(model.element('A#free')).toBeSubsignatureOf('A#bounded')))
    .toMatchInlineSnapshot(`
    "expect(received).toBeSubsignatureOf(expected)

    Expected a subsignature of: <T>(T)void
    Received:                   <T>(T)void

    The type parameters differ: it has <T>, and the other has <T extends Number> (JLS 8.4.4).

    A.java:6
    > 6 |   <T> void free(T value);
        |            ^

    A.java:5
    > 5 |   <T extends Number> void bounded(T value);
        |                           ^"
  `);
  expect(failureOf(() => expect(model.element('A#raw')).not.toBeSubsignatureOf('A#typed')))
    .toMatchInlineSnapshot(`
    "expect(received).not.toBeSubsignatureOf(expected)

    Expected not a subsignature of: (java.util.List<java.lang.String>)void
    Received:                       (java.util.List)void

    It has the parameter types of the other, once type parameters are erased (JLS 8.4.2).

    A.java:4
    > 4 |   void raw(List list);
        |        ^

    A.java:3
    > 3 |   void typed(List<String> list);
        |        ^"
  `);
});

test('what is not a method throws', () => {
  expect(() => expect(model.element('A#raw')).not.toBeSubsignatureOf('A')).toThrow('expects a method');
  expect(() => expect(broken.element('p.Holder#take')).toBeSubsignatureOf('Object#equals')).toThrow(
    'error type',
  );
});
