import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(
  'sealed interface Shape { int SIDES = 4; }\nnon-sealed class Box implements Shape { int size; }',
);
const sides = model.element('Shape#SIDES');

test('it takes keywords and constants, and counts implicit modifiers', () => {
  expect(sides).toHaveModifiers('static', 'FINAL');
  expect(sides).toHaveModifiers(['final', 'static', 'public'], { exact: true });
  expect(model.element('Box')).toHaveModifiers('non-sealed', 'NON_SEALED');
  expect(model.element('Box#size')).toHaveModifiers([], { exact: true });
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(sides).toHaveModifiers(['private', 'static'], { exact: true })))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveModifiers(expected)

    Expected just the modifiers: private static
    Received:                    public static final

    Shape#SIDES is not private.
    Shape#SIDES is also public and final.
    Implicit modifiers count, as in getModifiers().

    Shape.java:1
    > 1 | sealed interface Shape { int SIDES = 4; }
        |                              ^"
  `);
  expect(failureOf(() => expect(sides).not.toHaveModifiers('static'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveModifiers(expected)

    Expected not the modifiers: static
    Received:                   public static final

    Shape#SIDES is static.
    Implicit modifiers count, as in getModifiers().

    Shape.java:1
    > 1 | sealed interface Shape { int SIDES = 4; }
        |                              ^"
  `);
});

test('an unknown modifier and an empty list throw', () => {
  expect(() => expect(sides).not.toHaveModifiers('statc')).toThrow('Did you mean static?');
  expect(() => expect(sides).toHaveModifiers([])).toThrow('asserts nothing');
  expect(() => expect(sides).toHaveModifiers()).toThrow('got no arguments');
});
