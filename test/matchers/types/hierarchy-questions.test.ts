import { compile, java, isSubtypeOf, asSupertype } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

// The questions that processor authors put to auto-common's MoreTypes.isTypeOf.
const model = compile(java`
  package app;
  import java.util.*;
  interface Sorter { <L extends List<?> & RandomAccess> void sort(L rows); }

  interface Key {}
  record UserKey(long id) implements Key {}
  interface Store { void put(UserKey key, String value); void move(Key from, UserKey to); }

  interface Conversion<F, T> {}
  interface TextConversion<T> extends Conversion<String, T> {}
  class ToDate implements Cloneable, TextConversion<Date> {}
  @interface Convert { Class<? extends Conversion<?, ?>> value(); }
  @interface JsonName {}
  @interface JsonSkip {}
  class Form {
    @Convert(ToDate.class) @JsonName @JsonSkip Date born;
    List<Set<String>> tags;
  }

  class Dto {}
  class Filter {}
  class Service<D extends Dto, F extends Filter> {}
`);

test('an ArrayList of String is a Collection, though not exactly', () => {
  const type = model.type('java.util.ArrayList<String>');
  expect(type).toBeSubtypeOf('java.util.Collection');
  expect(type).not.toBeExactTypeOf('java.util.Collection');
  expect(type).toBeExactTypeOf('java.util.ArrayList');
});

test('a wildcard bounded by SortedMap is a Map to the matcher, and not to Types.isSubtype', () => {
  const wildcard = model.types.getWildcardType(model.element('java.util.SortedMap').asType(), null);
  expect(wildcard).toBeSubtypeOf('java.util.Map');
  expect(model.type('? extends java.util.SortedMap')).toBeSubtypeOf('java.util.Map');
  expect(wildcard).not.toBeExactTypeOf('java.util.SortedMap');
  expect(model.types.isSubtype(wildcard, model.type('java.util.Map'))).toBe(false);
});

test('a variable with two bounds is both, and exactly neither', () => {
  const variable = model.element('Sorter#sort<L>');
  for (const bound of ['List', 'RandomAccess']) {
    expect(variable).toBeSubtypeOf(bound);
    expect(variable).not.toBeExactTypeOf(bound);
  }
  expect(variable).not.toBeSubtypeOf('Set');
});

test('what no class could name throws', () => {
  expect(() => expect(model.element('Sorter#sort').asType()).not.toBeSubtypeOf('Object')).toThrow(
    'must be a type',
  );
});

test('one parameter of a method identifies', () => {
  const [key, other] = [expect.toBeSubtypeOf('Key'), expect.not.toBeSubtypeOf('Key')];
  expect(model.element('Store#put').getParameters()).toEqual([key, other]);
  expect(model.element('Store#move').getParameters()).toEqual([key, key]);
});

test('the target of a converter is found through an interface in between', () => {
  const { value } = model.element('Form#born').getAnnotation('app.Convert');
  expect(value.asElement().getInterfaces()).toContainEqual(expect.toBeSubtypeOf('Conversion'));
  expect(value).toHaveTypeArguments(['String', 'Date'], { as: 'Conversion' });
});

test('one annotation is told from the others by its type', () => {
  const types = model
    .element('Form#born')
    .getAnnotationMirrors()
    .map((mirror) => mirror.getAnnotationType());
  const kept = expect.not.toBeSubtypeOf('JsonSkip');
  expect(types).toEqual([kept, kept, expect.toBeExactTypeOf('JsonSkip')]);
});

test('collections are unwrapped down to their elements', () => {
  let type = model.element('Form#tags').asType();
  while (isSubtypeOf(type, 'java.util.Collection'))
    [type] = asSupertype(type, 'java.util.Collection').getTypeArguments();
  expect(type).toBeExactTypeOf('String');
});

test('the type parameters of a service count through their bounds', () => {
  expect(model.element('Service').getTypeParameters()).toEqual([
    expect.toBeSubtypeOf('Dto'),
    expect.toBeSubtypeOf('Filter'),
  ]);
});
