// That a diagnostic is absent says nothing if the compilation could never have given it.
import type { Compilation } from '../../compilation/compilation.js';
import { LookupError } from '../../compilation/lookup-error.js';
import type { Severity } from './diagnostic-lists.js';
import { codesOf, isCode } from './known-codes.js';
import { obstacleOfLint } from './possible-warnings.js';
import { describePattern, type TextPattern } from './text-pattern.js';

/** Why a compilation cannot give a code, which is in full, and what to do about it; null if it can. */
type Obstacle = (code: string, compilation: Compilation) => string | null;

const OBSTACLES: readonly Obstacle[] = [obstacleOfDoclint, obstacleOfLint];

/** Throws if the compilation could give none of the codes that a query for an absent diagnostic means. */
export function requirePossibleCode(
  where: string,
  wanted: string | TextPattern,
  severity: Severity,
  compilation: Compilation,
): void {
  if (compilation.diagnostics.some(({ code }) => isCode(code, wanted))) return;
  const reasons = codesOf(severity)
    .filter((code) => isCode(code, wanted))
    .map((code) => OBSTACLES.map((obstacle) => obstacle(code, compilation)).find(Boolean));
  if (reasons.length === 0 || !reasons.every(Boolean)) return;
  throw new LookupError(
    `${where}: this compilation could never give the code ${describePattern(wanted)}, so its absence says nothing. ${reasons[0]}`,
  );
}

function obstacleOfDoclint(code: string, { origin, hasProcessors, rounds }: Compilation): string | null {
  if (code.startsWith('compiler.err.dc.'))
    return 'A malformed doc comment has the code compiler.err.proc.messager, under the option doclint.';
  if (!/^compiler\.(err|warn)\.proc\.messager$/.test(code) || hasProcessors || rounds.length > 0) return null;
  const { doclint = [], args = [], classpath } = origin.options;
  // javac also finds processors and plugins on the class path.
  const isOpenToOthers =
    origin.compiler !== null &&
    (classpath !== undefined || args.some((arg) => /^(-X(doclint|plugin)|@)/.test(arg)));
  return doclint.length > 0 || isOpenToOthers
    ? null
    : "It comes from processors, and from an option such as doclint: ['reference', 'syntax', 'html'].";
}
