import { compile, elementTree, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile(java`
  class Box<T> { public T get() { return null; } }
  public class Name extends Box<String> { private int length; }
`);

test('the public API of Name', () => {
  const tree = elementTree(model.element('Name'), { visibility: 'public', inherited: true, implicit: true });

  expect(tree).not.toContain('length');
  expect(tree).toMatchInlineSnapshot(`
    // CLASS Name
    public class Name extends Box<java.lang.String> {
      public Name(); // implicit

      // inherited from Box<java.lang.String>
      public java.lang.String get();
    }
  `);
});
