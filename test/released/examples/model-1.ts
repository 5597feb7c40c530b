import { asSupertype, compile, ElementFilter, java } from 'expect-java';
import { expect, test } from 'vitest';

test('the model of Herd', () => {
  const model = compile(java`
    package zoo;
    import java.util.*;
    public class Herd<T> extends ArrayList<T> {
      static final long MOST = 6 * 7;
      @Override public boolean add(T animal) { return super.add(animal); }
    }
  `);
  const strings = model.type('Herd<String>');

  expect(model.types.isSubtype(strings, model.type('List<? extends CharSequence>'))).toBe(true);
  expect(String(model.types.asMemberOf(strings, model.element('Herd#add(T)')))).toBe(
    '(java.lang.String)boolean',
  );
  expect(String(asSupertype(strings, 'Iterable'))).toBe('java.lang.Iterable<java.lang.String>');

  const [most] = ElementFilter.fieldsIn(model.element('zoo.Herd').getEnclosedElements());
  expect(most?.getConstantValue()).toBe(42n);
});
