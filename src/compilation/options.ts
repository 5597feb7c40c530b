import { wrongArgument } from '../model/arguments.js';
import { didYouMean, nearest } from '../source/suggest.js';

/** What an option must be: in words, and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isStrings = (value: unknown): boolean => [value].flat().every(isString);

/** The rule of an option that is true or false. */
export const BOOLEAN: OptionRule = ['true or false', isBoolean];

/** The rule of an option that is a path. */
export const PATH: OptionRule = ['a path', isString];

/** The rule of an option that is one path or several. */
export const PATHS: OptionRule = ['a path or an array of paths', isStrings];

/** Checks an object of options against its rules. An unknown option is refused, since it is most likely a typo. */
export function checkOptions(
  where: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongArgument(where, 'an object of options', options);
  }
  for (const name of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[name];
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules);
      throw new TypeError(
        `${where} has no option '${name}'.${didYouMean(nearest(name, known)) || ` It has ${known.join(', ')}.`}`,
      );
    }
    const [expected, accepts] = rules[name]!;
    if (value !== undefined && !accepts(value))
      throw wrongArgument(where, `the option '${name}' to be ${expected}`, value);
  }
}
