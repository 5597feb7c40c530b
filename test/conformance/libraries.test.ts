import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'expect-java';
import { describe, expect, test } from 'vitest';
import { jdk25 } from '../support/machine.js';
import { needsJars, needsJdk, needsJdk25, needsJdkSources } from '../support/needs.js';
import type { Case } from './harness/cases.js';
import { recordingOf } from './harness/corpus.js';
import { differencesIn } from './harness/engine.js';
import { record } from './harness/javac.js';
import { GUAVA_JARS, guavaCase, JDK_PACKAGES, jdkCase, jdkSources } from './harness/libraries.js';

const TIMEOUT = 240_000;
const FEWEST_QUESTIONS = 100_000;

async function expectJavacsAnswers(library: Case) {
  const recording = recordingOf(library, await record([library]));
  expect(recording.model?.calls.length).toBeGreaterThan(FEWEST_QUESTIONS);
  expect(await differencesIn(library, recording)).toBe('');
}

describe('sources of the JDK', { timeout: TIMEOUT }, () => {
  needsJdkSources();

  for (const packages of JDK_PACKAGES) {
    test(`${packages.join(', ')} get javac's answers`, async () =>
      expectJavacsAnswers(await jdkCase(packages)));
  }

  test('java.util and its subpackages compile with default options', async () => {
    const sources = await jdkSources(['java.util']);
    expect(sources.length).toBeGreaterThan(300);
    expect(compile(sources).diagnostics.filter(({ kind }) => kind === 'ERROR')).toEqual([]);
  });
});

describe('sources of JDK 25', { timeout: TIMEOUT }, () => {
  needsJdk25();

  test('the declarations of java.lang and java.util have no error at the bundled release 25', async ({
    skip,
  }) => {
    skip(!existsSync(join(jdk25!, 'lib/src.zip')), "needs JDK 25's src.zip");
    const sources = await jdkSources(['java.lang', 'java.util'], 25);
    expect(sources.length).toBeGreaterThan(800);
    const { diagnostics } = compile(sources, { release: 25, bodies: 'skip' });
    expect(diagnostics.filter(({ kind }) => kind === 'ERROR')).toEqual([]);
  });
});

describe('Guava', { timeout: TIMEOUT }, () => {
  needsJdk();
  needsJars(...GUAVA_JARS);

  test("all classes of the jar get javac's answers", async () => expectJavacsAnswers(await guavaCase()));
});
