import { isCompilation } from '../../compilation/compilation.js';
import {
  explainFindings,
  explainNeedless,
  needlessEntries,
  readExcept,
  requireRuns,
  unexcused,
} from '../../variations/excuses.js';
import type { VariationReport } from '../../variations/report.js';
import { optionsArgument } from '../arguments.js';
import { listText } from '../format.js';
import { defineMatcher, type Receiver } from '../matcher.js';

/** The matchers on the report of `vary`. */
export interface VariationMatchers<R> {
  /**
   * Passes if `vary` found nothing. An entry of `except` excuses the findings of a variation (`'order'`), or one of
   * them (`'member-names: yield'`). An entry that excuses nothing fails, and a report with no run throws.
   */
  toBeRobust(options?: { readonly except?: readonly string[] }): R;
}

const REPORT: Receiver<VariationReport> = {
  description: 'the report of vary',
  accept(value) {
    const { runs, skipped, findings } = Object(value) as Partial<VariationReport>;
    return [runs, skipped, findings].every(Array.isArray) ? (value as VariationReport) : null;
  },
  advise: (value) => (isCompilation(value) ? 'Pass the sources and options to vary() instead.' : null),
};

/** Passes if a report has no finding but those that are excused. */
export const toBeRobust = defineMatcher({
  name: 'toBeRobust',
  receiver: REPORT,
  parameters: ['options'],
  judge(report, [options], { name, isNot }) {
    const except = readExcept(name, optionsArgument(name, options, ['except']).except);
    requireRuns(report);
    const findings = unexcused(report, except);
    const needless = needlessEntries(report.findings, except);
    // A slip in an entry must not satisfy `.not`.
    if (isNot && needless.length > 0) throw new TypeError(`${name}: ${explainNeedless(needless)}`);
    const pass = findings.length + needless.length === 0;
    const variations = [...new Set(report.runs.map(({ variation }) => variation))];
    return {
      pass,
      explain: () =>
        pass
          ? [`Nothing ${except.length ? 'else ' : ''}was found under ${listText(variations)}.`]
          : [...explainFindings(findings, report), explainNeedless(needless)],
    };
  },
});
