// Records javac's warnings on the small cases: `npm run record:lint [-- names of files]`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { families, javacLines, recordingOf } from './harness.js';

const wanted = process.argv.slice(2);
const chosen = families().filter(({ name }) => wanted.length === 0 || wanted.includes(name));
if (chosen.length === 0) throw new Error(`There is no file of cases named ${wanted.join(' or ')}.`);

const answers = new Map();
// One JDK after the other, so that each JVM starts once.
for (const program of chosen.flatMap(({ programs }) => programs).sort((a, b) => a.release - b.release))
  answers.set(program, await javacLines(program));
for (const { recording, programs } of chosen) {
  mkdirSync(dirname(recording), { recursive: true });
  writeFileSync(recording, recordingOf(programs.map((program) => [program, answers.get(program)])));
}
