import type { TokenType } from './load.js';
import type { Rule, Test } from './rule.js';

/** What the rules of the grammar are made of. */
export type Term = Production | Terminal | Alternation | Repetition;

/** A rule of the grammar, with all that a parse needs to know about it. */
export interface Production {
  readonly kind: 'rule';
  readonly name: string;
  readonly ours: Rule;
  // Copies of what a parse asks of every rule, since V8 is slow to read objects of many shapes.
  readonly isNesting: boolean;
  readonly isLink: boolean;
  readonly isInlined: boolean;
  readonly before: Rule['before'];
  readonly after: Rule['after'];
  readonly buildEarly: Rule['buildEarly'];
  readonly shortCut: Rule['shortCut'];
  /** Null until `Grammar.termsOf` is first asked, since a small source meets few of the rules. */
  terms: readonly Term[] | null;
}

/** One token to take. */
export interface Terminal {
  readonly kind: 'token';
  /** Its spelling, if it has just one, or else the name of its type. */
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
  /** Our condition for it, from the rule's decisions. */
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
  const name = typeof type.PATTERN === 'string' ? type.PATTERN : type.name;
  return { kind: 'token', name, type, isNesting: type.name.startsWith('Unary') };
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
