import { readFileSync } from 'node:fs';
import { vary } from 'expect-java';
import { mavenArtifacts, stopJvm } from 'expect-java/javac';
import { afterAll, describe, expect, test } from 'vitest';
import { jdk25 } from '../support/machine.js';
import { needsJdk25, needsMaven } from '../support/needs.js';
import { found } from './support.js';

// Each is a fixture, a released processor, and either the variation under which it goes wrong or those that are `quiet`.
const ALL = JSON.parse(readFileSync(new URL('released-processors.json', import.meta.url), 'utf8'));
// All of them take minutes, and run with EXPECT_JAVA_EVERY=1.
const SAMPLE = ['autovalue-late-superclass', 'mapstruct-sound'];
const TIME = 600_000;

needsMaven();
afterAll(stopJvm);

async function findings({ sources, options, compiler }, artifacts, variations) {
  const classpath = await mavenArtifacts(...artifacts);
  const ecj = compiler === 'ecj' && (await mavenArtifacts('org.eclipse.jdt:ecj:3.46.100'));
  const compilers = ecj ? [{ ecj }] : compiler === 'jdk' ? [{ jdk: jdk25 }] : [];
  const report = await vary(sources, {
    ...options,
    classpath,
    processorPath: classpath,
    variations,
    compilers,
  });
  expect(report.runs).not.toEqual([]);
  return found(report);
}

describe.each(ALL.filter(({ id }) => process.env.EXPECT_JAVA_EVERY || SAMPLE.includes(id)))(
  '$id',
  (entry) => {
    const { artifacts, fixed, variation, finding, quiet, compiler } = entry;
    if (compiler === 'jdk') needsJdk25();
    if (quiet) {
      test('raises no alarm', async () => expect(await findings(entry, artifacts, quiet)).toEqual([]), TIME);
      return;
    }
    test(
      'is found',
      async () => expect(await findings(entry, artifacts, [variation])).toContain(finding),
      TIME,
    );
    if (fixed)
      test(
        'is not found once it is fixed',
        async () => expect(await findings(entry, fixed, [variation])).not.toContain(finding),
        TIME,
      );
  },
);
