import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesBelow, readCases } from '../../conformance/harness/cases.js';
import { type Fault, parseFault, type Program, showFault } from './program.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Where the rule corpus is. */
const RULES = join(ROOT, 'rules');

/** Where javac's answers about it are. */
export const RECORDED = join(ROOT, 'recorded');

/** How to record them anew. */
export const RECORD_COMMAND = 'npm run record:bodies';

/** The programs of a .cases file. */
export interface Family {
  name: string;
  programs: Program[];
  recordingFile: string;
}

/** Reads a .cases file. */
export function readFamily(file: string): Family {
  const name = basename(file, '.cases');
  const programs = readCases(file).map(({ name, sources, settings }) => {
    const { release, ...others } = settings;
    const [other] = Object.keys(others);
    if (other) throw new Error(`${name} has the setting "${other}". A case of bodies takes only "release".`);
    return { name, sources, release: release && Number(release[0]) };
  });
  return { name, programs, recordingFile: join(RECORDED, `${name}.txt`) };
}

/** The whole rule corpus. */
export const families = (): Family[] => filesBelow(RULES, '.cases').map(readFamily);

/** Changes whenever the program does. */
const digestOf = ({ sources, release }: Program): string =>
  createHash('sha256')
    .update(JSON.stringify([release, sources.map(({ path, content }) => [path, content.trimEnd()])]))
    .digest('hex')
    .slice(0, 8);

const keyOf = (program: Program) => `${program.name.replace(/^[^/]*\//, '')}\t${digestOf(program)}`;

/** A line of a recording: the case, its digest and javac's errors, with tabs between them. */
export const lineOf = (program: Program, faults: Fault[]): string =>
  `${[keyOf(program), ...faults.map(showFault)].join('\t')}\n`;

/** Looks up javac's recorded errors. Gives nothing for a program that is new or has changed. */
export function recordingOf({ recordingFile }: Family): (program: Program) => Fault[] | undefined {
  const lines = existsSync(recordingFile) ? readFileSync(recordingFile, 'utf8').split(/\r?\n/) : [];
  const rows = lines.map((line) => line.split('\t'));
  const errors = new Map(rows.map(([name, digest, ...faults]) => [`${name}\t${digest}`, faults]));
  return (program) => errors.get(keyOf(program))?.map(parseFault);
}
