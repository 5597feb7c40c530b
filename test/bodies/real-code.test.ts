import { describe, expect, test } from 'vitest';
import { needsJdk, needsJdkSources, needsMaven } from '../support/needs.js';
import { agreesOnLine, gradeOf, showFaults } from './harness/agreement.js';
import { openLibrary, packageOf } from './harness/libraries.js';
import { withJavac } from './harness/oracle.js';
import { ourFaults } from './harness/ours.js';
import { seedsOf } from './harness/seeds.js';
import { agrees, verdictsOf } from './generator/verdicts.js';
import { mutantOf } from './mutator/mutant.js';

const DOWNLOAD_TIME = 300_000;

describe.each([
  { name: 'java.base@17', sample: 'java.util.stream', needs: needsJdkSources },
  { name: 'streamex', sample: 'one.util.streamex', needs: needsMaven },
])('$name', ({ name, sample, needs }) => {
  needs();

  test(
    `gives no error in ${sample}`,
    async () => {
      const library = await openLibrary(name);
      const paths = library.paths.filter((path) => packageOf(path) === sample);
      expect(paths.length).toBeGreaterThan(30);
      expect(ourFaults(library.programOf(paths))).toEqual([]);
    },
    DOWNLOAD_TIME,
  );
});

describe('mutants of java.base', () => {
  needsJdkSources();

  test("get javac's verdict, on its line", () =>
    withJavac(async (ask) => {
      const verdicts = new Set();
      for (const seed of seedsOf(['1..40'])) {
        const mutant = await mutantOf(seed, ['java.base@17']);
        const [theirs, ours] = [await ask(mutant), ourFaults(mutant)];
        const report = [mutant.name, mutant.change, showFaults('javac', theirs), showFaults('ours', ours)];
        expect(agreesOnLine(gradeOf(theirs, ours)), report.join('\n')).toBe(true);
        verdicts.add(theirs.length === 0);
      }
      expect(verdicts.size).toBe(2);
    }));
});

describe('random generic statements', () => {
  needsJdk();

  test("get javac's verdict", async () => {
    const verdicts = await withJavac((ask) => verdictsOf(seedsOf(['1..500']), ask));
    expect(verdicts.filter(({ theirs }) => !theirs).length).toBeGreaterThan(50);
    expect(verdicts.filter((verdict) => !agrees(verdict))).toEqual([]);
  });
});
