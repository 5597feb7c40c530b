import { posix } from 'node:path';
import { clip } from '../source/paragraphs.js';
import type { Driver } from './build.js';
import type { Baseline } from './compare/baseline.js';
import { findingOf } from './finding.js';
import type { Fixture } from './fixture.js';
import { VARIATIONS } from './kinds/index.js';
import type { Settings } from './options.js';
import { progressPrinter } from './progress.js';
import {
  VARIATION_NAMES,
  type Finding,
  type SkippedRun,
  type VariationName,
  type VariationReport,
  type VariedRun,
} from './report.js';
import { TrialRunner } from './runner.js';
import type { Context } from './variation.js';

/** Runs the chosen variations of a fixture that compiles. */
export async function survey(
  fixture: Fixture,
  plain: Baseline,
  driver: Driver,
  { variations, compilers, ignore }: Settings,
): Promise<VariationReport> {
  const runner = new TrialRunner(fixture, plain, driver, ignore);
  const context: Context = { fixture, plain, driver, compilers, screen: (build) => runner.screen(build) };
  const tell = progressPrinter(clip(posix.basename(fixture.sources[0]!.path)));
  const [runs, skipped, findings]: [VariedRun[], SkippedRun[], Finding[]] = [[], [], []];
  const chosen = VARIATION_NAMES.filter(
    (name) => variations?.includes(name) ?? !VARIATIONS[name].isOnRequest,
  );

  async function run(variation: VariationName): Promise<void> {
    const { needsJava, advice, steps } = VARIATIONS[variation];
    if (needsJava && !driver.java) return void skipped.push({ variation, reason: needsJava });
    for await (const step of steps(context)) {
      if ('reason' in step) {
        skipped.push({ variation, ...step });
        continue;
      }
      const { detail } = step;
      if (findings.some((found) => found.variation === variation && found.detail === detail)) continue;
      tell(`${variation} (runs so far: ${runs.length}, findings: ${findings.length})`);
      const result = 'problem' in step ? step.problem : await runner.attempt(step);
      if (result && 'reason' in result) {
        skipped.push({ variation, detail, reason: `${step.change} ${result.reason}` });
        continue;
      }
      runs.push({ variation, detail });
      const sources = ('rewritten' in step && step.rewritten) || fixture.sources;
      if (result)
        findings.push(findingOf({ variation, advice }, step, result, { given: fixture.sources, sources }));
    }
  }

  for (const variation of chosen) if (variation !== 'rerun') await run(variation);
  // It goes last, so that it also reports what the other variations have seen to be unsteady.
  if (chosen.includes('rerun')) await run('rerun');
  else if (plain.unsteadyFiles().length > 0) {
    const reason = `These differ from run to run, so they were not compared in full: ${plain.unsteadyFiles().join(', ')}`;
    skipped.push({ variation: 'rerun', reason });
  }
  return { runs: inOrder(runs), skipped: inOrder(skipped), findings: inOrder(findings) };
}

function inOrder<Entry extends { readonly variation: VariationName }>(entries: readonly Entry[]): Entry[] {
  return VARIATION_NAMES.flatMap((name) => entries.filter(({ variation }) => variation === name));
}
