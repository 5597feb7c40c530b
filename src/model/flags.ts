import { Modifier } from './kinds.js';

/** The modifiers of an element, and other facts about it, as bits. The build writes an enum's values in place. */
export enum Flag {
  PUBLIC = 1 << 0,
  PROTECTED = 1 << 1,
  PRIVATE = 1 << 2,
  ABSTRACT = 1 << 3,
  DEFAULT = 1 << 4,
  STATIC = 1 << 5,
  SEALED = 1 << 6,
  NON_SEALED = 1 << 7,
  FINAL = 1 << 8,
  TRANSIENT = 1 << 9,
  VOLATILE = 1 << 10,
  SYNCHRONIZED = 1 << 11,
  NATIVE = 1 << 12,
  STRICTFP = 1 << 13,
  VARARGS = 1 << 14,
  /** Implicitly declared. */
  MANDATED = 1 << 15,
  /** Deprecated by a doc comment or a class-file attribute. */
  DEPRECATED = 1 << 16,
  BRIDGE = 1 << 17,
  COMPACT = 1 << 18,
  /** A class that is named but cannot be found. */
  MISSING = 1 << 19,
  OPEN = 1 << 20,
  AUTOMATIC = 1 << 21,
  /** A missing class that a class file names, rather than a source. */
  UNLINKED = 1 << 22,
  /** A class of the JDK whose instances have no identity to rely on. */
  VALUE_BASED = 1 << 28,
  /** A preview API of the JDK, which is an error to use. */
  PREVIEW = 1 << 29,
  /** A preview API of the JDK that only warns. */
  REFLECTIVE_PREVIEW = 1 << 30,
}

/** The three access modifiers. */
export const ACCESS = Flag.PUBLIC | Flag.PROTECTED | Flag.PRIVATE;

const MODIFIERS = Object.values(Modifier);
const BY_KEYWORD = new Map(MODIFIERS.map((modifier) => [keywordOf(modifier), Flag[modifier]]));

/** The modifiers among some flags, in their customary order. */
export function modifiersOf(flags: number): Modifier[] {
  return MODIFIERS.filter((modifier) => flags & Flag[modifier]);
}

/** A modifier as it is written: `non-sealed` for `NON_SEALED`. */
export function keywordOf(modifier: Modifier): string {
  return modifier.toLowerCase().replace('_', '-');
}

/** The flags of modifier keywords. */
export function flagsOf(keywords: readonly string[]): number {
  let flags = 0;
  for (const keyword of keywords) flags |= BY_KEYWORD.get(keyword) ?? 0;
  return flags;
}

/** Orders access from private (0) to public (3). */
export function accessRank(flags: number): number {
  if (flags & Flag.PUBLIC) return 3;
  if (flags & Flag.PROTECTED) return 2;
  return flags & Flag.PRIVATE ? 0 : 1;
}

/** The access among some flags, in a word. */
export function accessName(flags: number): string {
  return ['private', 'package-private', 'protected', 'public'][accessRank(flags)]!;
}
