import type { Feature } from '../../source/releases.js';

/** `invalid` stands for text that is no token; a problem of the scan says why. */
export type TokenKind =
  | 'identifier'
  | 'keyword'
  | 'underscore'
  | 'operator'
  | 'integer'
  | 'floating'
  | 'char'
  | 'string'
  | 'textBlock'
  | 'invalid';

/**
 * A token (JLS 3.5). Contextual keywords are identifiers, `true`, `false` and `null` are keywords, and
 * separators are operators. `_` is an `underscore` where it is no name. A shift to the right is a token for each `>`, as at the end of type arguments.
 */
export interface Token {
  readonly kind: TokenKind;
  /** With Unicode escapes translated. A literal keeps its quotes and other escapes. */
  readonly text: string;
  /** Offsets into the text as written. */
  readonly start: number;
  readonly end: number;
  /** The last doc comment between the token before and this one. */
  readonly doc: string | null;
}

/** The set of the words of a text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

/** JLS 4.2 */
export const PRIMITIVES = words('boolean byte short char int long float double');

/** The modifiers that are reserved words. */
export const MODIFIERS = words(
  'public protected private static abstract final native synchronized transient volatile strictfp default',
);

/** The keywords that start a statement which is no declaration, expression or `throw`. */
export const STARTS_STATEMENT = words('if for while do try switch return break continue assert synchronized');

/** JLS 3.9, and the literals that look like keywords. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...PRIMITIVES,
  ...MODIFIERS,
  ...words(`assert break case catch class const continue do else enum extends finally for goto if implements
    import instanceof interface new package return super switch this throw throws try void while
    true false null`),
]);

/** The words that cannot name a type (JLS 3.9), each with the feature that took it. */
export const RESTRICTED: ReadonlyMap<string, Feature> = new Map<string, Feature>([
  ['var', 'localVariableInference'],
  ['yield', 'switchExpressions'],
  ['record', 'records'],
  ['sealed', 'sealedClasses'],
  ['permits', 'sealedClasses'],
]);

/** Whether a text is spelled as an identifier (JLS 3.8), as `META-INF` and `..` are not. Keywords count. */
export function isIdentifier(name: string): boolean {
  return /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u.test(name);
}
