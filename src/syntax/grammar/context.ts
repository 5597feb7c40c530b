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
  /** What the innermost rule has matched so far. */
  readonly node: Cst;
  readonly skipsBodies: boolean;
  /** Whether the tree is to hold the statements of bodies. */
  readonly keepsStatements: boolean;
  /** The positions of the arrows that end switch labels, and so belong to no lambda. */
  readonly labelArrows: Set<number>;
  /** For each chain that is being matched, how many of its links have opened a bracket that is still to be closed. */
  readonly openLinks: Map<Cst, number>;
  /** Goes on at the token at `i`, leaving those before it unread. */
  skipTo(i: number): void;
}
