import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(
  'import java.io.*;\ninterface Task<X extends Exception> { void run() throws X, IOException; }',
);
const run = model.element('Task#run');

test('it takes all the types, in any order', () => {
  expect(run).toHaveThrownTypes('IOException', 'X');
  expect(run).not.toHaveThrownTypes('IOException');
  expect(model.element('Runnable#run')).toHaveThrownTypes([]);
});

test('each expected type needs a thrown type of its own', () => {
  expect(model.element('AutoCloseable#close')).not.toHaveThrownTypes('Exception', expect.anything());
  expect(run).toHaveThrownTypes(expect.anything(), 'X');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(run).toHaveThrownTypes('X', 'Exception'))).toMatchInlineSnapshot(`
    "expect(received).toHaveThrownTypes(expected)

    Expected the thrown types: X, java.lang.Exception
    Received:                  X, java.io.IOException

    It lacks java.lang.Exception.
    It has java.io.IOException.

    Task.java:2
    > 2 | interface Task<X extends Exception> { void run() throws X, IOException; }
        |                                            ^"
  `);
  expect(failureOf(() => expect(run).not.toHaveThrownTypes('X', 'IOException'))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveThrownTypes(expected)

    Expected not the thrown types: X, java.io.IOException
    Received:                      X, java.io.IOException

    It has just those thrown types.

    Task.java:2
    > 2 | interface Task<X extends Exception> { void run() throws X, IOException; }
        |                                            ^"
  `);
});
