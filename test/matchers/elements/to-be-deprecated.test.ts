import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(java`
  @Deprecated(since = "2") class Old {
    /** @deprecated Use another. */
    int tagged;
    int plain;
  }
`);

test('the annotation and the tag both deprecate', () => {
  expect(model.element('Old')).toBeDeprecated();
  expect(model.element('Old#tagged')).toBeDeprecated();
  expect(model.element('java.util.Date#getYear')).toBeDeprecated();
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(model.element('Old#plain')).toBeDeprecated())).toMatchInlineSnapshot(`
    "expect(received).toBeDeprecated()

    Expected: deprecated
    Received: Old#plain

    It has neither @Deprecated nor a @deprecated tag in a doc comment (JLS 9.6.4.6).
    Old is deprecated, but that does not extend to what it encloses.

    Old.java:4
    > 4 |   int plain;
        |       ^"
  `);
  expect(failureOf(() => expect(model.element('Old')).not.toBeDeprecated())).toMatchInlineSnapshot(`
    "expect(received).not.toBeDeprecated()

    Expected: not deprecated
    Received: Old

    It has @java.lang.Deprecated(since="2") (JLS 9.6.4.6).

    Old.java:1
    > 1 | @Deprecated(since = "2") class Old {
        |                                ^"
  `);
  expect(() => expect(model.element('Old#tagged')).not.toBeDeprecated()).toThrow('has a @deprecated tag');
});
