import { expect, it } from 'vitest';
import { BoundedCache } from '../../src/classfile/bounded-cache.js';

it('forgets the value that was used longest ago', () => {
  const cache = new BoundedCache<string, object>(2);
  const created: string[] = [];
  for (const key of 'abacab') cache.get(key, () => ({ order: created.push(key) }));
  expect(created).toEqual(['a', 'b', 'c', 'b']);
});
