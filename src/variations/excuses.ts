import { wrongArgument } from '../model/arguments.js';
import { groupBy } from '../source/group-by.js';
import { lines, listing, type Paragraph } from '../source/paragraphs.js';
import { checkVariationName } from './options.js';
import { causeOf, entryFor, exceptText, type Finding, type VariationReport } from './report.js';

/** Checks the entries of an option `except` that a user passed to `where`. */
export function readExcept(where: string, except: unknown = []): readonly string[] {
  if (!Array.isArray(except) || except.some((entry) => typeof entry !== 'string'))
    throw wrongArgument(where, "'except' to be an array such as ['order', 'member-names: yield']", except);
  for (const entry of except as string[]) checkVariationName(where, entry.split(':')[0]);
  return except as string[];
}

/** Whether an entry of `except` covers a finding. */
function excuses(entry: string, finding: Finding): boolean {
  return entry === finding.variation || entry.replace(/:\s*/, ': ') === entryFor(finding);
}

/** The findings that no entry covers. */
export function unexcused({ findings }: VariationReport, except: readonly string[]): Finding[] {
  return findings.filter((finding) => !except.some((entry) => excuses(entry, finding)));
}

/** The entries that cover no finding. */
export function needlessEntries(findings: readonly Finding[], except: readonly string[]): string[] {
  return except.filter((entry) => !findings.some((finding) => excuses(entry, finding)));
}

/** Says that some entries can go; empty if there are none. */
export function explainNeedless(entries: readonly string[], place = 'except'): Paragraph {
  return listing(
    `These entries of ${place} excuse nothing. Correct them, or remove them if the fault is mended:`,
    entries,
  );
}

/** Some findings in words. Of those with one cause, the first is shown in full and the others are named. */
export function explainFindings(findings: readonly Finding[], { runs }: VariationReport): Paragraph[] {
  if (findings.length === 0) return [];
  const groups = [...groupBy(findings, causeOf).values()];
  const count = findings.length === 1 ? 'is 1 finding' : `are ${findings.length} findings`;
  return [
    `There ${count} in ${runs.length} varied ${runs.length === 1 ? 'run' : 'runs'}.`,
    ...groups.map(([first, ...others], i) =>
      lines(
        `${i + 1}) ${first!.message}`,
        others.length > 0 && `These seem to have the same cause: ${exceptText(others.map(entryFor))}`,
      ),
    ),
  ];
}

/** Throws if a report has no run, since it then shows nothing. */
export function requireRuns({ runs, skipped }: VariationReport): void {
  if (runs.length > 0) return;
  const reasons = skipped.map(({ variation, reason }) => `${variation}: ${reason.split('\n')[0]}`);
  throw new Error(
    lines('No variation was run, so nothing is known about the processor.', listing('Skipped:', reasons, 20)),
  );
}
