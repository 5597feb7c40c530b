import { AFTER, BEFORE } from '../faults/index.js';
import { words } from '../lexer/token.js';
import { AMENDMENTS } from './amendments.js';
import { attachDecisions } from './decide.js';
import type { Bundle, TokenType } from './load.js';
import { readNotation } from './notation.js';
import { recordRules, type View } from './record.js';
import {
  type Alternation,
  type Branch,
  type Production,
  type Repetition,
  type Term,
  terminal,
} from './terms.js';
import { SHORT_CUTS } from './context.js';

/** Every cycle of the grammar passes through one of these rules. */
export const NESTING =
  words(`expression castExpression statement switchBlock typeArguments annotation recordPattern
  classOrInterfaceTypeToInstantiate classBody interfaceBody enumBody recordBody arrayInitializer elementValueArrayInitializer`);

/** The rules whose trees are built as soon as they are parsed. */
export const BUILT_EARLY = words('typeDeclaration classBodyDeclaration blockStatement');

/** The rules that only lead to others, and get no node. Most of a parse is the making of nodes. */
export const INLINED =
  words(`unannReferenceType unannClassOrInterfaceType unannClassType unannPrimitiveType numericType
  integralType floatingPointType typeArgument interfaceType classMemberDeclaration interfaceMemberDeclaration
  statementWithoutTrailingSubstatement booleanLiteral`);

/** The types of token that some terms can start with, a bit for each. */
type TypeSet = bigint;
/** The member of a set that says that the terms can match nothing. No type has this index. */
const EMPTY: TypeSet = 1n;

/** java-parser's rules with our amendments, decisions and checks. Each is worked out when a parse first meets it. */
export class Grammar {
  readonly #rules = new Map<string, Production>();
  readonly #starts = new Map<Term, TypeSet>();
  readonly #originals: ReadonlyMap<string, () => readonly Term[]>;

  constructor(
    bundle: Bundle,
    private readonly types: Readonly<Record<string, TokenType>>,
    view: View,
  ) {
    this.#originals = recordRules(bundle, view, (name) => this.rule(name));
  }

  rule(name: string): Production {
    let rule = this.#rules.get(name);
    if (!rule) {
      rule = {
        kind: 'rule',
        name,
        isNesting: NESTING.has(name),
        isBuiltEarly: BUILT_EARLY.has(name),
        shortCut: SHORT_CUTS.find((one) => one === name),
        isInlined: INLINED.has(name),
        before: BEFORE.get(name),
        after: AFTER.get(name),
        terms: null,
      };
      this.#rules.set(name, rule);
    }
    return rule;
  }

  termsOf(rule: Production): readonly Term[] {
    if (rule.terms) return rule.terms;
    const original = (): readonly Term[] => this.#originals.get(rule.name)!();
    const named = (name: string): readonly Term[] =>
      name === 'original'
        ? original()
        : [/^[A-Z]/.test(name) ? terminal(this.types[name]!) : this.rule(name)];
    const amendment = AMENDMENTS[rule.name];
    const terms = amendment ? readNotation(amendment, named) : original();
    attachDecisions(rule.name, terms);
    return (rule.terms = terms);
  }

  /**
   * The branches of a choice that can start with a type of token. With our decisions, this replaces java-parser's
   * ALL(*) prediction, which is slow to warm up, exponential in nesting, keeps what it learns for ever, and on an
   * error gives up at the start of the enclosing member.
   */
  candidates({ kind, branches, candidates }: Alternation | Repetition, type: number): readonly Branch[] {
    const bit = 1n << BigInt(type);
    // An array with no gaps stays a fast one.
    while (candidates.length <= type) candidates.push(undefined);
    // Whether to enter an option or a repetition is up to its test alone.
    const canStart = ({ terms, test }: Branch): boolean =>
      (kind !== 'or' && !!test) || !!(this.#startOfAll(terms) & bit);
    return (candidates[type] = branches.filter(canStart));
  }

  #startOfAll(terms: readonly Term[]): TypeSet {
    let types = EMPTY;
    for (let i = 0; i < terms.length && types & EMPTY; i++)
      types = (types ^ EMPTY) | this.#startOf(terms[i]!);
    return types;
  }

  #startOf(term: Term): TypeSet {
    let types = this.#starts.get(term);
    if (types !== undefined) return types;
    if (term.kind === 'token') {
      types = 1n << BigInt(term.type.tokenTypeIdx);
      for (const member of term.type.categoryMatches) types |= 1n << BigInt(member);
    } else if (term.kind === 'rule') {
      types = this.#startOfAll(this.termsOf(term));
    } else {
      types = term.kind === 'or' ? 0n : EMPTY;
      for (const { terms } of term.branches) types |= this.#startOfAll(terms);
      if (term.fallback) types |= this.#startOfAll(term.fallback.terms);
    }
    this.#starts.set(term, types);
    return types;
  }
}
