/** Times compileWithJavac beside in-process javac, in turns: `npx tsx test/javac/bench/run.ts [runs]`. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { findJdk } from '../../../src/classfile/find-jdk.js';
import { compileWithJavac } from '../../../src/javac/index.js';

const runs = Number(process.argv[2] ?? 400);
const salt = Date.now();

const fixture = (n: number) =>
  `package p; import java.util.*; class Herd${salt}_${n}<T extends Comparable<T>> extends ArrayList<T> { ` +
  'Map<String, ? extends SortedSet<T>> byName = new HashMap<>(); ' +
  '@Override public boolean add(T animal) { return !contains(animal) && super.add(animal); } ' +
  'T first() { return Collections.min(this); } }';

async function ours(n: number): Promise<number> {
  const start = performance.now();
  const { rootElements } = await compileWithJavac(fixture(n));
  if (rootElements.length !== 1) throw new Error('The fixture is missing from the model.');
  return performance.now() - start;
}

const quantile = (times: number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * share)]!;

console.log(`first call: ${(await ours(0)).toFixed(0)} ms`);

const program = fileURLToPath(new URL('InProcess.java', import.meta.url));
const reference = spawn(join(findJdk().home, 'bin', 'java'), [program], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
const answers = createInterface(reference.stdout);
const times: { ours: number; javac: number }[] = [];
for (let n = 1; n <= runs; n++) {
  const time = await ours(n);
  reference.stdin.write(`${fixture(n)}\n`);
  times.push({ ours: time, javac: Number((await once(answers, 'line'))[0]) });
}
reference.stdin.end();

// On a busy machine the fastest tenth says more than the median.
for (let end = 50; end <= runs; end *= 2) {
  const part = times.slice(end / 2, end);
  for (const [label, share] of [
    ['median', 0.5],
    ['fastest tenth', 0.1],
  ] as const) {
    const a = quantile(
      part.map((time) => time.ours),
      share,
    );
    const b = quantile(
      part.map((time) => time.javac),
      share,
    );
    console.log(
      `calls ${end / 2} to ${end}, ${label}: ${a.toFixed(1)} ms, in-process ${b.toFixed(1)} ms, ratio ${(a / b).toFixed(2)}`,
    );
  }
}
