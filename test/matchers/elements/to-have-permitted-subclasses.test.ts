import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(
  'sealed interface Shape {}\nrecord Box() implements Shape {}\nrecord Dot() implements Shape {}',
);
const shape = model.element('Shape');

test('it takes all the subclasses, inferred ones too, in any order', () => {
  expect(shape).toHavePermittedSubclasses('Dot', model.element('Box'));
  expect(model.element('Box')).toHavePermittedSubclasses([]);
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(shape).toHavePermittedSubclasses('Box'))).toMatchInlineSnapshot(`
    "expect(received).toHavePermittedSubclasses(expected)

    Expected the permitted subtypes: Box
    Received:                        Box, Dot

    It also has Dot.

    Shape.java:1
    > 1 | sealed interface Shape {}
        |                  ^"
  `);
  expect(failureOf(() => expect(model.element('Box')).toHavePermittedSubclasses('Dot')))
    .toMatchInlineSnapshot(`
    "expect(received).toHavePermittedSubclasses(expected)

    Expected the permitted subtypes: Dot
    Received:                        (none)

    It lacks Dot.

    Box is not sealed (JLS 8.1.6).

    Shape.java:2
    > 2 | record Box() implements Shape {}
        |        ^"
  `);
});
