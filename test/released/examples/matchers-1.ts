import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile(java`
  package zoo;
  import java.util.*;
  class Herd<T> extends ArrayList<T> {
    Map<String, ? extends SortedSet<T>> byName;
    int size;
  }
`);

test('types', () => {
  const herd = model.type('zoo.Herd<String>');
  expect(herd).toBeSubtypeOf('java.util.Collection');
  expect(herd).toBeSubtypeOf('List<? extends CharSequence>');
  expect(herd).toHaveTypeArguments(['String'], { as: 'Iterable' });
  expect(model.type('Iterable<String>')).toBeSupertypeOf(herd);

  const byName = model.element('zoo.Herd#byName');
  expect(byName).toBeExactTypeOf('Map');
  expect(byName).toBeSameTypeAs('Map<String, ? extends SortedSet<T>>');
  expect(byName).toHaveErasure('Map');
  expect(byName).toHaveTypeArguments('String', '? extends SortedSet<T>');

  expect(model.element('zoo.Herd#size')).toBeAssignableTo('Number');
  expect(model.type('? extends Number')).toContainType('Integer');
});
