import type { TokenType } from 'chevrotain';
import { words } from '../lexer/token.js';
import { AFTER, BEFORE } from '../rules/index.js';
import type { Rules } from '../rules/rule.js';
import type { Decision } from './context.js';

/** Every cycle of the grammar passes through one of these rules. */
const NESTING = words(`expression castExpression statement switchBlock typeArguments annotation recordPattern
  classOrInterfaceTypeToInstantiate classBody interfaceBody enumBody recordBody arrayInitializer elementValueArrayInitializer`);

const BUILT_EARLY = words('typeDeclaration classBodyDeclaration blockStatement');

/** A rule of the grammar, with all that a parse needs to know about it. */
export class Rule {
  readonly kind = 'rule';
  readonly isNesting: boolean;
  readonly isBuiltEarly: boolean;
  readonly before: Rules['before'][string] | undefined;
  readonly after: Rules['after'][string] | undefined;
  #steps: readonly Step[] | undefined;

  constructor(
    readonly name: string,
    private readonly record: () => readonly Step[],
  ) {
    this.isNesting = NESTING.has(name);
    this.isBuiltEarly = BUILT_EARLY.has(name);
    this.before = BEFORE.get(name);
    this.after = AFTER.get(name);
  }

  /** Recorded on first need, since a small source meets few of the rules. */
  get steps(): readonly Step[] {
    return (this.#steps ??= this.record());
  }
}

/** One token to take. */
export interface Terminal {
  readonly kind: 'token';
  readonly type: TokenType;
  /** Whether it is a unary operator, each of which deepens the tree. */
  readonly isNesting: boolean;
}

/** One way to go on. A gate that says no closes it. */
export interface Branch {
  readonly gate: (() => boolean) | undefined;
  readonly steps: readonly Step[];
}

/** One of some branches, or a single one to take at most once or any number of times. */
export interface Choice {
  readonly kind: 'or' | 'option' | 'many';
  readonly branches: readonly Branch[];
  /** Our own way to make it, where one token is not enough. */
  readonly decide: Decision | undefined;
  /** For each token type, the branches that can start with it, in order. Worked out on first need. */
  candidates: readonly (readonly Branch[] | undefined)[] | undefined;
}

/** What rules are made of. */
export type Step = Rule | Terminal | Choice;
