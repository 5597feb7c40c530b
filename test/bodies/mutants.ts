// Compares our errors with javac's on real files that have one small edit each. README.md has the options.
import { parseArgs } from 'node:util';
import { agreesOnLine, type Grade, gradeOf, showFaults, showScore } from './harness/agreement.js';
import { withJavac } from './harness/oracle.js';
import { ourFaults } from './harness/ours.js';
import { cached } from './harness/cache.js';
import { seedsOf } from './harness/seeds.js';
import { mutantOf } from './mutator/mutant.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    exact: { type: 'boolean' },
    source: { type: 'boolean' },
    record: { type: 'boolean' },
  },
});

const seeds = seedsOf(positionals.length > 0 ? positionals : ['1..500']);
const grades: Grade[] = [];
let refused = 0;

await withJavac(async (ask) => {
  for (const seed of seeds) {
    const mutant = await mutantOf(seed);
    const theirs = await cached(ask)(mutant);
    if (theirs.length > 0) refused++;
    if (flags.source) console.log(mutant.sources[0].content);
    if (flags.record) continue;
    // With no release we would accept what only later releases allow, such as a statement before super(...).
    const ours = ourFaults({ ...mutant, release: mutant.release ?? 17 });
    const grade = gradeOf(theirs, ours);
    grades.push(grade);
    if (flags.exact ? grade === 'exact' : agreesOnLine(grade)) continue;
    console.log(`### ${mutant.name}: ${grade}\n  ${mutant.change}`);
    const lines = mutant.sources[0].content.split('\n');
    for (const line of new Set(
      [theirs[0], ours[0]].flatMap((fault) => (fault?.line > 0 ? [fault.line] : [])),
    ))
      console.log(`  ${line} | ${lines[line - 1].trim()}`);
    console.log(`${showFaults('javac', theirs.slice(0, 3))}\n${showFaults('ours', ours.slice(0, 3))}`);
  }
});

console.log(`javac refuses ${refused} of ${seeds.length} mutants`);
if (!flags.record) console.log(showScore(grades));
process.exitCode = grades.every(agreesOnLine) ? 0 : 1;
