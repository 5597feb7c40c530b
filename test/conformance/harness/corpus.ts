import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generatedCases } from '../generator/program.js';
import { atRelease, type Case, digestOf, filesBelow, readCases, releaseOf } from './cases.js';
import type { Recording, Recordings } from './recording.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = ['cases', 'rejected', 'accepted', 'warnings'];
const RECORDED_SEEDS = [1, 40] as const;
const LATER_RELEASES = [21, 25];
/** Relations seldom differ by release, so a sample keeps the recordings small. Every getter is still asked. */
const LATER_SAMPLING = { pairs: ['100'], share: ['0.25'] };

/** Where the committed recordings are. */
export const RECORDED = join(ROOT, 'recorded');

/** How to record the corpus anew. */
export const RECORD_COMMAND = 'npx tsx test/conformance/record.ts';

/** Cases that share a file of recordings. */
export interface Group {
  folder: string;
  name: string;
  cases: Case[];
  recordingFile: string;
}

function groupOf(folder: string, name: string, cases: Case[]): Group {
  return { folder, name, cases, recordingFile: join(RECORDED, folder, `${name}.json.br`) };
}

/** Every case as it is written: at the release that it names, or else at the default one. */
export function corpus(): Group[] {
  const written = FOLDERS.flatMap((folder) =>
    filesBelow(join(ROOT, folder), '.cases').map((file) => {
      const cases = readCases(file).map((testCase) => ({ ...testCase, name: `${folder}/${testCase.name}` }));
      return groupOf(folder, basename(file, '.cases'), cases);
    }),
  );
  return [...written, groupOf('generated', 'hierarchies', generatedCases(...RECORDED_SEEDS))];
}

/** The cases that name no release, at releases 21 and 25. The two are neighbours in a file, where they compress as one. */
export function laterCorpus(): Group[] {
  return corpus().flatMap(({ folder, name, cases }) => {
    const later = cases
      .filter((testCase) => releaseOf(testCase) === undefined)
      .flatMap((testCase) => LATER_RELEASES.map((release) => atRelease(testCase, release, LATER_SAMPLING)));
    return later.length > 0 ? [groupOf(folder, `${name}.later`, later)] : [];
  });
}

/** The recording of a case. Throws if there is none, or the case has changed since. */
export function recordingOf(testCase: Case, recordings: Recordings): Recording {
  const recording = recordings.get(testCase.name);
  if (recording?.digest === digestOf(testCase)) return recording;
  throw new Error(`${testCase.name} is new or has changed since it was recorded. Run: ${RECORD_COMMAND}`);
}
