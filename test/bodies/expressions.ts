// Compares our verdicts with javac's on random statements, and prints the shortest that differ.
import { parseArgs } from 'node:util';
import { agrees, verdictsOf } from './generator/verdicts.js';
import { TYPES } from './generator/world.js';
import { cached } from './harness/cache.js';
import { withJavac } from './harness/oracle.js';
import type { Fault } from './harness/program.js';
import { seedsOf } from './harness/seeds.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: 'string' }, show: { type: 'string', default: '30' } },
});
const seeds = seedsOf(positionals.length > 0 ? positionals : ['1..2000']);
const release = flags.release ? Number(flags.release) : undefined;
const verdicts = await withJavac((ask) => verdictsOf(seeds, cached(ask), release));
const differing = verdicts.filter((verdict) => !agrees(verdict));

const show = (fault?: Fault) => fault?.message.replace(/\s+/g, ' ').replace(/java\.\w+\./g, '') ?? 'accepts';
differing.sort((a, b) => a.statement.length - b.statement.length);
for (const { seed, statement, theirs, ours } of differing.slice(0, Number(flags.show))) {
  console.log(`### ${seed}: ${statement.replace(/\bv(\d+)/g, (_, index) => `«${TYPES[index]}»`)}`);
  console.log(`  javac  ${show(theirs)}\n  ours   ${show(ours)}`);
}
const accepted = verdicts.filter(({ theirs }) => !theirs).length;
const refused = differing.filter(({ theirs }) => !theirs).length;
console.log(
  `${seeds.length} statements, of which javac accepts ${accepted}: we refuse ${refused} of those, ` +
    `and differ on ${differing.length - refused} of the others`,
);
process.exitCode = differing.length > 0 ? 1 : 0;
