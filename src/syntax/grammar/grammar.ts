import { attachDecisions } from './decide.js';
import type { Bundle, TokenType } from './load.js';
import { readNotation } from './notation.js';
import { recordRules, type View } from './record.js';
import type { Rule } from './rule.js';
import {
  type Alternation,
  type Branch,
  type Production,
  type Repetition,
  type Term,
  terminal,
} from './terms.js';

/** The types of token that some terms can start with, a bit for each. */
type TypeSet = bigint;
/** The member of a set that says that the terms can match nothing. No type has this index. */
const EMPTY: TypeSet = 1n;

/** java-parser's rules with all that is ours about them. Each is worked out when a parse first meets it. */
export class Grammar {
  readonly #rules = new Map<string, Production>();
  readonly #starts = new Map<Term, TypeSet>();
  /** For each of java-parser's own rules, a way to get its terms. */
  readonly originals: ReadonlyMap<string, () => readonly Term[]>;

  constructor(
    bundle: Bundle,
    private readonly ours: ReadonlyMap<string, Rule>,
    /** By the symbol that an amendment has for each. */
    private readonly tokenTypes: ReadonlyMap<string, TokenType>,
    view: View,
  ) {
    this.originals = recordRules(bundle, view, (name) => this.rule(name));
  }

  rule(name: string): Production {
    let rule = this.#rules.get(name);
    if (!rule) {
      const ours = this.ours.get(name) ?? {};
      const {
        isNesting = false,
        isLink = false,
        isInlined = false,
        before,
        after,
        buildEarly,
        shortCut,
      } = ours;
      rule = {
        kind: 'rule',
        name,
        ours,
        isNesting,
        isLink,
        isInlined,
        before,
        after,
        buildEarly,
        shortCut,
        terms: null,
      };
      this.#rules.set(name, rule);
    }
    return rule;
  }

  /** @throws Error if what we say of the rule names a rule, token or branch that there is not */
  termsOf(rule: Production): readonly Term[] {
    if (rule.terms) return rule.terms;
    const { name, ours } = rule;
    const terms = readNotation(ours.amendment ?? 'original', (symbol) => this.#termsFor(symbol, name));
    if (ours.decisions) attachDecisions(name, terms, ours.decisions);
    return (rule.terms = terms);
  }

  #termsFor(symbol: string, rule: string): readonly Term[] {
    if (symbol === 'original') {
      const original = this.originals.get(rule);
      if (!original) throw new Error(`java-parser has no rule named ${rule}.`);
      return original();
    }
    if (/^[a-z]/.test(symbol)) return [this.rule(symbol)];
    const type = this.tokenTypes.get(symbol);
    if (!type) throw new Error(`The rule ${rule} names a token that java-parser lacks: ${symbol}.`);
    return [terminal(type)];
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
    for (const term of terms) if (types & EMPTY) types = (types ^ EMPTY) | this.#startOf(term);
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
