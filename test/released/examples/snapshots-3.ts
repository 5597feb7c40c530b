import { compile } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

test('a compilation, and some types', () => {
  const model = compile('record Point(int x, int y) implements Cloneable {}');

  expect(model).toMatchInlineSnapshot(`
    Compilation succeeded {
      // RECORD Point
      record Point(int x, int y) implements java.lang.Cloneable {}
    }
  `);
  expect(model.types.directSupertypes(model.type('Point'))).toMatchInlineSnapshot(`
    [
      java.lang.Record,
      java.lang.Cloneable,
    ]
  `);
});
