import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { floatingText } from '../../src/model/number-text.js';
import { JavaLevel } from '../../src/source/releases.js';

// Each row has a type, a number, and what Java 17 and Java 25 printed for it.
const rows = readFileSync(new URL('number-text.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((row) => row.split('\t') as ['FLOAT' | 'DOUBLE', string, string, string]);

const valueOf = (kind, number) => (kind === 'FLOAT' ? Math.fround(Number(number)) : Number(number));

test.each(rows)('the %s %s is %s, and later %s', (kind, number, text, laterText) => {
  expect(floatingText(valueOf(kind, number), kind)).toBe(text);
  expect(floatingText(valueOf(kind, number), kind, new JavaLevel(21))).toBe(laterText);
});
