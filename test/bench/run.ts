/** Measures the built package beside javac, turbine and compile-testing, and prints tables: `npm run bench [-- part of a row's name]`. */
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { GROWING, herd } from './fixtures.mjs';
import { javac17, javac25, javaUtil, turbine, TURBINE } from './peers.js';
import { median, ours, oursWithCache, run, scratch } from './processes.js';
import { COMPILE_TESTING, ENDURANCE_ROWS, PROCESSOR_ROWS, PROCESSOR_SIDES } from './processors/rows.js';
import { suite, SUITE_FILES } from './suite.js';
import { varyRow } from './vary.js';

const PROCESSES = 3;
/** For the rows that have a target, where a side may win by less than one process differs from the next. */
const MANY_PROCESSES = 11;
const WARM = { after: 200, calls: 400 };
const BRIDGE = { after: 50, calls: 250 };
const SIDES = ['expect-java', 'javac 17', 'javac 25', 'turbine'] as const;

type Side = (typeof SIDES)[number];
type Figures = { times: number[]; wall: number; peakKb: number | null };
type Work = Partial<Record<Side, (() => Figures) | null>>;

let serial = 0;
const fresh = () => `Herd${serial++}_`;
const ms = (time: number) => `${time < 10 ? time.toFixed(2) : Math.round(time)} ms`;
const mb = (bytes: number) => `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 26 ? 1 : 0)} MB`;
const wall = (figures: Figures) => figures.wall;
const callsAfter = (first: number) => (figures: Figures) => median(figures.times.slice(first));

/** Runs the sides in turns. Gives each one's median time and peak memory, and for a peer our time as a share of its. */
function sideBySide(work: Work, timeOf: (figures: Figures) => number, processes = PROCESSES): string[] {
  const turns = Array.from({ length: processes }, () => SIDES.map((side) => work[side]?.()));
  const medianOf = (side: number, figure: typeof timeOf) => median(turns.map((turn) => figure(turn[side]!)));
  return SIDES.map((name, side) => {
    if (!work[name]) return '';
    const [time, peak] = [medianOf(side, timeOf), medianOf(side, ({ peakKb }) => (peakKb ?? 0) * 1024)];
    const share = side > 0 ? ` (${(medianOf(0, timeOf) / time).toPrecision(2)})` : '';
    return `${ms(time)}${share}${peak ? `, ${mb(peak)}` : ''}`;
  });
}

/** Every side compiles so many new classes, each as deep as the others. Turbine reads no bodies. */
function fixtures(depth: 'model' | 'bodies' | 'classes', calls: number): Work {
  const args = ['fixtures', herd('NAME'), String(calls)];
  return {
    'expect-java': () => ours('fixtures', depth, fresh(), String(calls)),
    'javac 17': () => javac17(depth, ...args),
    'javac 25': javac25 && (() => javac25!(depth, ...args)),
    turbine: depth === 'model' && turbine ? () => turbine!(...args) : null,
  };
}

/** javac 25 is left out, since JDK 17's sources do not fit the rest of its `java.base`. */
function tree(depth: 'model' | 'bodies'): Work {
  const folder = javaUtil();
  return {
    'expect-java': () => ours('tree', depth, folder),
    'javac 17': () => javac17(depth, 'tree', folder),
    turbine: depth === 'model' && turbine ? () => turbine!('tree', folder) : null,
  };
}

function withEmptyCache(): Figures {
  rmSync(join(scratch, 'cache'), { recursive: true, force: true });
  return ours('fixtures', 'model', fresh(), '1');
}

function withoutBytecode(): Figures {
  return oursWithCache('off', 'fixtures', 'model', fresh(), '1');
}

