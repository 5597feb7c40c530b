import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(java`
  /**
   * Feeds the
   * animals.
   * @since 2
   */
  class Keeper {
    /* Not a doc comment. */
    int age;
  }
`);
const keeper = model.element('Keeper');

test('text is found however the lines are wrapped', () => {
  expect(keeper).toHaveDocComment();
  expect(keeper).toHaveDocComment('Feeds the animals.');
  expect(keeper).toHaveDocComment(/^ @since \d$/m);
  expect(keeper).toHaveDocComment(expect.stringContaining('the\n animals'));
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(keeper).toHaveDocComment('Waters'))).toMatchInlineSnapshot(`
    "expect(received).toHaveDocComment(expected)

    Expected a doc comment with: "Waters"
    Received:                    "Feeds the animals. @since 2"

    Keeper has a doc comment, but it does not match.

    Keeper.java:6
    > 6 | class Keeper {
        |       ^"
  `);
  expect(failureOf(() => expect(model.element('Keeper#age')).toHaveDocComment())).toMatchInlineSnapshot(`
    "expect(received).toHaveDocComment()

    Expected a doc comment with: (any text)
    Received:                    (none)

    Keeper#age has no doc comment: no /** comment stands right before its modifiers and annotations.

    Keeper.java:8
    > 8 |   int age;
        |       ^"
  `);
});

test('empty text and an element of a class file throw', () => {
  expect(() => expect(keeper).toHaveDocComment(' ')).toThrow('expects some text');
  expect(() => expect(model.element('String')).not.toHaveDocComment()).toThrow('keeps no doc comments');
});
