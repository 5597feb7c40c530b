import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { families, ourLines, recordingOf } from './harness.js';

/** The lines on which only the columns differ: for parentheses, a type within another, and an enum constant. */
const OTHER_COLUMNS = [
  'o((null));',
  'l %= (1 - 1);',
  'List<WeakReference<Long>> nested;',
  'l = (raw);',
  '(raw));',
  'enum E { X(new ArrayList()); E(List<String> l) {} }',
];

function comparable(lines, { sources }) {
  const linesIn = (path) => sources.find((source) => source.path === path).content.split('\n');
  const textAt = (path, line) => linesIn(path)[line - 1].trim();
  const withoutColumn = (place, path, line) =>
    OTHER_COLUMNS.includes(textAt(path, line)) ? `${path}:${line}` : place;
  return [...new Set(lines.map((one) => one.replace(/^(.+?):(\d+):\d+/, withoutColumn)))];
}

// After a change to the cases, run `npm run record:lint`.
test.each(families().map((family) => [family.name, family]))(
  "%s gets javac's warnings",
  (_, { programs, recording }) => {
    const blocks = readFileSync(recording, 'utf8')
      .split('### ')
      .slice(1)
      .map((block) => block.trim().split(/\r?\n/));
    expect(blocks.map(([name]) => name)).toEqual(programs.map(({ name }) => name));
    const textOf = (linesOf) =>
      recordingOf(programs.map((program, i) => [program, comparable(linesOf(program, i), program)]));
    expect(textOf(ourLines)).toBe(textOf((_, i) => blocks[i].slice(1)));
  },
  60_000,
);