const COMPARISONS: Record<string, () => string[]> = {
  'Warm, calls 201 to 400': () =>
    sideBySide(fixtures('model', WARM.calls), callsAfter(WARM.after), MANY_PROCESSES),
  'Cold process, source never seen': () =>
    sideBySide({ ...fixtures('model', 1), 'expect-java': withEmptyCache }, wall, MANY_PROCESSES),
  'Cold process, with no bytecode for this Node': () =>
    sideBySide(
      { 'expect-java': withoutBytecode, 'javac 17': fixtures('model', 1)['javac 17'] },
      wall,
      MANY_PROCESSES,
    ),
  '`java.util` and its subpackages, bodies skipped': () => sideBySide(tree('model'), wall, MANY_PROCESSES),
  'Bodies checked: warm, calls 201 to 400': () =>
    sideBySide(fixtures('bodies', WARM.calls), callsAfter(WARM.after)),
  'Bodies checked: `java.util` and its subpackages': () => sideBySide(tree('bodies'), wall),
  '`compileWithJavac`, calls 51 to 250': () =>
    sideBySide(
      {
        // Its memory is that of two processes.
        'expect-java': () => ({ ...ours('bridge', fresh(), String(BRIDGE.calls)), peakKb: null }),
        'javac 17': fixtures('classes', BRIDGE.calls)['javac 17'],
      },
      callsAfter(BRIDGE.after),
    ),
};

function growth(way: string): string[] {
  const runs = Array.from({ length: PROCESSES }, () => ours('growing', way));
  const [rounds, heaps] = [runs.flatMap((one) => one.rounds), runs.flatMap((one) => one.heaps)];
  const factor = (pairs: number[][]) => median(pairs.map(([small, large]) => large! / small!)).toPrecision(3);
  return [`${factor(rounds)} times the time, ${factor(heaps)} times the heap`];
}

const ALONE: Record<string, () => string[] | Promise<string[]>> = {
  'Cold process of bare Node': () => [
    ms(
      median(
        Array.from(
          { length: MANY_PROCESSES },
          () => run(process.execPath, ['--input-type=module', '-e', '']).wall,
        ),
      ),
    ),
  ],
  ...Object.fromEntries(Object.keys(GROWING).map((way) => [`Ten times the ${way}`, () => growth(way)])),
  '10,000 compilations': () => {
    const { heaps } = ours('endurance', fresh());
    return [`a heap of ${mb(heaps[0])} after 1,000, and ${mb(heaps.at(-1))} after all`];
  },
  ...ENDURANCE_ROWS,
  [`Added to a Vitest suite of ${SUITE_FILES} files`]: () => {
    const plain = suite(null);
    const runs = Array.from({ length: PROCESSES }, () => suite(fresh())).map((java) => [
      plain(),
      java(),
      java(),
    ]);
    const [base, first, again] = [0, 1, 2].map((kind) => median(runs.map((times) => times[kind]!)));
    return [`${ms(first! - base!)} at first, ${ms(again! - base!)} on a rerun, to ${ms(base!)}`];
  },
  '`vary` on a fixture of two files': async () => [await varyRow(PROCESSES)],
};

const wanted = process.argv[2] ?? '';
const chosen = (rows: typeof ALONE) => Object.entries(rows).filter(([name]) => name.includes(wanted));

async function printTable(columns: readonly string[], rows: typeof ALONE): Promise<void> {
  const printRow = (cells: readonly string[]) => console.log(`| ${cells.join(' | ')} |`);
  if (chosen(rows).length === 0) return;
  console.log();
  printRow(['Work', ...columns]);
  printRow(['---', ...columns.map(() => '---')]);
  for (const [name, measure] of chosen(rows)) printRow([name, ...(await measure())]);
}

if (chosen({ ...COMPARISONS, ...PROCESSOR_ROWS, ...ALONE }).length === 0)
  throw new Error(`No row has '${wanted}' in its name.`);
console.log(
  `Node ${process.version}, ${TURBINE}, ${COMPILE_TESTING}, ${cpus().length} cores of ${cpus()[0]?.model}`,
);
console.log("In parentheses: our time as a share of the peer's. Turbine checks less than the others do.");
await printTable(SIDES, COMPARISONS);
await printTable(PROCESSOR_SIDES, PROCESSOR_ROWS);
await printTable(['expect-java'], ALONE);
