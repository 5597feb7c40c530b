import { isRegExp } from 'node:util/types';
import { BOOLEAN, checkOptions, type OptionRule } from '../compilation/options.js';
import type { CompilerOptions } from '../javac/either-compiler.js';
import { differenceOf } from '../matchers/compilation/equivalence/difference.js';
import { readTree, syntaxProblems } from '../matchers/compilation/equivalence/java-text.js';
import { contentDiff } from '../matchers/compilation/generated-files.js';
import type { Paragraph } from '../matchers/format.js';
import { IGNORED, withPlaceholders, type PlaceholderOptions } from '../processing/placeholders.js';
import { SourceFile } from '../source/source-file.js';
import { scan } from '../syntax/scanner.js';
import { EXPECTED, textOf } from './case-folder.js';

/** The options of a suite that say what counts when its output is compared. */
export interface ComparisonOptions {
  /** What these match in generated text and in messages does not count, and is stored as `__IGNORED__`. */
  readonly ignore?: RegExp | readonly RegExp[];
  /** Compares generated sources as text, comments and layout included. */
  readonly exact?: boolean;
  /** Also stores and compares each generated file's originating elements, in `expected/origins.txt`. */
  readonly origins?: boolean;
}

/** Those options, checked and with their defaults. */
export interface Comparison extends Required<ComparisonOptions> {
  readonly ignore: readonly RegExp[];
}

const RULES: Record<keyof ComparisonOptions, OptionRule> = {
  ignore: ['an array of RegExps', (value) => [value].flat().every(isRegExp)],
  exact: BOOLEAN,
  origins: BOOLEAN,
};

/** Separates what says how to compare from the other options of a suite. */
export function takeComparison(options: CompilerOptions & ComparisonOptions): {
  comparison: Comparison;
  others: CompilerOptions;
} {
  const { ignore = [], exact = false, origins = false, ...others } = options;
  checkOptions('processorSuite', { ignore, exact, origins }, RULES);
  return { comparison: { ignore: [ignore].flat(), exact, origins }, others };
}

/** The bytes of a file with its placeholders. A file that needs none, or is binary, stays as it is. */
export function storedForm(bytes: Uint8Array, options: PlaceholderOptions): Uint8Array {
  const decoded = textOf(bytes);
  if (decoded === null && bytes.includes(0)) return bytes;
  // Text in another encoding, as `Properties.store` writes it, passes through Latin-1 unharmed.
  const text = decoded ?? Buffer.from(bytes).toString('latin1');
  const replaced = withPlaceholders(text, options);
  return replaced === text ? bytes : Buffer.from(replaced, decoded === null ? 'latin1' : 'utf8');
}

/** How a stored file differs from the stored form of what was produced; null if it does not. */
export function differenceFrom(
  { path, isJava }: { path: string; isJava: boolean },
  stored: Uint8Array,
  produced: Uint8Array,
  { ignore, exact }: Comparison,
): Paragraph[] | null {
  const compare = (expected: Uint8Array): Paragraph[] | null =>
    differenceOfBytes(path, expected, produced, isJava && !exact);
  const difference = compare(stored);
  if (!difference) return null;
  // A file that a person wrote, or that was stored in format 1, may hold a real date where a placeholder would be.
  const replaced = storedForm(stored, { ignore, isJava });
  return replaced === stored ? difference : compare(replaced);
}

function differenceOfBytes(
  path: string,
  stored: Uint8Array,
  produced: Uint8Array,
  asJava: boolean,
): Paragraph[] | null {
  const heading = `${EXPECTED}/${path} differs from what was produced.`;
  const [expected, received] = [textOf(stored), textOf(produced)];
  if (expected === null || received === null)
    return Buffer.compare(stored, produced)
      ? [`${heading} It has ${stored.length} bytes, against ${produced.length}.`]
      : null;
  if (expected === received) return null;
  const [before, after] = [new SourceFile(`${EXPECTED}/${path}`, expected), new SourceFile(path, received)];
  if (asJava && [before, after].every((file) => syntaxProblems(file).length === 0)) {
    const difference = differenceOf(readTree('expected', before), readTree('generated', after));
    return difference && [heading, ...difference()];
  }
  // A placeholder for a whole statement does not parse, but layout and comments still do not count.
  if (asJava && received.includes(IGNORED) && haveSameTokens(expected, received)) return null;
  return [heading, ...contentDiff(expected, received)];
}

function haveSameTokens(...texts: [string, string]): boolean {
  const [first, second] = texts.map((text) => scan(text));
  return (
    first!.problems.length + second!.problems.length === 0 &&
    first!.tokens.length === second!.tokens.length &&
    first!.tokens.every(({ text }, i) => text === second!.tokens[i]!.text)
  );
}
