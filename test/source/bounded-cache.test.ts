import { expect, test } from 'vitest';
import { BoundedCache } from '../../src/source/bounded-cache.js';

/** The keys whose values had to be made. A key weighs its length. */
function misses(cache: BoundedCache<string, string>, keys: string): string {
  const made: string[] = [];
  for (const key of keys.split(' ')) cache.get(key, () => (made.push(key), key), key.length);
  return made.join(' ');
}

test('forgets what was used longest ago', () => {
  expect(misses(new BoundedCache(2), 'a b a c a b')).toBe('a b c b');
});

test('forgets as much as it takes to stay within its weight', () => {
  expect(misses(new BoundedCache(9, 4), 'a b c ddd c b')).toBe('a b c ddd b');
});

test('passes over what is too heavy to keep', () => {
  expect(misses(new BoundedCache(9, 2), 'a bbb a bbb')).toBe('a bbb bbb');
});

test('keeps nothing of a failure', () => {
  const cache = new BoundedCache<string, string>(2);
  expect(() => cache.get('a', () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(misses(cache, 'a')).toBe('a');
});
