import { wrongArgument } from '../model/arguments.js';
import {
  CATEGORIES_OF_BODIES,
  DEFAULT_CATEGORIES,
  LINT_CATEGORIES,
  OTHER_CATEGORIES,
  type LintCategory,
} from '../source/lint.js';
import { didYouMean, nearest } from '../source/suggest.js';
import type { OptionRule } from './options.js';

const OF_JAVAC: readonly string[] = [
  ...new Set([...LINT_CATEGORIES, ...DEFAULT_CATEGORIES, ...OTHER_CATEGORIES, 'all']),
];

/** The rule of the option `lint`. */
export const LINT: OptionRule = [
  "an array such as ['unchecked', 'rawtypes']",
  (value: unknown): boolean => Array.isArray(value) && value.every((one) => typeof one === 'string'),
];

/** Throws for a category in the option `lint` that javac does not have, or that is not checked without it. */
export function checkCategories(where: string, categories: readonly string[], isJavac: boolean): void {
  const known: readonly string[] = isJavac ? OF_JAVAC : LINT_CATEGORIES;
  const odd = categories.find((category) => !known.includes(category));
  if (odd === undefined) return;
  const error = wrongArgument(where, `the option 'lint' to list categories among ${known.join(', ')}`, odd);
  error.message += OF_JAVAC.includes(odd)
    ? '. That one needs a real compiler: use compileWithJavac.'
    : `.${didYouMean(nearest(odd, known))}`;
  throw error;
}

/** Throws for a category that could find nothing, since the option `bodies` leaves the bodies unchecked. */
export function requireBodiesFor(categories: readonly LintCategory[], bodies: string): void {
  const needy = bodies !== 'check' && categories.find((category) => CATEGORIES_OF_BODIES.includes(category));
  if (needy)
    throw new TypeError(
      `compile cannot take both lint: ['${needy}'] and bodies: '${bodies}', since that category is about bodies. Leave bodies out.`,
    );
}
