import type { SyntaxProblem } from '../tree.js';
import type { Context } from './context.js';
import type { Cst } from './cst.js';
import type { Cursor } from './cursor.js';
import type { TokenStream } from './token-stream.js';

/** All that is ours about one rule of the grammar. Whatever is left out is as java-parser has it. */
export interface Rule {
  /**
   * The rule as we have it, in the notation of `notation.ts`. Most amendments widen a rule to what javac's parser
   * takes, so that a misplaced modifier or a primitive type argument reaches a check that can explain it.
   */
  readonly amendment?: string;
  /**
   * The choices that the next token does not settle, by branch. A branch is named for the rule or token that it starts
   * with, and has `?` after its name if it is optional and `*` if it repeats; its test then says whether to enter it.
   * An alternative with a test is taken if it can start with the next token and the test holds. These are tried in the
   * order given, before the rule's other alternatives.
   */
  readonly decisions?: Decisions;

  /** Reports what javac's parser finds, and the grammar lets through or cannot name, as the rule begins. */
  readonly before?: BeforeCheck;
  /** The same, once the rule has matched. */
  readonly after?: AfterCheck;
  /** What a message calls the rule's alternatives, when none of them fits. */
  readonly expected?: Need;
  /** What a message says in the place of a token that is missing, by that token. */
  readonly expectedFor?: Readonly<Record<string, Need>>;
  /** javac's own error for some failure of the rule. `missing` is the one token that it needed, if any. */
  readonly explain?: (
    stream: TokenStream,
    i: number,
    node: Cst,
    missing?: string,
  ) => SyntaxProblem | undefined;

  /** It counts towards the limit of nesting. Every cycle of the grammar passes through such a rule. */
  readonly isNesting?: true;
  /** It repeats, and each time makes the tree a little deeper for what follows it. */
  readonly isLink?: true;
  /** It only leads to other rules, and gets no node. Most of a parse is the making of nodes. */
  readonly isInlined?: true;
  /** Builds our tree as soon as the rule has matched, so that its nodes die young. Null drops what it matched. */
  readonly buildEarly?: (node: Cst, context: Context) => object | null;
  /**
   * Reads the plain forms of the rule straight into the tree that the rule would give, and reports nothing. For any
   * other form it gives null, and the rule is followed.
   */
  readonly shortCut?: (cursor: Cursor, context: Context) => object | null;
}

/** The rules of one construct, by name. */
export type Rules = Readonly<Record<string, Rule>>;

/** Whether to take a branch of the grammar at the token at `i`. */
export type Test = (stream: TokenStream, i: number, context: Context) => boolean;

/** Marks the alternative to take when no other fits, so that a fault is found inside it, where it can be named. */
export const OTHERWISE = 'otherwise';

/** The tests of a rule's branches. */
export type Decisions = Readonly<Record<string, Test | typeof OTHERWISE>>;

/** Run as a rule begins at the token at `i`. */
export type BeforeCheck = (stream: TokenStream, i: number, context: Context) => void;

/** Run on what a rule has matched. `next` is the position of the token after it. */
export type AfterCheck = (node: Cst, context: Context, next: number) => void;

/** What the grammar needed. javac reports a missing token at the end of the one before, and the rest `here`. */
export interface Need {
  readonly what: string;
  readonly here: boolean;
}
