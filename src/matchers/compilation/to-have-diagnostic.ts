import type { Compilation } from '../../compilation/compilation.js';
import { formatDiagnostics } from '../../compilation/compile-error.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { distance } from '../../source/suggest.js';
import { lines, type Paragraph } from '../format.js';
import { EXPECTED_COLOR } from '../matcher-utils.js';
import { defineMatcher, type Matcher } from '../matcher.js';
import { requireCertainError, requireWithinLimits } from './certainty.js';
import { counted, severityOf, type Severity } from './diagnostic-lists.js';
import { readQuery, type Query } from './diagnostic-query.js';
import { requireProcessing } from './generated-files.js';
import { idleProcessorsNote } from '../../compilation/idle-processors.js';
import { requirePossibleCode } from './possible-codes.js';
import { COMPILATION } from './receivers.js';

const MOST_NEAREST = 5;
const IN_A_BODY = "A body has such a fault. Pass { bodies: 'check' } to compile to have it in diagnostics.";

/** Looks for an error. */
export const toHaveError = diagnosticMatcher('toHaveError', 'error');
/** Looks for a warning, mandatory or not. */
export const toHaveWarning = diagnosticMatcher('toHaveWarning', 'warning');
/** Looks for a note. */
export const toHaveNote = diagnosticMatcher('toHaveNote', 'note');

function diagnosticMatcher(name: string, severity: Severity): Matcher {
  return defineMatcher({
    name,
    receiver: COMPILATION,
    parameters: ['expected'],
    judge(compilation, [expected], { isNot }) {
      const query = readQuery(name, expected, compilation, severity);
      const fits = (diagnostic: Diagnostic): boolean => missesOf(diagnostic, severity, query).length === 0;
      const found = compilation.diagnostics.filter(fits);
      const pass = query.count === null ? found.length > 0 : found.length === query.count;
      // That processors did not report something means nothing if a slip in a source kept them from running.
      if (found.length === 0 && pass !== isNot && compilation.hasProcessors)
        requireProcessing(compilation, 'none could report anything');
      if (pass !== isNot) {
        const isAboutAbsence = found.length === 0;
        if (isAboutAbsence && query.code) requirePossibleCode(name, query.code, severity, compilation);
        if (isAboutAbsence) requireWithinLimits(compilation);
        else if (severity === 'error' && !query.namesFault)
          requireCertainError(found, compilation.diagnostics);
      }
      return {
        pass,
        explain: () => [
          `Expected ${EXPECTED_COLOR(describeQuery(query, severity, isNot))}`,
          ...(found.length
            ? [`Found ${counted(found.length, severity)}:`, formatDiagnostics(found)]
            : nearestDiagnostics(compilation, severity, query)),
          found.length === 0 && compilation.verdict().some(fits) && IN_A_BODY,
          found.length === 0 && idleProcessorsNote(compilation),
        ],
      };
    },
  });
}

function describeQuery({ count, conditions }: Query, severity: Severity, isNot: boolean): string {
  const some = isNot ? `no ${severity}` : `${severity === 'error' ? 'an' : 'a'} ${severity}`;
  const amount = count === null ? some : `${isNot ? 'other than' : 'exactly'} ${counted(count, severity)}`;
  return conditions.length
    ? `${amount} with ${conditions.map(({ description }) => description).join(', ')}`
    : amount;
}

function nearestDiagnostics({ diagnostics }: Compilation, severity: Severity, query: Query): Paragraph[] {
  if (diagnostics.length === 0) return ['The compilation has no diagnostics.'];
  const ranked = diagnostics
    .map((diagnostic) => ({
      diagnostic,
      misses: missesOf(diagnostic, severity, query),
      // The edits beyond those that any longer message needs.
      edits:
        distance(query.text, diagnostic.message) - Math.max(0, diagnostic.message.length - query.text.length),
    }))
    .sort((a, b) => a.misses.length - b.misses.length || a.edits - b.edits);
  return [
    `None matches. The compilation has ${counted(ranked.length, 'diagnostic')}${ranked.length > 1 ? ', nearest first' : ''}:`,
    ...ranked
      .slice(0, MOST_NEAREST)
      .map(({ diagnostic, misses }) => lines(String(diagnostic), `But ${misses.join(', and ')}.`)),
    ranked.length > MOST_NEAREST && `... and ${ranked.length - MOST_NEAREST} more`,
  ];
}

function missesOf(diagnostic: Diagnostic, severity: Severity, { conditions }: Query): string[] {
  return [
    ...(severityOf(diagnostic) === severity ? [] : [`it is of the kind ${diagnostic.kind}`]),
    ...conditions
      .filter((condition) => !condition.holds(diagnostic))
      .map((condition) => condition.instead(diagnostic)),
  ];
}
