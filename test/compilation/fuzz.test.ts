import { rmSync, writeFileSync } from 'node:fs';
import { compile, type Compilation } from 'expect-java';
import { expect, test } from 'vitest';
import { scratch } from '../classfile/support/scratch.js';
import { zipBytes } from '../classfile/support/zip-bytes.js';
import { Random } from '../conformance/generator/random.js';
import { jarsOf } from '../conformance/harness/cases.js';
import { corpus, recordingOf } from '../conformance/harness/corpus.js';
import { readRecordings } from '../conformance/harness/recording.js';
import { damaged, mutated } from './mutations.js';
import { walk } from './walk.js';

/** FUZZ_SEEDS=1..50000 runs other seeds. */
const [FIRST, LAST] = (process.env.FUZZ_SEEDS ?? '1..120').split('..').map(Number) as [number, number];
const TIMEOUT = { timeout: 60_000 + 100 * (LAST - FIRST) };
const OWN_ERRORS = ['ClassPathError', 'LimitError'];

/** What came of the seeds. Any error but our own is thrown on, with its seed. */
function outcomesOf(attempt: (random: Random) => string): Set<string> {
  const outcomes = new Set<string>();
  for (let seed = FIRST; seed <= LAST; seed++) {
    try {
      outcomes.add(attempt(new Random(seed)));
    } catch (cause) {
      if (!OWN_ERRORS.includes((cause as Error).name)) throw new Error(`Seed ${seed} crashes`, { cause });
      outcomes.add('refused');
    }
  }
  return outcomes;
}

function verdictOf({ diagnostics }: Compilation): string {
  expect(diagnostics.join()).not.toMatch(/undefined|NaN:|\[object /);
  if (diagnostics.some(({ code }) => code === 'compiler.err.syntax')) return 'malformed';
  return diagnostics.length ? 'wrong' : 'valid';
}

test('mutated sources give diagnostics and a model that answers', TIMEOUT, () => {
  const cases = corpus()
    .filter(({ folder, name }) => folder !== 'warnings' && name !== 'syntax')
    .flatMap((group) => group.cases)
    .filter((one) => jarsOf(one).length === 0 && !one.settings.precompile);
  const outcomes = outcomesOf((random) => {
    const model = compile(mutated(random.pick(cases).sources, random), { allowErrors: true, cache: false });
    walk(model);
    return verdictOf(model);
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(['valid', 'wrong', 'malformed']));
});

test('damaged class files are read or refused', TIMEOUT, () => {
  const group = corpus().find(({ name }) => name === 'precompiled')!;
  const recordings = readRecordings(group.recordingFile);
  const at = scratch();
  let jars = 0;
  const outcomes = outcomesOf((random) => {
    const testCase = random.pick(group.cases);
    const { classFiles } = recordingOf(testCase, recordings);
    const files = Object.fromEntries(classFiles.map(([path, text]) => [path, Buffer.from(text, 'base64')]));
    const [victim] = random.pick(classFiles);
    const jar = at(`${jars++}.jar`);
    writeFileSync(jar, zipBytes({ ...files, [victim]: damaged(files[victim]!, random) }, { method: 0 }));
    try {
      const model = compile(testCase.sources, { allowErrors: true, classpath: jar });
      const library = model.elements.getPackageElement(victim.split('/').slice(0, -1).join('.'));
      walk(model, [...model.rootElements, ...(library?.getEnclosedElements() ?? [])]);
      return 'read';
    } finally {
      rmSync(jar);
    }
  });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});
