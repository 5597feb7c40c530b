import { wrongArgument } from '../model/arguments.js';
import { familyOf } from '../model/model-object.js';
import { didYouMean, nearest } from '../source/suggest.js';

/** An `expect.any(...)`, `expect.stringContaining(...)` or the like, of any runner. */
export interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

/** Whether a value is an asymmetric matcher. */
export function isAsymmetricMatcher(value: unknown): value is Asymmetric {
  return typeof (value as Partial<Asymmetric> | null | undefined)?.asymmetricMatch === 'function';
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
  const hint = didYouMean(nearest(value, known)) || ` It takes ${known.join(', ') || 'none'}.`;
  throw new TypeError(`${where} does not know the ${noun} '${value}'.${hint}`);
}

/** A list that is given as an array or as separate arguments, and the options after it. */
export function listArguments<Key extends string>(
  where: string,
  args: readonly unknown[],
  known: readonly Key[],
): [items: readonly unknown[], options: Partial<Record<Key, unknown>>] {
  const hasOptions =
    args.length > 1 && (args.at(-1) === undefined ? Array.isArray(args[0]) : isPlainObject(args.at(-1)));
  const items = hasOptions ? args.slice(0, -1) : args;
  if (items.length === 0) throw new TypeError(`${where} expects a list, but got no arguments`);
  const options = optionsArgument(where, hasOptions ? args.at(-1) : undefined, known);
  return [items.length === 1 && Array.isArray(items[0]) ? [...items[0]] : items, options];
}

/** Refuses an empty list of things that have to be there, which holds of everything. */
export function requireSome(where: string, items: readonly unknown[], exact: boolean): void {
  if (items.length > 0 || exact) return;
  throw new TypeError(`${where}([]) asserts nothing. Pass { exact: true } to assert that there are none.`);
}
