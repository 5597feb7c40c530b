import { checkOptions, type OptionRule } from '../compilation/options.js';
import { isPlainObject } from '../matchers/arguments.js';

/** What a case's `case.json` sets. */
export interface CaseSettings {
  readonly processorOptions: Readonly<Record<string, string | null>>;
  /** Takes the place of the suite's release. */
  readonly release?: number;
  /** Arguments for the compiler, after those of the suite. */
  readonly args?: readonly string[];
  /** The findings of `vary` that are excused for this case. */
  readonly except: readonly string[];
}

const STRINGS: OptionRule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((entry) => typeof entry === 'string'),
];

/** The versions of the folder format are described in the manual. */
const FORMAT_1: Record<string, OptionRule> = {
  format: [
    '2, the only format that this version of expect-java reads besides 1',
    (value) => value === 1 || value === 2,
  ],
  processorOptions: ['an object of strings', isPlainObject],
};
const ADDED_IN_FORMAT_2: Record<string, OptionRule> = {
  release: ['a whole number such as 17', Number.isInteger],
  args: STRINGS,
  except: STRINGS,
};

/** Checks the text of the `case.json` at a path. Settings that name no format are of format 1. */
export function readSettings(path: string, text: string): CaseSettings {
  let parsed: Partial<CaseSettings> & { format?: unknown };
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    throw new Error(`${path} is not JSON: ${(cause as Error).message}`, { cause });
  }
  // The settings of a later format are no typos, so the format is judged first.
  if (isPlainObject(parsed)) checkOptions(path, { format: parsed.format }, FORMAT_1);
  checkOptions(path, parsed, { ...FORMAT_1, ...ADDED_IN_FORMAT_2 });
  const { format, processorOptions = {}, except = [], ...compilerSettings } = parsed;
  const tooNew = format !== 2 && Object.keys(ADDED_IN_FORMAT_2).find((name) => name in parsed);
  if (tooNew) throw new TypeError(`${path} has no option '${tooNew}' in format 1. Give it "format": 2.`);
  return { processorOptions, except, ...compilerSettings };
}
