import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (file: string) => fileURLToPath(new URL(file, import.meta.url));

// Inside the package, so that test files in it can import the package by name.
const parent = here('../../node_modules/.cache');
mkdirSync(parent, { recursive: true });
export const scratch = mkdtempSync(join(parent, 'bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Runs a program with a cache of the benchmark's own, and gives its output and how long it ran. */
export function run(program: string, args: string[], cwd?: string, cache = join(scratch, 'cache')) {
  // Node reads extra certificates at every start, which has nothing to do with the work. Under CI, -u stores nothing.
  const env = { ...process.env, EXPECT_JAVA_CACHE: cache, NODE_EXTRA_CA_CERTS: undefined, CI: undefined };
  const start = performance.now();
  const output = execFileSync(program, args, { cwd, env, encoding: 'utf8' });
  return { output, wall: performance.now() - start };
}

export function figuresOf({ output, wall }: ReturnType<typeof run>) {
  return { ...JSON.parse(output), wall };
}

export const oursWithCache = (cache: string | undefined, ...args: string[]) =>
  figuresOf(run(process.execPath, [here('ours.mjs'), ...args], undefined, cache));

export const ours = (...args: string[]) => oursWithCache(undefined, ...args);
