import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile('class Log { <T> Log(T first, String... rest) {} void flush() {} }');
const constructor = model.element('Log#<init>');

test('it compares the types in order', () => {
  expect(constructor).toHaveParameterTypes('T', 'String...');
  expect(constructor).toHaveParameterTypes([expect.anything(), 'String[]']);
  expect(constructor).not.toHaveParameterTypes('String[]', 'T');
  expect(model.element('Log#flush')).toHaveParameterTypes([]);
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(constructor).toHaveParameterTypes('T', 'String'))).toMatchInlineSnapshot(`
    "expect(received).toHaveParameterTypes(expected)

    Expected the parameter types: T, java.lang.String
    Received:                     T, java.lang.String[]

    Parameter type 2 is String[], not String.

    Log.java:1
    > 1 | class Log { <T> Log(T first, String... rest) {} void flush() {} }
        |                 ^"
  `);
  expect(failureOf(() => expect(model.element('Log#flush')).not.toHaveParameterTypes([])))
    .toMatchInlineSnapshot(`
    "expect(received).not.toHaveParameterTypes(expected)

    Expected not the parameter types: (none)
    Received:                         (none)

    It has no parameter types.

    Log.java:1
    > 1 | class Log { <T> Log(T first, String... rest) {} void flush() {} }
        |                                                      ^"
  `);
  expect(() => expect(constructor).toHaveParameterTypes('T')).toThrow('It has 2 parameter types, not 1.');
});

test('a misspelt type throws, though the count decides', () => {
  expect(() => expect(constructor).not.toHaveParameterTypes('Strng')).toThrow('Cannot find the type Strng');
});
