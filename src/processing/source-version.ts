import { stringArgument, wrongArgument } from '../model/arguments.js';
import { constants } from '../model/kinds.js';
import { JavaLevel, LATEST_RELEASE } from '../source/releases.js';
import { isIdentifier, KEYWORDS } from '../syntax/lexer/token.js';

/** A release of the Java language, such as `RELEASE_17`. */
export type SourceVersion = `RELEASE_${number}`;

const LATEST: SourceVersion = `RELEASE_${LATEST_RELEASE}`;

/** The first release in which a word is a keyword, for those that came before Java 8. */
const EARLY_KEYWORDS = new Map([
  ['strictfp', 2],
  ['assert', 4],
  ['enum', 5],
]);

/** The number in a name such as `RELEASE_17`; NaN for any other value. */
export function releaseOf(version: unknown): number {
  return Number(/^RELEASE_(\d+)$/.exec(String(version))?.[1]);
}

function isKeyword(word: string, version: SourceVersion = LATEST): boolean {
  const release = releaseOf(version);
  if (Number.isNaN(release)) throw wrongArgument('SourceVersion', "a name such as 'RELEASE_17'", version);
  if (stringArgument('SourceVersion.isKeyword', word, 'a string') === '_')
    return new JavaLevel(release).allows('underscoreKeyword');
  return KEYWORDS.has(word) && release >= (EARLY_KEYWORDS.get(word) ?? 0);
}

/** `javax.lang.model.SourceVersion`: the releases of the language, and what is a name in each. */
// prettier-ignore
export const SourceVersion = Object.freeze({
  ...constants(
    'RELEASE_0', 'RELEASE_1', 'RELEASE_2', 'RELEASE_3', 'RELEASE_4', 'RELEASE_5', 'RELEASE_6', 'RELEASE_7',
    'RELEASE_8', 'RELEASE_9', 'RELEASE_10', 'RELEASE_11', 'RELEASE_12', 'RELEASE_13', 'RELEASE_14', 'RELEASE_15',
    'RELEASE_16', 'RELEASE_17', 'RELEASE_18', 'RELEASE_19', 'RELEASE_20', 'RELEASE_21', 'RELEASE_22', 'RELEASE_23',
    'RELEASE_24', 'RELEASE_25',
  ),
  /** The newest release that can be modelled. */
  latest: (): SourceVersion => LATEST,
  /** The same. A processor that returns it from `getSupportedSourceVersion` causes no warning. */
  latestSupported: (): SourceVersion => LATEST,
  /** Whether a text has the form of an identifier. Keywords and literals do. */
  isIdentifier: (name: string): boolean => isIdentifier(stringArgument('SourceVersion.isIdentifier', name, 'a string')),
  /** Whether a word is a keyword, `true`, `false` or `null` in a release, by default the latest. */
  isKeyword,
  /** Whether a text is identifiers that are no keywords, with dots between them. */
  isName: (name: string, version?: SourceVersion): boolean =>
    stringArgument('SourceVersion.isName', name, 'a string')
      .split('.')
      .every((part) => isIdentifier(part) && !isKeyword(part, version)),
});
