import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { accessSync, existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { groupBy } from '../../../src/source/group-by.js';
import { DEFAULT_RELEASE } from '../../../src/source/releases.js';
import { debianJar, jdk17, jdk25 } from '../../support/machine.js';
import { quickJvm, referenceJdk } from '../../support/reference-jdk.js';
import { type Case, digestOf, filesBelow, jarsOf, releaseOf } from './cases.js';
import { inTemporaryFolder, writeBelow } from './files.js';
import type { Recording, Recordings } from './recording.js';

const RECORDER_SOURCES = filesBelow(fileURLToPath(new URL('../recorder', import.meta.url)), '.java');
const OPEN_JAVAC = ['api', 'code', 'file', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);
const DEFAULT_PAIRS = '500';

/** The home of the JDK whose javac answers for a case. Throws where there is none. */
export const jdkOf = (testCase: Case): string => referenceJdk(releaseOf(testCase) ?? DEFAULT_RELEASE);

/** Runs a tool of a JDK and gives what it printed. */
export async function runJdkTool(jdk: string, tool: string, args: string[], cwd?: string): Promise<string> {
  const options = { cwd, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(join(jdk, 'bin', tool), args, options)).stdout;
}

/** Changes whenever the questions or a JDK do. */
export function recorderVersion(): string {
  const hash = createHash('sha256');
  const versions = [jdk17, jdk25].flatMap((home) => (home ? join(home, 'release') : []));
  for (const file of [...RECORDER_SOURCES, ...versions]) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

/** Writes a case as recorder/Case.java reads it. */
function layOut(testCase: Case, folder: string): void {
  const { name, settings, sources, library } = testCase;
  for (const jar of jarsOf(testCase)) accessSync(debianJar(jar));
  for (const { path, content } of sources) writeBelow(join(folder, 'src'), path, content);
  for (const { path, content } of library) writeBelow(join(folder, 'library'), path, content);
  const all = {
    name: [name],
    pairs: [DEFAULT_PAIRS],
    share: ['1'],
    ...settings,
    model: settings.model?.includes('no') ? [] : ['yes'],
    classpath: settings.classpath?.map(debianJar) ?? [],
    modulepath: settings.modulepath?.map(debianJar) ?? [],
  };
  const lines = Object.entries(all).flatMap(([key, values]) => values.map((value) => `${key}=${value}\n`));
  writeBelow(folder, 'settings.txt', lines.join(''));
}

function collect(testCase: Case, folder: string): Recording {
  const classes = join(folder, 'classes');
  const classFiles = (existsSync(classes) ? filesBelow(classes, '.class') : []).map((file) => [
    relative(classes, file).replaceAll(sep, '/'),
    readFileSync(file, 'base64'),
  ]);
  const answers = JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8'));
  return { digest: digestOf(testCase), ...answers, classFiles };
}

/** Puts the questions about all cases to javac, in one JVM for each release. */
export async function record(cases: Case[]): Promise<Recordings> {
  const byRelease = groupBy(cases, (testCase) => releaseOf(testCase) ?? DEFAULT_RELEASE);
  const all = await Promise.all(
    [...byRelease].map(([release, some]) => recordOn(referenceJdk(release), some)),
  );
  return new Map(all.flatMap((recordings) => [...recordings]));
}

function recordOn(jdk: string, cases: readonly Case[]): Promise<Recordings> {
  return inTemporaryFolder(async (work) => {
    const recorder = join(work, 'recorder');
    const folderOf = (index: number) => join(work, 'cases', String(index));
    cases.forEach((testCase, index) => layOut(testCase, folderOf(index)));
    const jvmArgs = [...quickJvm(jdk), '-Xss8m'];
    const quickJavac = jvmArgs.map((flag) => `-J${flag}`);
    await runJdkTool(jdk, 'javac', [...quickJavac, ...OPEN_JAVAC, '-d', recorder, ...RECORDER_SOURCES]);
    await runJdkTool(jdk, 'java', [...jvmArgs, ...OPEN_JAVAC, '-cp', recorder, 'Main', join(work, 'cases')]);
    return new Map(cases.map((testCase, index) => [testCase.name, collect(testCase, folderOf(index))]));
  });
}
