/** Measures the built package beside javac 17 and prints a table: `npm run bench [-- part of a row's name]`. */
import { mkdirSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { GROWING, herd } from './fixtures.mjs';
import { javac, jdkSourceZip, jdkTool, median, ours, run, scratch } from './processes.js';
import { suite, SUITE_FILES } from './suite.js';

const PROCESSES = 5;
const WARM_UP = 50;
const FIXTURES = 250;
/** Both sides get faster for some thousands of calls. */
const SETTLED = { from: 3000, to: 4000 };
/** A cold process is short, and varies more. */
const COLD_PROCESSES = 21;

let serial = 0;
const fresh = () => `Herd${serial++}_`;
const ms = (time: number) => `${time < 10 ? time.toFixed(2) : Math.round(time)} ms`;
const mb = (bytes: number) => `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 26 ? 1 : 0)} MB`;
const ratio = (a: number, b: number) => (a / b).toPrecision(a / b < 1 ? 2 : 3);

/** Runs both sides in turns, each in several processes, and gives the medians of a figure and of the peak memory. */
function sideBySide(ourWork, javacWork, timeOf, { hasMemory = true, processes = PROCESSES } = {}) {
  const runs = Array.from({ length: processes }, () => [ourWork(), javacWork()]);
  const [a, b] = [0, 1].map((side) => median(runs.map((pair) => timeOf(pair[side]))));
  const [ourPeak, theirPeak] = [0, 1].map((side) => median(runs.map((pair) => pair[side].peakKb * 1024)));
  return [ms(a!), ms(b!), ratio(a!, b!), hasMemory && theirPeak ? `${mb(ourPeak!)} to ${mb(theirPeak)}` : ''];
}

const warm = ({ times }) => median(times.slice(WARM_UP));
const wall = (figures) => figures.wall;
const javacFixtures = (count: number) => () => javac('fixtures', herd('NAME'), String(count));

function javaUtil(): string {
  const folder = join(scratch, 'jdk');
  mkdirSync(folder);
  run(jdkTool('jar'), ['xf', jdkSourceZip, 'java.base/java/util'], folder);
  return join(folder, 'java.base');
}

function growth(way: string): string[] {
  const runs = Array.from({ length: PROCESSES }, () => ours('growing', way));
  const [rounds, heaps] = [runs.flatMap((one) => one.rounds), runs.flatMap((one) => one.heaps)];
  const factor = (pairs: number[][]) => median(pairs.map(([small, large]) => large! / small!)).toPrecision(3);
  const [small, large] = [0, 1].map((size) => median(rounds.map((pair) => pair[size])));
  return [`${ms(small!)} to ${ms(large!)}`, '', `${factor(rounds)} times`, `${factor(heaps)} times the heap`];
}

const ROWS: Record<string, () => string[]> = {
  'Warming up: a new class and one assertion, calls 11 to 50': () =>
    sideBySide(
      () => ours('fixtures', fresh(), String(WARM_UP)),
      javacFixtures(WARM_UP),
      ({ times }) => median(times.slice(10)),
    ),
  'Warm: the same, calls 51 to 250': () =>
    sideBySide(() => ours('fixtures', fresh(), String(FIXTURES)), javacFixtures(FIXTURES), warm),
  'Warm: the same, calls 3,001 to 4,000': () =>
    sideBySide(
      () => ours('fixtures', fresh(), String(SETTLED.to)),
      javacFixtures(SETTLED.to),
      ({ times }) => median(times.slice(SETTLED.from)),
    ),
  'Cold process, source never seen': () =>
    sideBySide(
      () => {
        rmSync(join(scratch, 'cache'), { recursive: true, force: true });
        return ours('fixtures', fresh(), '1');
      },
      javacFixtures(1),
      wall,
      { processes: COLD_PROCESSES },
    ),
  'Cold process, on a rerun': () => {
    ours('fixtures', 'Seen', '1');
    return sideBySide(() => ours('fixtures', 'Seen', '1'), javacFixtures(1), wall, {
      processes: COLD_PROCESSES,
    });
  },
  "All sources of `java.util`, `bodies: 'skip'`": () => {
    const folder = javaUtil();
    return sideBySide(
      () => ours('tree', folder),
      () => javac('tree', folder),
      wall,
    );
  },
  '`compileWithJavac`, calls 51 to 250': () =>
    sideBySide(() => ours('bridge', fresh(), String(FIXTURES)), javacFixtures(FIXTURES), warm, {
      hasMemory: false,
    }),
  ...Object.fromEntries(Object.keys(GROWING).map((way) => [`Ten times the ${way}`, () => growth(way)])),
  '10,000 compilations': () => {
    const { heaps } = ours('endurance', fresh());
    return ['', '', '', `heap ${mb(heaps[0])} after 1,000, ${mb(heaps.at(-1))} after all`];
  },
  [`Added to a Vitest suite of ${SUITE_FILES} files`]: () => {
    const plain = suite(null);
    const runs = Array.from({ length: 3 }, () => suite(fresh())).map((java) => [plain(), java(), java()]);
    const [base, first, again] = [0, 1, 2].map((kind) => median(runs.map((times) => times[kind]!)));
    return [`${ms(first! - base!)} at first, ${ms(again! - base!)} on a rerun, to ${ms(base!)}`, '', '', ''];
  },
};

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Work | expect-java | javac | Ratio | Peak memory |\n| --- | --- | --- | --- | --- |');
for (const [name, measure] of Object.entries(ROWS)) {
  if (name.includes(process.argv[2] ?? '')) console.log(`| ${[name, ...measure()].join(' | ')} |`);
}
