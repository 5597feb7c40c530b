import { expect, test } from 'vitest';
import { broken, zoo } from '../models.js';
import { failureOf } from '../support.js';

test('it takes elements and types', () => {
  expect(zoo.element('zoo.Herd#names')).toHaveKind('FIELD');
  expect(zoo.element('zoo.Herd#names').asType()).toHaveKind('ARRAY');
  expect(broken.element('p.Holder#whole').asType()).toHaveKind('ERROR');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(zoo.element('zoo.Herd')).toHaveKind('INTERFACE'))).toMatchInlineSnapshot(`
    "expect(received).toHaveKind(expected)

    Expected the kind: INTERFACE
    Received:          CLASS

    zoo.Herd is a class.

    zoo/Herd.java:3
    > 3 | public class Herd<T> extends ArrayList<T> {
        |              ^"
  `);
  expect(failureOf(() => expect(zoo.type('int')).not.toHaveKind('INT'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveKind(expected)

    Expected not the kind: INT
    Received:              INT

    int is a primitive type."
  `);
});

test('a kind that the receiver could never have throws', () => {
  expect(() => expect(zoo.element('zoo.Herd')).not.toHaveKind('class')).toThrow('Did you mean CLASS?');
  expect(() => expect(zoo.element('zoo.Herd')).not.toHaveKind('DECLARED')).toThrow('Use its asType()');
  expect(() => expect(zoo.type('zoo.Herd')).not.toHaveKind('CLASS')).toThrow('Use its asElement()');
});
