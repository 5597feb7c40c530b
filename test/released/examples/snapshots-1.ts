import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

test('the declaration of Herd', () => {
  const model = compile(java`
    package zoo;
    import java.util.*;
    public class Herd<T> extends ArrayList<T> {
      static final int MOST = 6 * 7;
      private Map<String, T> byName = new HashMap<>();
      @Override public boolean add(T animal) { return super.add(animal); }
    }
  `);

  expect(model.element('zoo.Herd')).toMatchInlineSnapshot(`
    // CLASS zoo.Herd
    package zoo;

    public class Herd<T> extends java.util.ArrayList<T> {
      static final int MOST = 42;
      private java.util.Map<java.lang.String, T> byName;

      @java.lang.Override
      public boolean add(T animal);
    }
  `);
});
