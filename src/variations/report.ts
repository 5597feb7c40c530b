import type { NamedSource } from '../compilation/sources.js';

/** The names of all variations, in the order of a report. */
export const VARIATION_NAMES = [
  'rerun',
  'order',
  'locale',
  'charset',
  'later-round',
  'class-files',
  'compilers',
  'incremental',
  'unnamed-package',
  'member-names',
  'type-names',
  'type-annotations',
  'shadowing',
  'deprecation',
] as const;

/** A condition that should not matter to a processor. */
export type VariationName = (typeof VARIATION_NAMES)[number];

/** One compilation of the fixture under a changed condition. */
export interface VariedRun {
  readonly variation: VariationName;
  /** What exactly was tried, such as the locale `tr-TR` or the name `yield`. */
  readonly detail: string;
}

/** A variation, or a part of one, that was not run. */
export interface SkippedRun {
  readonly variation: VariationName;
  /** Absent if the whole variation was skipped. */
  readonly detail?: string;
  readonly reason: string;
}

/** Something that went wrong under a variation. */
export interface Finding extends VariedRun {
  /**
   * The processor crashed, generated code that does not compile, reported an error, gave other output, generated
   * code that has a warning, or broke a rule of incremental builds.
   */
  readonly kind: 'crash' | 'bad-code' | 'refused' | 'different' | 'warning' | 'rule';
  /** What was changed, what happened, the usual cause and cure, and the entry for `except`. */
  readonly message: string;
  /** The fixture as it was compiled. */
  readonly sources: readonly NamedSource[];
}

/** What `vary` tried, what it left out, and what it found. */
export interface VariationReport {
  readonly runs: readonly VariedRun[];
  readonly skipped: readonly SkippedRun[];
  readonly findings: readonly Finding[];
}

const CAUSE = Symbol.for('expect-java.cause');

/** Notes, out of a test runner's sight, a text that findings with one cause have in common. */
export function withCause(finding: Finding, cause: string): Finding {
  return Object.defineProperty(finding, CAUSE, { value: cause });
}

/** A text that findings with one cause have in common. */
export function causeOf(finding: Finding): string {
  return (finding as { [CAUSE]?: string })[CAUSE] ?? finding.message;
}

/** The entry of `except` that excuses just this run. */
export function entryFor({ variation, detail }: VariedRun): string {
  return `${variation}: ${detail}`;
}

/** Some entries as a user would write them. */
export function exceptText(entries: readonly string[]): string {
  return `except: [${entries.map((entry) => `'${entry.replace(/['\\]/g, '\\$&')}'`).join(', ')}]`;
}
