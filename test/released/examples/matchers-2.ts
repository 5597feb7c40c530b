import { compile, java } from 'expect-java';
import 'expect-java/vitest';
import { expect, test } from 'vitest';

const model = compile(java`
  import java.io.IOException;
  import java.util.List;
  interface Feeder<T> { List<T> feed(List<T> animals, int grams) throws IOException; }
  class Keeper { public List feed(List animals, int grams) { return animals; } }
  class Head extends Keeper implements Feeder<String> {}
`);

test('methods', () => {
  const feed = model.element('Feeder#feed');
  expect(feed).toHaveReturnType('List<T>');
  expect(feed).toHaveParameterTypes('List', 'int');
  expect(feed).toHaveThrownTypes('IOException');

  const raw = model.element('Keeper#feed');
  expect(raw).toHaveThrownTypes([]);
  expect(raw).toBeSubsignatureOf(feed);
  expect(raw).not.toOverride('Feeder#feed');
  expect(raw).toOverride('Feeder#feed', { in: 'Head' });
});
