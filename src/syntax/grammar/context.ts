import type { Feature, JavaLevel } from '../../source/releases.js';
import type { Cst } from './cst.js';
import type { TokenStream } from './token-stream.js';

/** Where a parse notes the faults that do not end it. Keys are javac's codes, less their first two words. */
export interface Reporter {
  report(key: string, message: string, at: number): void;
  warn(key: string, message: string, at: number): void;
  /** Reports a feature that the language level lacks; as in javac, only at its first use in a file. */
  require(feature: Feature, at: number): void;
}

/** The parse in progress, as decisions and checks see it. */
export interface Context extends Reporter {
  readonly stream: TokenStream;
  readonly level: JavaLevel;
  /** The rules that have begun and not ended, outermost first. */
  readonly open: readonly Cst[];
  readonly skipsBodies: boolean;
  /** Whether the tree is to hold the statements of bodies. */
  readonly keepsStatements: boolean;
  /** The positions of the arrows that end switch labels, and so belong to no lambda. */
  readonly labelArrows: Set<number>;
  /** Goes on at the token at `i`, leaving those before it unread. */
  skipTo(i: number): void;
  /** The position of the next token. */
  position(): number;
  /** Goes on at the token at `i`, since a short cut has read those before it. */
  moveTo(i: number): void;
  /** Matches a rule at the next token. */
  match(rule: string): Cst;
}

/** The rules that have a short cut. */
export const SHORT_CUTS = [
  'classBodyDeclaration',
  'annotation',
  'importDeclaration',
  'typeParameters',
  'classExtends',
  'classImplements',
  'interfaceExtends',
] as const;

/** One of those. */
export type ShortCut = (typeof SHORT_CUTS)[number];

/** Ways past the rules for what is most common. They report nothing, and build the tree that the rules would. */
export interface ShortCuts {
  /** The levels of nesting that they may pass without counting. */
  readonly depth: number;
  /** The tree of what a rule would match at `i`, which it moves past. Null, with nothing read, if that is not plain. */
  read(rule: ShortCut, i: number): object | null;
}

/** Whether to take a branch of the grammar at the token at `i`. */
export type Test = (stream: TokenStream, i: number, context: Context) => boolean;
