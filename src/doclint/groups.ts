import { wrongArgument } from '../model/arguments.js';
import { didYouMean, nearest } from '../source/suggest.js';

/** The groups of javac's `-Xdoclint` that `compile` checks. */
const GROUPS = ['reference', 'syntax', 'html'] as const;
const ONLY_IN_JAVAC = ['accessibility', 'missing', 'all'] as const;

/** A group of checks of doc comments. */
export type DoclintGroup = (typeof GROUPS)[number];

/** A group that only a real javac checks. */
export type JavacDoclintGroup = DoclintGroup | (typeof ONLY_IN_JAVAC)[number];

/** Throws for a group in the option `doclint` that javac does not have, or that is not checked without it. */
export function checkGroups(where: string, groups: readonly string[], isJavac: boolean): void {
  const known: readonly string[] = isJavac ? [...GROUPS, ...ONLY_IN_JAVAC] : GROUPS;
  if (groups.every((group) => known.includes(group))) return;
  const odd = groups.find((group) => !known.includes(group));
  const error = wrongArgument(where, `the option 'doclint' to list groups among ${known.join(', ')}`, odd);
  error.message += ONLY_IN_JAVAC.some((group) => group === odd)
    ? '. That one needs a real compiler: use compileWithJavac.'
    : `.${didYouMean(nearest(String(odd), known))}`;
  throw error;
}
