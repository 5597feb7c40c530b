import { wrongArgument } from '../model/arguments.js';
import { familyOf } from '../model/model-object.js';
import { didYouMean, nearest } from '../source/suggest.js';

/** An `expect.any(...)`, `expect.stringContaining(...)` or the like, of any runner. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
}

/** Whether a value is an asymmetric matcher. */
export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof (value as Partial<AsymmetricMatcher> | null | undefined)?.asymmetricMatch === 'function';
}

/** Whether a value is an object literal, also one from another realm, as in Jest. */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  const isObject = Object.prototype.toString.call(value) === '[object Object]';
  return isObject && !familyOf(value) && !isAsymmetricMatcher(value);
}

/** Checks an optional object of options, and that it has no key but the known ones. */
export function optionsArgument<Key extends string>(
  where: string,
  value: unknown,
  known: readonly Key[],
): Partial<Record<Key, unknown>> {
  if (value === undefined) return {};
  if (!isPlainObject(value)) throw wrongArgument(where, `options such as { ${known.join(', ')} }`, value);
  for (const key of Object.keys(value)) oneOf(where, 'option', key, known);
  return value as Partial<Record<Key, unknown>>;
}

/** Checks an optional boolean. */
export function booleanOption(where: string, name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw wrongArgument(where, `true or false for ${name}`, value);
}

/** Checks that a word is one of the known ones. `noun` says what they are, as in `modifier`. */
export function oneOf<Word extends string>(
  where: string,
  noun: string,
  value: unknown,
  known: readonly Word[],
): Word {
  if (typeof value !== 'string') throw wrongArgument(where, `the ${noun} as a string`, value);
  if (known.includes(value as Word)) return value as Word;
  const hint = didYouMean(nearest(value, known)) || ` It takes ${known.join(', ')}.`;
  throw new TypeError(`${where} does not know the ${noun} '${value}'.${hint}`);
}
