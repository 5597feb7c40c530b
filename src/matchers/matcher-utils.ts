import { createRequire } from 'node:module';
import type * as Utils from 'jest-matcher-utils';

let loaded: typeof Utils | undefined;

/** Only a failure needs the library, and a runner would pay for loading it in every test file. */
function utils(): typeof Utils {
  return (loaded ??= createRequire(import.meta.url)('jest-matcher-utils') as typeof Utils);
}

/** The diff of two values. */
export const diff: typeof Utils.diff = (...args) => utils().diff(...args);

/** The first line of a failure. */
export const matcherHint: typeof Utils.matcherHint = (...args) => utils().matcherHint(...args);

/** The message for a matcher that was used wrongly. */
export const matcherErrorMessage: typeof Utils.matcherErrorMessage = (...args) =>
  utils().matcherErrorMessage(...args);

/** Colours what was expected. */
export const EXPECTED_COLOR = (text: string): string => utils().EXPECTED_COLOR(text);

/** Colours what was received. */
export const RECEIVED_COLOR = (text: string): string => utils().RECEIVED_COLOR(text);

/** A value on one line. */
export const stringify: typeof Utils.stringify = (...args) => utils().stringify(...args);
