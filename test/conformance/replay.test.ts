import { describe, expect, test } from 'vitest';
import { needsJars } from '../support/needs.js';
import { type Case, jarsOf } from './harness/cases.js';
import { corpus, laterCorpus, recordingOf } from './harness/corpus.js';
import { differencesIn } from './harness/engine.js';
import { readRecordings, type Recording } from './harness/recording.js';
import { knownDifferenceIn } from './known-differences.js';

/** What each folder promises, so that a slip in a case cannot quietly leave it testing nothing. */
function fitsFolder(folder: string, { diagnostics, model }: Recording): boolean {
  const hasErrors = diagnostics.some(({ kind }) => kind === 'ERROR');
  if (folder === 'cases') return model !== null;
  if (folder === 'rejected') return hasErrors;
  return folder === 'generated' || !hasErrors;
}

/** The place and code of each of our diagnostics in a report of differences. */
function ourDiagnosticsIn(differences: string): string[] {
  const sides = differences.match(/^ {6}ours: .*(\n {13}.*)*/gm) ?? [];
  return sides.flatMap((side) => side.match(/\S+:\d+:\d+ compiler\.\S+/g) ?? []);
}

const titleOf = ({ name }: Case) =>
  `${name} ${knownDifferenceIn(name) ? 'differs from javac as pinned' : "gets javac's answers"}`;

for (const { folder, name, cases, recordingFile } of [...corpus(), ...laterCorpus()]) {
  describe(`${folder}/${name}`, () => {
    const recordings = readRecordings(recordingFile);

    const replay = (testCase: Case) =>
      test(titleOf(testCase), async () => {
        const recording = recordingOf(testCase, recordings);
        // What one release refuses, another may accept.
        if (!name.endsWith('.later'))
          expect(fitsFolder(folder, recording), `the case belongs in ${folder}/`).toBe(true);
        const differences = await differencesIn(testCase, recording);
        const known = knownDifferenceIn(testCase.name);
        if (!known) return expect(differences).toBe('');
        expect(differences.match(/^\S[^:]*/gm), differences).toEqual(known.topics);
        // To accept a program would differ from javac too, so the topic alone does not say that we refuse it.
        if (known.topics.some((topic) => /^(error|warning)/.test(topic)))
          expect(ourDiagnosticsIn(differences)).toMatchSnapshot();
      });

    for (const testCase of cases) {
      const jars = jarsOf(testCase);
      if (jars.length === 0) {
        replay(testCase);
        continue;
      }
      describe(`with ${jars.join(', ')}`, () => {
        needsJars(...jars);
        replay(testCase);
      });
    }
  });
}
