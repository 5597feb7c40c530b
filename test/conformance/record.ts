// Records javac's answers about the corpus anew. With --check, fails if they differ from the committed ones.
// Other arguments choose the files whose path has one of them: `record.ts rejected/enums`.
import { existsSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { JavaLevel } from '../../src/source/releases.js';
import { type Case, filesBelow, releaseOf } from './harness/cases.js';
import { corpus, laterCorpus, RECORD_COMMAND, RECORDED, recordingOf } from './harness/corpus.js';
import { record } from './harness/javac.js';
import { contentOf, readRecordings, type Recordings, writeRecordings } from './harness/recording.js';

const COMPRESSION = 9;

function changedNames(before: Recordings, after: Recordings): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((name) => {
    const [old, fresh] = [before.get(name), after.get(name)];
    return !old || !fresh || contentOf(old) !== contentOf(fresh);
  });
}

const needsJdk25 = (testCase: Case): boolean => new JavaLevel(releaseOf(testCase) ?? 17).javac === 25;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
});
const { check } = values;
const everyGroup = [...corpus(), ...laterCorpus()];
const groups = everyGroup
  .filter(
    ({ folder, name }) =>
      !positionals.length || positionals.some((text) => `${folder}/${name}`.includes(text)),
  )
  .filter(({ cases }) => !(process.env.EXPECT_JAVA_NO_JDK25 && cases.some(needsJdk25)));
const all = await record(groups.flatMap(({ cases }) => cases));
const changes: string[] = [];

for (const { cases, recordingFile } of groups) {
  const fresh = new Map(cases.map((testCase) => [testCase.name, recordingOf(testCase, all)]));
  const changed = changedNames(readRecordings(recordingFile), fresh);
  changes.push(...changed);
  // A file whose content stands is left alone, which keeps the history small.
  if (changed.length > 0 && !check) writeRecordings(recordingFile, fresh, COMPRESSION);
}
for (const file of existsSync(RECORDED) ? filesBelow(RECORDED, '.br') : []) {
  if (everyGroup.some(({ recordingFile }) => recordingFile === file)) continue;
  changes.push(relative(RECORDED, file));
  if (!check) rmSync(file);
}

const questions = [...all.values()].reduce((sum, { model }) => sum + (model?.calls.length ?? 0), 0);
console.log(`${all.size} cases, ${questions} questions; ${changes.length} recordings changed`);
if (check && changes.length > 0) {
  console.error(`The committed recordings differ from javac's answers:\n  ${changes.join('\n  ')}`);
  console.error(`Run: ${RECORD_COMMAND}`);
  process.exitCode = 1;
}
