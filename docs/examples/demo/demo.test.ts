import { compile, elementTree, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile([
  java`
    package zoo;
    import java.util.*;
    @Deprecated(since = "2")
    public class Herd<T> extends ArrayList<T> {
      Map<String, ? extends SortedSet<T>> byName;
      @Override public boolean add(T animal) { return super.add(animal); }
    }
  `,
  java`
    package zoo;
    import java.util.ArrayList;
    class Counts extends ArrayList<Integer> {}
  `,
]);

test('Herd<String> is a Collection', () => {
  expect(model.type('zoo.Herd<String>')).toBeSubtypeOf('java.util.Collection');
});

test('byName is exactly a Map', () => {
  expect(model.element('zoo.Herd#byName')).toBeExactTypeOf('java.util.Map');
});

test('add(T) overrides List.add(E)', () => {
  expect(model.element('zoo.Herd#add(T)')).toOverride('java.util.List#add(E)');
});

test('Herd is deprecated since 2', () => {
  expect(model.element('zoo.Herd')).toHaveAnnotation('Deprecated', { since: '2' });
});

test('a snapshot is a Java declaration', () => {
  expect(model.element('zoo.Herd')).toMatchSnapshot();
  console.log(elementTree(model.element('zoo.Herd')));
});

test('a failure explains itself (this one is on purpose)', () => {
  expect.assertions(2);
  try {
    expect(model.type('zoo.Counts')).toBeSubtypeOf('java.util.List<Number>');
  } catch (failure) {
    const { message } = failure as Error;
    console.log(message);
    expect(message).toContain('invariant');
  }
});
