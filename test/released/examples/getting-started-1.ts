import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile([
  java`
    package shop;
    public interface Repository<T> {
      java.util.Optional<T> find(long id);
    }
  `,
  java`
    package shop;
    import java.util.Optional;
    record Order(long id) {}
    class Orders implements Repository<Order> {
      public Optional<Order> find(long id) { return Optional.empty(); }
    }
  `,
]);

test('asks with matchers', () => {
  expect(model.element('Orders')).toBeSubtypeOf('Repository<Order>');
  expect(model.element('Orders#find')).toOverride('Repository#find');
  expect(model.element('Orders#find')).toHaveReturnType('Optional<Order>');
});

test('asks with the API of a processor', () => {
  const find = model.element('Repository#find(long)');
  const seen = model.types.asMemberOf(model.type('shop.Orders'), find);
  expect(String(seen.getReturnType())).toBe('java.util.Optional<shop.Order>');
});

test('a typo is never green', () => {
  expect(() => expect(model.type('Orders')).not.toBeSubtypeOf('Repositry')).toThrow('Did you mean');
  expect(() => compile('class A { Strng name; }').element('A')).toThrow('A.java:1');
});
