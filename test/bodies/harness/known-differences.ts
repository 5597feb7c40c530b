import { readFileSync, writeFileSync } from 'node:fs';
import { gradeOf } from './agreement.js';
import { type Fault, showFault } from './program.js';
import { families } from './rules.js';

const FILE = new URL('../known-differences.txt', import.meta.url);

/** What is pinned of a case that differs from javac: its grade and our errors. */
export const pinOf = (theirs: Fault[], ours: Fault[]): string =>
  [gradeOf(theirs, ours), ...ours.map(showFault)].join('\t');

/** The pins, by the names of their cases. */
export function readPins(): Map<string, string> {
  const lines = readFileSync(FILE, 'utf8').matchAll(/^([^\t\n]+)\t(.+)$/gm);
  return new Map([...lines].map(([, name, pin]) => [name, pin]));
}

/** Stores the pins of those cases that are in the corpus. */
export function writePins(pins: Map<string, string>): void {
  const names = families().flatMap(({ programs }) => programs.map(({ name }) => name));
  writeFileSync(
    FILE,
    names.flatMap((name) => (pins.has(name) ? `${name}\t${pins.get(name)}\n` : [])).join(''),
  );
}
