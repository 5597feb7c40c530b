import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generatedCases } from '../generator/program.js';
import { type Case, digestOf, filesBelow, readCases } from './cases.js';
import type { Recording, Recordings } from './recording.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = ['cases', 'rejected', 'accepted', 'warnings'];
const RECORDED_SEEDS = [1, 40] as const;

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

/** Every case whose answers are committed. */
export function corpus(): Group[] {
  const written = FOLDERS.flatMap((folder) =>
    filesBelow(join(ROOT, folder), '.cases').map((file) => {
      const cases = readCases(file).map((testCase) => ({ ...testCase, name: `${folder}/${testCase.name}` }));
      return groupOf(folder, basename(file, '.cases'), cases);
    }),
  );
  return [...written, groupOf('generated', 'hierarchies', generatedCases(...RECORDED_SEEDS))];
}

/** The recording of a case. Throws if there is none, or the case has changed since. */
export function recordingOf(testCase: Case, recordings: Recordings): Recording {
  const recording = recordings.get(testCase.name);
  if (recording?.digest === digestOf(testCase)) return recording;
  throw new Error(`${testCase.name} is new or has changed since it was recorded. Run: ${RECORD_COMMAND}`);
}
