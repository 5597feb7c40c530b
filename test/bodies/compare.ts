// Compares our errors in bodies with javac's, and prints each program that differs. README.md has the options.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { filesBelow } from '../conformance/harness/cases.js';
import {
  agreesOnLine,
  type Grade,
  gradeOf,
  showFaults,
  showScore,
  showSources,
} from './harness/agreement.js';
import { cached } from './harness/cache.js';
import { pinOf, readPins, writePins } from './harness/known-differences.js';
import { withJavac } from './harness/oracle.js';
import { ourFaults } from './harness/ours.js';
import { families, type Family, readFamily, recordingOf } from './harness/rules.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    verdicts: { type: 'boolean' },
    all: { type: 'boolean' },
    brief: { type: 'boolean' },
    messages: { type: 'boolean' },
    pin: { type: 'boolean' },
    code: { type: 'string' },
  },
});

const isPlace = (word: string) => /\.cases$|^\.{0,2}\//.test(word) && existsSync(word);

function chosenFamilies(): Family[] {
  const files = positionals.filter(isPlace).flatMap((place) => filesBelow(place, '.cases'));
  const words = positionals.filter((word) => !isPlace(word));
  const isChosen = ({ name }) => words.length === 0 || words.some((word) => name.includes(word));
  return (files.length > 0 ? files.map(readFamily) : families())
    .map((family) => ({ ...family, programs: family.programs.filter(isChosen) }))
    .filter(({ programs }) => programs.length > 0);
}

const agrees = (grade: Grade) => (flags.verdicts ? agreesOnLine(grade) : grade === 'exact');
const pins = readPins();
const scores = new Map<string, Grade[]>();

await withJavac(async (ask) => {
  for (const family of chosenFamilies()) {
    const recorded = recordingOf(family);
    for (const program of family.programs) {
      const theirs = recorded(program) ?? (await cached(ask)(program));
      if (flags.code && !theirs.some(({ code }) => code.includes(flags.code))) continue;
      const ours = ourFaults(program);
      const grade = gradeOf(theirs, ours);
      scores.set(family.name, [...(scores.get(family.name) ?? []), grade]);
      if (grade === 'exact') pins.delete(program.name);
      else pins.set(program.name, pinOf(theirs, ours));
      if (agrees(grade) && !flags.all) continue;
      console.log(`### ${program.name}${program.release ? ` (release ${program.release})` : ''}: ${grade}`);
      if (!flags.brief) console.log(showSources(program));
      console.log(showFaults('javac', flags.messages ? await ask(program) : theirs));
      console.log(showFaults('ours', ours));
    }
  }
});

const grades = [...scores.values()].flat();
if (grades.length === 0) throw new Error(`No case matches: ${process.argv.slice(2).join(' ')}`);
if (flags.pin) writePins(pins);
if (scores.size > 1) for (const [name, own] of scores) console.log(`${name.padEnd(22)} ${showScore(own)}`);
console.log(showScore(grades));
process.exitCode = grades.every(agrees) ? 0 : 1;
