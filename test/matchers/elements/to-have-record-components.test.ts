import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile('import java.util.*;\nrecord Row<T>(int id, Map<String, T> cells, String... tags) {}');
const row = model.element('Row');

test('it takes names, with or without types, in order', () => {
  expect(row).toHaveRecordComponents('id', 'cells', 'tags');
  expect(row).toHaveRecordComponents(['int id', 'Map<String, T> cells', 'String... tags']);
  expect(row).not.toHaveRecordComponents('id', 'cells');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(row).toHaveRecordComponents('long id', 'cells', 'tags')))
    .toMatchInlineSnapshot(`
    "expect(received).toHaveRecordComponents(expected)

    Expected the components: long id, cells, tags
    Received:                int id, java.util.Map<java.lang.String,T> cells, java.lang.String[] tags

    The type of id is int, not long.

    Row.java:2
    > 2 | record Row<T>(int id, Map<String, T> cells, String... tags) {}
        |        ^"
  `);
  expect(() => expect(row).toHaveRecordComponents('id', 'tags', 'cells')).toThrow(
    'Component 2 is named cells, not tags.',
  );
  expect(() => expect(row).not.toHaveRecordComponents('id', 'cells', 'tags')).toThrow(
    'It has just those components',
  );
});

test('what is not a record or not a component throws', () => {
  expect(() => expect(model.element('String')).not.toHaveRecordComponents('id')).toThrow('must be a record');
  expect(() => expect(row).not.toHaveRecordComponents('int[]')).toThrow('expects components');
});
