import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { floatingText } from '../../src/model/number-text.js';

// Each row has a type, a number, and what Java 17 printed for it.
const rows = readFileSync(new URL('number-text.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((row) => row.split('\t') as ['FLOAT' | 'DOUBLE', string, string]);

test.each(rows)('the %s %s is %s', (kind, number, text) => {
  expect(floatingText(kind === 'FLOAT' ? Math.fround(Number(number)) : Number(number), kind)).toBe(text);
});
