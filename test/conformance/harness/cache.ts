import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Case, digestOf } from './cases.js';
import { corpus, laterCorpus } from './corpus.js';
import { record, recorderVersion } from './javac.js';
import { readRecordings, type Recording, writeRecordings } from './recording.js';

const QUICK_COMPRESSION = 2;

function committedRecordings(digests: Set<string>): Map<string, Recording> {
  const groups = [...corpus(), ...laterCorpus()].filter(({ cases }) =>
    cases.some((testCase) => digests.has(digestOf(testCase))),
  );
  const recordings = groups.flatMap(({ recordingFile }) => [...readRecordings(recordingFile).values()]);
  return new Map(recordings.map((recording) => [recording.digest, recording]));
}

/** Gives the recording of each case: the committed one, one from the temporary folder, or a new one. */
export async function findOrRecord(cases: Case[]): Promise<(testCase: Case) => Recording> {
  const committed = committedRecordings(new Set(cases.map(digestOf)));
  const others = cases.filter((testCase) => !committed.has(digestOf(testCase)));
  const cache = join(tmpdir(), 'expect-java-recordings', others.length > 0 ? recorderVersion() : '');
  const fileOf = (digest: string) => join(cache, `${digest}.json.br`);
  const missing = others.filter((testCase) => !existsSync(fileOf(digestOf(testCase))));
  const recorded = await record(missing.map((c, index) => ({ ...c, name: `${c.name} (${index + 1})` })));
  for (const recording of recorded.values()) {
    writeRecordings(fileOf(recording.digest), new Map([[recording.digest, recording]]), QUICK_COMPRESSION);
  }
  return (testCase) => {
    const digest = digestOf(testCase);
    const recording = committed.get(digest) ?? readRecordings(fileOf(digest)).get(digest);
    if (!recording) throw new Error(`There is no recording of ${testCase.name}`);
    return recording;
  };
}
