import type { AfterCheck, BeforeCheck } from '../faults/checks.js';
import { type Test, type ShortCut } from './context.js';
import type { TokenType } from './load.js';

/** What the rules of the grammar are made of. */
export type Term = Production | Terminal | Alternation | Repetition;

/** A rule of the grammar, with all that a parse needs to know about it. */
export interface Production {
  readonly kind: 'rule';
  readonly name: string;
  /** Whether it counts towards the limit of nesting. */
  readonly isNesting: boolean;
  readonly isBuiltEarly: boolean;
  readonly shortCut: ShortCut | undefined;
  /** Whether its tokens and children go straight to the node of the rule that invokes it. */
  readonly isInlined: boolean;
  readonly before: BeforeCheck | undefined;
  readonly after: AfterCheck | undefined;
  /** Null until `Grammar.termsOf` is first asked, since a small source meets few of the rules. */
  terms: readonly Term[] | null;
}

/** One token to take. */
export interface Terminal {
  readonly kind: 'token';
  readonly name: string;
  readonly type: TokenType;
  /** Whether it is a unary operator, each of which deepens the tree. */
  readonly isNesting: boolean;
}

/** One way to go on. */
export interface Branch {
  readonly terms: readonly Term[];
  /** java-parser's own condition for it. */
  readonly gate: (() => boolean) | undefined;
  /** Our condition for it, from `DECISIONS`. */
  test: Test | undefined;
}

/** What the next token says about a choice: by its type, the branches that can start with it. Filled on demand. */
type Candidates = (readonly Branch[] | undefined)[];

/** One of some branches. */
export interface Alternation {
  readonly kind: 'or';
  /** In the order in which they are tried. */
  branches: readonly Branch[];
  /** The branch to take when no other fits. */
  fallback: Branch | undefined;
  readonly candidates: Candidates;
}

/** A branch to take at most once, or any number of times. */
export interface Repetition {
  readonly kind: '?' | '*';
  readonly branches: readonly [Branch];
  readonly fallback: undefined;
  readonly candidates: Candidates;
}

/** The term for a type of token. */
export function terminal(type: TokenType): Terminal {
  return { kind: 'token', name: type.name, type, isNesting: type.name.startsWith('Unary') };
}

/** A branch of some terms. */
export function branch(terms: readonly Term[], gate?: () => boolean): Branch {
  return { terms, gate, test: undefined };
}

/** The term for one of some branches. */
export function alternation(branches: readonly Branch[]): Alternation {
  return { kind: 'or', branches, fallback: undefined, candidates: [] };
}

/** The term for an optional or a repeated branch. */
export function repetition(kind: Repetition['kind'], only: Branch): Repetition {
  return { kind, branches: [only], fallback: undefined, candidates: [] };
}
