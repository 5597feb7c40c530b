import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mavenArtifacts } from '../../src/javac/index.js';
import { here, median, run } from './processes.js';

/** The release whose single calls are the yardstick, so that making those faster does not move it. */
const YARDSTICK = 'e498835';
const ROOT = here('../..');
const AUTO_VALUE = ['auto-value', 'auto-value-annotations'].map(
  (name) => `com.google.auto.value:${name}:1.11.1`,
);

function buildYardstick(): string {
  // Not in the benchmark's own folder, since tsup makes no type declarations below node_modules.
  const folder = mkdtempSync(join(tmpdir(), 'yardstick-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const input = execFileSync('git', ['archive', YARDSTICK], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return folder;
}

/** All default variations of a two-file AutoValue fixture beside 150 single calls, in whole processes run in turns. */
export async function varyRow(processes: number): Promise<string> {
  const [jars, yardstick] = [await mavenArtifacts(...AUTO_VALUE), buildYardstick()];
  const side = (...args: string[]) => run(process.execPath, [here('vary.mjs'), ...args, ...jars]);
  const turns = Array.from({ length: processes }, () => [side('vary', ROOT), side('calls', yardstick)]);
  const [ours, calls] = [0, 1].map((i) => median(turns.map((turn) => turn[i]!.wall)) / 1000) as [
    number,
    number,
  ];
  const [runs, count] = turns[0]!.map(({ output }) => output.trim());
  return `${ours.toFixed(1)} s for ${runs} runs, which is ${(ours / calls).toPrecision(2)} of the ${calls.toFixed(1)} s that ${count} single calls take at ${YARDSTICK}`;
}
