import { debianJar } from '../../support/machine.js';
import { type Case, jarsOf, releaseOf } from './cases.js';
import { compareDiagnostics } from './diagnostics.js';
import { inTemporaryFolder, writeBelow } from './files.js';
import { jdkOf } from './javac.js';
import type { Recording } from './recording.js';
import { replay, showThrown } from './replay.js';
import { type Report, Tally } from './tally.js';

async function compileAndCompare(testCase: Case, recording: Recording, folders: string[], report: Report) {
  const { compile } = await import('../../../src/index.js');
  const classpath = [...jarsOf(testCase).map(debianJar), ...folders];
  const forJdkSources = testCase.settings.patch ? ({ jdk: jdkOf(testCase), bodies: 'skip' } as const) : {};
  try {
    const compilation = compile(testCase.sources, {
      classpath,
      release: releaseOf(testCase),
      allowErrors: true,
      bodies: 'check',
      ...forJdkSources,
    });
    compareDiagnostics(recording.diagnostics, compilation.diagnostics, report);
    if (recording.model) replay(recording.model, compilation, report);
  } catch (error) {
    report('compile', () => showThrown(error));
  }
}

/** Compiles a case with our engine and reports on each recorded answer. */
export async function compareCase(testCase: Case, recording: Recording, report: Report): Promise<void> {
  if (recording.classFiles.length === 0) return compileAndCompare(testCase, recording, [], report);
  return inTemporaryFolder((folder) => {
    for (const [path, bytes] of recording.classFiles) writeBelow(folder, path, Buffer.from(bytes, 'base64'));
    return compileAndCompare(testCase, recording, [folder], report);
  });
}

/** How our answers about a case differ from javac's. Empty where all agree. */
export async function differencesIn(testCase: Case, recording: Recording): Promise<string> {
  const tally = new Tally(3);
  await compareCase(testCase, recording, tally.reportFor(testCase.name));
  return tally.differences();
}
