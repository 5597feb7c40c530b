import { readFileSync } from 'node:fs';
import type { Compilation } from '../../compilation/compilation.js';
import { LookupError } from '../../compilation/lookup-error.js';
import { packageFile } from '../../source/package-file.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { OWN_LIMITS } from './certainty.js';
import type { Severity } from './diagnostic-lists.js';
import { describePattern, fitsPattern, type TextPattern } from './text-pattern.js';

const PREFIXES = { error: 'compiler.err.', warning: 'compiler.warn.', note: 'compiler.note.' };
/** The codes that only `compile` reports. */
const OWN = ['syntax', ...OWN_LIMITS].map((key) => `err.${key}`);

let known: string[] | undefined;

/** The codes of javac 17 and 25, and our own. */
export function knownCodes(): readonly string[] {
  known ??= readFileSync(packageFile('src/matchers/compilation/javac-codes.txt'), 'utf8')
    .trim()
    .split(/\s+/)
    .concat(OWN)
    .map((code) => `compiler.${code}`);
  return known;
}

/** Those of one severity. */
export function codesOf(severity: Severity): string[] {
  return knownCodes().filter((code) => code.startsWith(PREFIXES[severity]));
}

/** Whether a code is the wanted one, with or without its prefix, or fits the wanted pattern. */
export function isCode(code: string, wanted: string | TextPattern): boolean {
  return typeof wanted === 'string'
    ? code === wanted || shortCode(code) === wanted
    : fitsPattern(code, wanted);
}

/** Throws for a code that no diagnostic of a severity ever has. What was reported may show that a newer compiler has it. */
export function requireKnownCode(
  where: string,
  wanted: string | TextPattern,
  severity: Severity,
  { diagnostics, origin }: Compilation,
): void {
  if (diagnostics.some(({ code }) => isCode(code, wanted))) return;
  // There is no list of ecj's codes. Of javac's, it has only those of processing.
  if (origin.compiler === 'ecj' && typeof wanted === 'string' && !shortCode(wanted).startsWith('proc.')) {
    if (wanted.startsWith('ecj.')) return;
    throw new LookupError(
      `${where}: ecj has codes of its own, such as ecj.UndefinedType, and not ${wanted}.`,
    );
  }
  if (origin.compiler === 'ecj' && typeof wanted !== 'string') return;
  const codes = codesOf(severity);
  if (codes.some((code) => isCode(code, wanted))) return;
  const similar = knownCodes().filter((code) => isCode(code, wanted));
  if (typeof wanted === 'string') {
    similar.push(...nearest(shortCode(wanted), codes, shortCode));
    similar.push(...codes.filter((code) => shortCode(code).startsWith(`${shortCode(wanted)}.`)));
  }
  const hint = didYouMean([...new Set(similar)].slice(0, 3));
  throw new LookupError(`${where}: no ${severity} of javac has the code ${describePattern(wanted)}.${hint}`);
}

function shortCode(code: string): string {
  return code.replace(/^compiler\.\w+\./, '');
}
