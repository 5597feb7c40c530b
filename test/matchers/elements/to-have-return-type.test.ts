import { compile } from 'expect-java';
import { expect, test } from 'vitest';
import { broken } from '../models.js';
import { failureOf } from '../support.js';

const model = compile('import java.util.*;\ninterface Box<T> { List<T> all(); void clear(); }');
const all = model.element('Box#all()');

test('it compares as toBeExactTypeOf does', () => {
  expect(all).toHaveReturnType('List');
  expect(all).toHaveReturnType('List<T>');
  expect(all).toHaveReturnType(expect.toBeSubtypeOf('Collection'));
  expect(model.element('Box#clear')).toHaveReturnType('void');
  expect(model.types.asMemberOf(model.type('Box<String>'), all)).toHaveReturnType('List<String>');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(all).toHaveReturnType('Collection<T>'))).toMatchInlineSnapshot(`
    "expect(received).toHaveReturnType(expected)

    Expected the return type: java.util.Collection<T>
    Received:                 java.util.List<T>

    The return type is List<T>, not Collection<T>.

    Box.java:2
    > 2 | interface Box<T> { List<T> all(); void clear(); }
        |                            ^"
  `);
  expect(failureOf(() => expect(all).not.toHaveReturnType(expect.toBeSubtypeOf('Collection'))))
    .toMatchInlineSnapshot(`
    "expect(received).not.toHaveReturnType(expected)

    Expected not the return type: toBeSubtypeOf<"Collection">
    Received:                     java.util.List<T>

    The return type matches toBeSubtypeOf<"Collection">.

    Box.java:2
    > 2 | interface Box<T> { List<T> all(); void clear(); }
        |                            ^"
  `);
});

test('an error type throws', () => {
  expect(() => expect(broken.element('p.Holder#take')).not.toHaveReturnType('int')).toThrow('error type');
});
