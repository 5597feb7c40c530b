import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { accessSync, existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { debianJar, jdk17 } from '../../support/machine.js';
import { type Case, digestOf, filesBelow, jarsOf } from './cases.js';
import { inTemporaryFolder, writeBelow } from './files.js';
import type { Recording, Recordings } from './recording.js';

const RECORDER_SOURCES = filesBelow(fileURLToPath(new URL('../recorder', import.meta.url)), '.java');
const OPEN_WILDCARDS = ['code', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);
const QUICK_START = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xss8m'];
const DEFAULT_PAIRS = '500';

/** The home of JDK 17. Throws where there is none. */
export function jdkHome(): string {
  if (jdk17 === null) throw new Error('Recording needs JDK 17 (Debian: openjdk-17-jdk-headless).');
  return jdk17;
}

/** Runs a tool of JDK 17 and gives what it printed. */
export async function runJdkTool(tool: string, args: string[], cwd?: string): Promise<string> {
  const options = { cwd, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(join(jdkHome(), 'bin', tool), args, options)).stdout;
}

/** Changes whenever the questions or the JDK do. */
export function recorderVersion(): string {
  const hash = createHash('sha256');
  for (const file of [...RECORDER_SOURCES, join(jdkHome(), 'release')]) hash.update(readFileSync(file));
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

/** Puts the questions about all cases to javac, in one JVM. */
export async function record(cases: Case[]): Promise<Recordings> {
  if (cases.length === 0) return new Map();
  return inTemporaryFolder(async (work) => {
    const recorder = join(work, 'recorder');
    const folderOf = (index: number) => join(work, 'cases', String(index));
    cases.forEach((testCase, index) => layOut(testCase, folderOf(index)));
    const quickJavac = QUICK_START.map((flag) => `-J${flag}`);
    await runJdkTool('javac', [...quickJavac, ...OPEN_WILDCARDS, '-d', recorder, ...RECORDER_SOURCES]);
    await runJdkTool('java', [
      ...QUICK_START,
      ...OPEN_WILDCARDS,
      '-cp',
      recorder,
      'Main',
      join(work, 'cases'),
    ]);
    return new Map(cases.map((testCase, index) => [testCase.name, collect(testCase, folderOf(index))]));
  });
}
