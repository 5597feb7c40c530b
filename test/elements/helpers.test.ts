import {
  asSupertype,
  compile,
  findUnresolved,
  getLocalAndInheritedMethods,
  isExactTypeOf,
  isSubtypeOf,
  java,
} from 'expect-java';
import { expect, test } from 'vitest';

const model = compile(
  java`
    import java.util.*;
    abstract class Herd<T extends List<?> & RandomAccess> extends ArrayList<Set<T>> {}
    interface Source<T> { T get(); default void put(T t) {} static void make() {} }
    abstract class Base<T> implements Source<List<T>> { private void hide() {} public abstract List<T> get(); }
    abstract class Names extends Base<String> { abstract int size(); }
    @interface Ref { Class<?>[] value(); int n() default NONE; }
    @Gone class Broken<T extends Bound> extends Parent {
      @Ref(Literal.class) List<Item[]> items;
      Result run(Input input) throws Failure { return null; }
    }
  `,
  { allowErrors: true },
);

test.each([
  ['ArrayList<String>', 'Collection', true, false],
  ['ArrayList<String>', 'ArrayList', true, true],
  ['ArrayList<String>', 'ArrayList<Object>', false, false],
  ['? extends SortedMap', 'Map', true, false],
  ['T', 'RandomAccess', true, false],
  ['int', 'long', true, false],
  ['List<String>[]', 'List[]', true, true],
])('%s against %s: subtype %s, exact %s', (text, other, isSubtype, isExact) => {
  const type = model.type(text, 'Herd');
  expect([isSubtypeOf(type, other), isExactTypeOf(type, other)]).toEqual([isSubtype, isExact]);
});

test('a class stands for its bare name, and a missing class is below nothing', () => {
  expect(isSubtypeOf(model.element('Names'), model.element('Source'))).toBe(true);
  const missing = model.element('Broken#run#input');
  expect(model.types.isSubtype(missing.asType(), model.type('String'))).toBe(true);
  expect([isSubtypeOf(missing, 'String'), isExactTypeOf(missing, 'String')]).toEqual([false, false]);
});

test.each([
  [
    'Herd<Vector<Long>>',
    'Collection',
    'java.util.Collection<java.util.Set<java.util.Vector<java.lang.Long>>>',
  ],
  ['Herd', 'Collection', 'java.util.Collection'],
  ['? extends Names', 'Source', 'Source<java.util.List<java.lang.String>>'],
  ['Names', 'Collection', 'null'],
])('%s as a %s', (type, supertype, expected) => {
  expect(String(asSupertype(model.type(type), supertype))).toBe(expected);
});

test('local and inherited methods come with their types in the class', () => {
  const methods = getLocalAndInheritedMethods(model.element('Names')).filter(
    ({ method }) => String(method.getEnclosingElement()) !== 'java.lang.Object',
  );
  expect(
    methods.map(({ method, type }) => `${method.getEnclosingElement()}.${method.getSimpleName()}${type}`),
  ).toEqual([
    'Source.put(java.util.List<java.lang.String>)void',
    'Base.get()java.util.List<java.lang.String>',
    'Names.size()int',
  ]);
});

test('findUnresolved says where each error type is', () => {
  expect(findUnresolved(model.element('Names'))).toEqual([]);
  const found = ['Broken', 'Ref'].flatMap((name) => findUnresolved(model.element(name)));
  expect(found.map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "Gone cannot be resolved in the annotation @Gone of Broken",
      "Parent cannot be resolved in the superclass of Broken",
      "Bound cannot be resolved in a bound of Broken<T>",
      "Literal cannot be resolved in the annotation @Ref of Broken#items",
      "Item cannot be resolved in the type of Broken#items",
      "Result cannot be resolved in the return type of Broken#run(Input)",
      "Failure cannot be resolved in a thrown type of Broken#run(Input)",
      "Input cannot be resolved in the type of Broken#run(Input)#input",
      "A value is in error in the default value of Ref#n()",
    ]
  `);
});
