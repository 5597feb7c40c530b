import { setImmediate } from 'node:timers/promises';
import { formatDiagnostics } from '../compilation/compile-error.js';
import { compiles, errorsOf, type Build, type Driver, type Outcome } from './build.js';
import { Baseline } from './compare/baseline.js';
import { troubleOf } from './compare/trouble.js';
import type { Fixture } from './fixture.js';
import type { Judge, Problem, Skip, Trial } from './variation.js';

/** Tries the changed builds of one fixture, and believes a problem only once it has seen it twice. */
export class TrialRunner {
  #mayKeepClasses: boolean;

  constructor(
    private readonly fixture: Fixture,
    private readonly plain: Baseline,
    private readonly driver: Driver,
    private readonly ignore: readonly RegExp[],
  ) {
    // Only output shows that a processor whose classes were kept still does its work.
    this.#mayKeepClasses =
      driver.java !== null && driver.java.reuseProcessorClasses !== false && plain.run.files.length > 0;
  }

  /** What is wrong under a trial, or why it says nothing; null if all is well. */
  async attempt(trial: Trial): Promise<Problem | Skip | null> {
    // Processors in TypeScript never wait, and a test runner needs its turn.
    await setImmediate();
    const error = trial.rewritten && this.fixture.errorIn(trial.rewritten);
    if (error) return { reason: `The changed fixture is no valid Java:\n${error}` };
    const found = await this.#compare(trial, trial);
    if (!found || 'reason' in found || !trial.excuse) return found;
    const again = await this.#compare(trial.excuse, trial);
    return again && 'kind' in again && again.kind === found.kind ? found : { reason: trial.excuse.reason };
  }

  /** Compiles with the classes that are loaded, and again with fresh ones unless all is as usual. */
  async screen(build: Build): Promise<Outcome> {
    const isAsUsual = (outcome: Outcome): boolean =>
      compiles(outcome) && outcome.files.length >= this.plain.run.files.length;
    const quick = this.#mayKeepClasses ? await this.driver.run(build, true) : null;
    if (quick && isAsUsual(quick)) return quick;
    const fresh = await this.driver.run(build);
    // Then static state made the difference.
    if (isAsUsual(fresh)) this.#mayKeepClasses = false;
    return fresh;
  }

  async #compare(
    { build, control }: Pick<Trial, 'build' | 'control'>,
    { judge, isScreened, isRequired }: Trial,
  ): Promise<Problem | Skip | null> {
    const base = control ? await this.#baselineOf(control) : this.plain;
    if ('reason' in base) return base;
    const outcome = await (isScreened ? this.screen(build) : this.driver.run(build));
    if (outcome.kind === 'unable' && isRequired) throw outcome.error;
    const found = verdictOn(outcome, judge, base);
    if (!found || 'reason' in found) return found;

    const again = await this.driver.run(build);
    await base.repeat();
    const isUsual = base.repeats.some((repeat) => troubleOf(repeat)?.kind === found.kind);
    const [first, second] = [outcome, again].map((one) => verdictOn(one, judge, base));
    return !isUsual && first && second && 'kind' in second ? first : null;
  }

  async #baselineOf(control: Build): Promise<Baseline | Skip> {
    const outcome = await this.driver.run(control);
    if (compiles(outcome)) return new Baseline(outcome, control, this.driver, this.ignore);
    return { reason: `The build to compare with does not compile:\n${failureText(outcome)}` };
  }
}

function verdictOn(outcome: Outcome, judge: Judge, base: Baseline): Problem | Skip | null {
  const run = outcome.kind === 'ran' ? outcome : null;
  const trouble = troubleOf(outcome);
  const isStopped = run ? run.compilation.rounds.length === 0 : outcome.kind === 'unable';
  const problem = isStopped ? null : judge({ trouble, run, base });
  if (problem || trouble || compiles(outcome)) return problem;
  return { reason: `The fixture itself does not compile this way:\n${failureText(outcome)}` };
}

/** Why a build did not compile. */
export function failureText(outcome: Outcome): string {
  return outcome.kind === 'ran' ? formatDiagnostics(errorsOf(outcome).slice(0, 1)) : outcome.text;
}
