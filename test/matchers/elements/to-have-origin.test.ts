import { compile, java } from 'expect-java';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const model = compile(java`
  @java.lang.annotation.Repeatable(Tags.class) @interface Tag {}
  @interface Tags { Tag[] value(); }
  @Tag @Tag record Point(int x) {}
`);

test('it takes elements, annotations and directives', () => {
  expect(model.element('Point')).toHaveOrigin('EXPLICIT');
  expect(model.element('Point#x()')).toHaveOrigin('MANDATED');
  expect(model.element('Point').getAnnotationMirrors()[0]).toHaveOrigin('MANDATED');
  expect(model.element('module java.sql').getDirectives()[0]).toHaveOrigin('MANDATED');
});

test('a failure explains itself', () => {
  expect(failureOf(() => expect(model.element('Point#x()')).toHaveOrigin('EXPLICIT'))).toMatchInlineSnapshot(`
    "expect(received).toHaveOrigin(expected)

    Expected the origin: EXPLICIT
    Received:            MANDATED

    Point#x() is declared implicitly, as the language requires (JLS 13.1).

    Tag.java:3
    > 3 | @Tag @Tag record Point(int x) {}
        |                            ^"
  `);
  expect(() => expect(model.element('Point')).not.toHaveOrigin('IMPLICIT')).toThrow(
    "does not know the origin 'IMPLICIT'",
  );
});
