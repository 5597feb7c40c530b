// Compares the engine in src/ with javac, and prints the differences by topic. README.md has the options.
import { parseArgs } from 'node:util';
import { mutants } from './generator/mutants.js';
import { generatedCases } from './generator/program.js';
import { findOrRecord } from './harness/cache.js';
import { atRelease, type Case, filesBelow, readCases, releaseOf } from './harness/cases.js';
import { corpus, laterCorpus } from './harness/corpus.js';
import { compareCase } from './harness/engine.js';
import { guavaCase, JDK_PACKAGES, jdkCase } from './harness/libraries.js';
import { Tally } from './harness/tally.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    show: { type: 'string', default: '3' },
    case: { type: 'string', default: '' },
    generated: { type: 'string' },
    mutants: { type: 'string' },
    release: { type: 'string' },
    later: { type: 'boolean' },
    libraries: { type: 'boolean' },
    sources: { type: 'boolean' },
  },
});

function casesOfSeeds(range: string, make: (from: number, to: number) => Case[]): Case[] {
  const [, from, to = from] = /^(\d+)(?:\.\.(\d+))?$/.exec(range) ?? [];
  if (!from) throw new Error(`Expected a range of seeds such as 100..200, not "${range}"`);
  return make(Number(from), Number(to));
}

async function chosenCases(): Promise<Case[]> {
  if (positionals.length === 0 && !flags.generated && !flags.mutants && !flags.libraries) {
    return (flags.later ? laterCorpus() : corpus()).flatMap(({ cases }) => cases);
  }
  return [
    ...positionals.flatMap((place) => filesBelow(place, '.cases')).flatMap(readCases),
    ...(flags.generated ? casesOfSeeds(flags.generated, generatedCases) : []),
    ...(flags.mutants ? casesOfSeeds(flags.mutants, mutants) : []),
    ...(flags.libraries
      ? await Promise.all([
          ...JDK_PACKAGES.map((names) => jdkCase(names, Number(flags.release ?? 17))),
          guavaCase(),
        ])
      : []),
  ];
}

if (!/^\d+$/.test(flags.show)) throw new Error(`--show takes a number, not "${flags.show}"`);
if (!/^\d+$/.test(flags.release ?? '17')) throw new Error(`--release takes a number, not "${flags.release}"`);
const cases = (await chosenCases())
  .map((testCase) =>
    flags.release && !releaseOf(testCase) ? atRelease(testCase, Number(flags.release)) : testCase,
  )
  .filter(({ name }) => name.includes(flags.case));
const recordingOf = await findOrRecord(cases);
const tally = new Tally(Number(flags.show));
for (const testCase of cases) {
  if (flags.sources) {
    const files = testCase.sources.map(({ path, content }) => `=== ${path} ===\n${content}`);
    console.log(`### ${testCase.name}\n${files.join('')}`);
  }
  await compareCase(testCase, recordingOf(testCase), tally.reportFor(testCase.name));
}
console.log([tally.differences(), tally.score()].filter(Boolean).join('\n'));
process.exitCode = tally.isExact ? 0 : 1;
