import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { npm, ROOT } from './support.js';

test('npm run demo shows passing assertions, a snapshot and a failure', async () => {
  const output = stripVTControlCharacters(await npm(['run', 'demo'], ROOT));
  expect(output).toContain('public class Herd<T> extends java.util.ArrayList<T> {');
  expect(output).toContain('Expected a subtype of: java.util.List<java.lang.Number>');
  expect(output).toMatch(/Tests +6 passed/);
});
