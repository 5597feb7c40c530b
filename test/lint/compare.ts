// Holds our warnings on real libraries against javac's. docs/warnings.md has the options.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeBelow } from '../conformance/harness/files.js';
import { javacLines, ourLines, type Program } from './harness.js';
import { HELD_OUT, openLibrary, TUNING } from './libraries.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    release: { type: 'string', default: '17' },
    show: { type: 'string', default: '3' },
    'held-out': { type: 'boolean' },
    record: { type: 'boolean' },
  },
});
if (!/^\d+$/.test(flags.show + flags.release)) throw new Error('--show and --release each take a number');

const CACHE = join(tmpdir(), 'expect-java-lint');

async function cachedJavacLines(program: Program): Promise<string[]> {
  const name = `${createHash('sha256').update(JSON.stringify(program)).digest('hex').slice(0, 24)}.json`;
  if (!existsSync(join(CACHE, name))) writeBelow(CACHE, name, JSON.stringify(await javacLines(program)));
  return JSON.parse(readFileSync(join(CACHE, name), 'utf8'));
}

/** `file:line code`, once for each warning. */
const placesOf = (lines: string[]): string[] => lines.map((line) => line.replace(/:\d+ (\S+).*/, ' $1'));

/** What is left of one list when each item of the other has cancelled one. */
function without(places: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const place of others) counts.set(place, (counts.get(place) ?? 0) + 1);
  return places.filter((place) => counts.set(place, (counts.get(place) ?? 0) - 1).get(place) < 0);
}

function show(side: string, places: string[], { sources }: Program): void {
  for (const code of new Set(places.map((place) => place.split(' ')[1]))) {
    const own = places.filter((place) => place.endsWith(` ${code}`));
    console.log(`  ${side}: ${own.length} of ${code}`);
    const step = Math.ceil(own.length / Number(flags.show));
    for (const place of own.filter((_, i) => flags.show !== '0' && i % step === 0)) {
      const [file, line] = place.split(/[: ]/);
      const text = sources.find(({ path }) => path === file).content.split('\n')[Number(line) - 1];
      console.log(`    ${file}:${line} | ${text.trim()}`);
    }
  }
}

const total = { theirs: 0, missed: 0, extra: 0 };
for (const name of positionals.length ? positionals : Object.keys(flags['held-out'] ? HELD_OUT : TUNING)) {
  const program = await openLibrary(name, Number(flags.release));
  const theirs = placesOf(await cachedJavacLines(program));
  const refusal = theirs.find((place) => place.includes(' err.'));
  if (refusal) console.log(`${program.name} is left out, since javac refuses it: ${refusal}`);
  if (refusal || flags.record) continue;
  const ours = placesOf(ourLines(program));
  const [missed, extra] = [without(theirs, ours), without(ours, theirs)];
  console.log(
    `${program.name}: javac gives ${theirs.length}; we miss ${missed.length} and add ${extra.length}`,
  );
  show('missed', missed, program);
  show('added', extra, program);
  total.theirs += theirs.length;
  total.missed += missed.length;
  total.extra += extra.length;
}
if (!flags.record) {
  const [agreed, all] = [total.theirs - total.missed, total.theirs + total.extra];
  console.log(
    `${agreed} of the ${all} warnings of either side agree in code and line: ${((100 * agreed) / all).toFixed(2)}%`,
  );
}
