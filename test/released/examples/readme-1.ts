import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

test('a herd is a list', () => {
  const model = compile(java`
    package zoo;
    import java.util.*;
    @Deprecated(since = "2")
    public class Herd<T> extends ArrayList<T> {
      Map<String, ? extends SortedSet<T>> byName;
      @Override public boolean add(T animal) { return super.add(animal); }
    }
  `);

  expect(model.type('zoo.Herd<String>')).toBeSubtypeOf('java.util.Collection');
  expect(model.element('zoo.Herd#byName')).toBeExactTypeOf('java.util.Map');
  expect(model.element('zoo.Herd#add(T)')).toOverride('java.util.List#add(E)');
  expect(model.element('zoo.Herd')).toHaveAnnotation('Deprecated', { since: '2' });
  expect(model.element('zoo.Herd')).toMatchSnapshot();
});
