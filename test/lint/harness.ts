import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, type Diagnostic } from '../../src/index.js';
import { compileWithJavac } from '../../src/javac/index.js';
import { LINT_CATEGORIES } from '../../src/source/lint.js';
import { filesBelow, readCases, type Source } from '../conformance/harness/cases.js';
import { referenceJdk } from '../support/reference-jdk.js';

/** What both compilers are given. */
export interface Program {
  name: string;
  sources: Source[];
  release: number;
  classpath?: string[];
  /** Whether all the categories are asked for, or none. */
  isLinted: boolean;
}

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Each file of small cases, with the file of javac's answers. A case runs at 17 and 25, with and without `lint`. */
export function families(): { name: string; recording: string; programs: Program[] }[] {
  return filesBelow(join(HERE, 'cases'), '.cases').map((file) => {
    const name = /([\w-]+)\.cases$/.exec(file)[1];
    const programs = readCases(file).flatMap(({ name, sources, settings }) =>
      (settings.release ?? [17, 25]).flatMap((release) =>
        [true, false].map((isLinted) => ({
          name: `${name} at ${release}, ${isLinted ? 'with lint' : 'with no option'}`,
          sources,
          release: Number(release),
          isLinted,
        })),
      ),
    );
    return { name, recording: join(HERE, 'recorded', `${name}.txt`), programs };
  });
}

/** A line for each warning and error, in order. Where javac repeats itself to the column, that counts once. */
function linesOf(diagnostics: readonly Diagnostic[]): string[] {
  const lines = diagnostics
    .filter(({ kind, line }) => kind !== 'NOTE' && line !== null)
    .map(
      ({ file, line, column, code, kind }) =>
        `${file}:${line}:${column} ${code.replace('compiler.', '')}${kind === 'MANDATORY_WARNING' ? ' mandatory' : ''}`,
    );
  return [...new Set(lines)].sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** What we report. */
export function ourLines({ sources, release, classpath, isLinted }: Program): string[] {
  const lint = isLinted ? LINT_CATEGORIES : [];
  return linesOf(compile(sources, { release, classpath, lint, bodies: 'check', cache: false }).diagnostics);
}

/** What the reference javac of the release reports. */
export async function javacLines({ sources, release, classpath, isLinted }: Program): Promise<string[]> {
  const version = release > 17 ? 25 : 17;
  const { diagnostics } = await compileWithJavac(sources, {
    jdk: referenceJdk(version),
    release: release === version ? undefined : release,
    classpath,
    processors: [],
    lint: isLinted ? LINT_CATEGORIES : [],
    timeout: 900_000,
  });
  return linesOf(diagnostics);
}

/** The text of a recording. */
export const recordingOf = (answers: [Program, string[]][]): string =>
  answers.map(([{ name }, lines]) => [`### ${name}`, ...lines, ''].join('\n')).join('');
