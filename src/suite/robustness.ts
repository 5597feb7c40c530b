import type { Compilation } from '../compilation/compilation.js';
import { isPlainObject, optionsArgument } from '../matchers/arguments.js';
import { wrongArgument } from '../model/arguments.js';
import { paragraphs } from '../source/paragraphs.js';
import {
  explainFindings,
  explainNeedless,
  needlessEntries,
  readExcept,
  requireRuns,
  unexcused,
} from '../variations/excuses.js';
import { checkChoice, type VariationChoice } from '../variations/options.js';
import type { Finding, VariationReport } from '../variations/report.js';
import { vary } from '../variations/vary.js';
import type { Case } from './case-runner.js';

/** Which variations a suite runs, and which findings it accepts in any of its cases. */
export interface SuiteVariations extends VariationChoice {
  /** As for `toBeRobust`. Each entry must excuse a finding of at least one case. */
  readonly except?: readonly string[];
}

/** The option of a suite that runs `vary` on its cases. */
export interface VaryOption {
  /** With `true`, or a choice of variations, each case that compiles must also be robust. */
  readonly vary?: boolean | SuiteVariations;
}

const WHERE = "processorSuite's option 'vary'";

/** Checks the option `vary`; null if it is off. */
export function readVaryOption(option: unknown): SuiteVariations | null {
  if (option === undefined || typeof option === 'boolean') return option ? {} : null;
  if (!isPlainObject(option))
    throw wrongArgument(
      'processorSuite',
      "the option 'vary' to be true, or { variations, compilers, except }",
      option,
    );
  const choice = optionsArgument(WHERE, option, ['variations', 'compilers', 'except']) as SuiteVariations;
  checkChoice(WHERE, choice);
  readExcept(WHERE, choice.except);
  return choice;
}

/** Varies the cases of one suite. */
export class Robustness {
  readonly #findings = new Map<string, readonly Finding[]>();
  /** The latest report, or once there is one, the first that has a run. */
  #best: VariationReport = { runs: [], skipped: [], findings: [] };

  /** `caseCount` is null for a shard, which cannot know what the other cases need excused. */
  constructor(private readonly caseCount: number | null) {}

  /** Throws if a case that compiles has a finding that nothing excuses, or if an entry excuses nothing. */
  async check(
    given: Case,
    compilation: Compilation,
    { except = [], ...choice }: SuiteVariations,
  ): Promise<void> {
    const { folder, inputs, options, comparison } = given;
    const own = readExcept(`${folder}/case.json`, inputs.except);
    const report = isFixture(compilation)
      ? await vary(inputs.sources, { ...options, ...choice, ignore: comparison.ignore })
      : null;
    const found = report?.findings ?? [];
    this.#findings.set(folder, found);
    // Only the last case can tell, and only if no filter has left out another.
    const isLast = this.#findings.size === this.caseCount;
    if (report && this.#best.runs.length === 0) this.#best = report;
    if (isLast) requireRuns(this.#best);
    const faults = paragraphs([
      ...(report ? explainFindings(unexcused(report, [...except, ...own]), report) : []),
      explainNeedless(needlessEntries(found, own), 'except in case.json'),
      isLast &&
        explainNeedless(needlessEntries([...this.#findings.values()].flat(), except), "the suite's except"),
    ]);
    if (faults) throw new Error(paragraphs([`The case ${folder} is not robust.`, faults]));
  }
}

/** A case may well show an error, or that no processor is called. */
function isFixture(compilation: Compilation): boolean {
  const compiles = compilation.verdict().every(({ kind }) => kind !== 'ERROR');
  return compiles && compilation.rounds.some(({ calls }) => calls.length > 0);
}
