import type { ILookaheadStrategy, IOrAlt, TokenType } from 'chevrotain';

/** A node of the grammar that Chevrotain records. */
interface Production {
  readonly idx?: number;
  readonly definition?: readonly Production[];
  readonly terminalType?: TokenType;
  readonly referencedRule?: Production;
}

/** The token types that a production can start with, and whether it can match nothing. */
interface Start {
  readonly types: ReadonlySet<number>;
  readonly canBeEmpty: boolean;
}

/** How the strategy reaches the parse in progress. */
export interface Chooser {
  /** The type of the next token. */
  nextType(): number;
  /** Our own way to make a choice such as `statement.or0`, if there is one. Undefined leaves it to the next token. */
  decision(name: string): (() => number | boolean | undefined) | undefined;
}

/**
 * Makes the grammar's choices by the next token, or by a decision of ours where one token is not enough.
 * It replaces java-parser's ALL(*) prediction, which is slow to warm up, exponential in nesting, keeps what
 * it learns for ever, and on an error gives up at the start of the enclosing member.
 */
export function lookaheadStrategy(chooser: Chooser): ILookaheadStrategy {
  const starts = new Map<Production, Start>();

  function startOfSequence(productions: readonly Production[]): Start {
    const types = new Set<number>();
    const canBeEmpty = productions.every((production) => {
      const start = startOf(production);
      for (const type of start.types) types.add(type);
      return start.canBeEmpty;
    });
    return { types, canBeEmpty };
  }

  function startOf(production: Production): Start {
    const { terminalType, referencedRule, definition = [] } = production;
    if (terminalType) {
      return {
        types: new Set([terminalType.tokenTypeIdx!, ...terminalType.categoryMatches!]),
        canBeEmpty: false,
      };
    }
    if (referencedRule) {
      if (!starts.has(referencedRule)) starts.set(referencedRule, startOfSequence(definition));
      return starts.get(referencedRule)!;
    }
    if (kindOf(production) !== 'Alternation')
      return { types: startOfSequence(definition).types, canBeEmpty: true };
    const each = startsOfAlternatives(production);
    return {
      types: new Set(each.flatMap(({ types }) => [...types])),
      canBeEmpty: each.some((s) => s.canBeEmpty),
    };
  }

  function startsOfAlternatives({ definition }: Production): Start[] {
    return definition!.map((alternative) => startOfSequence(alternative.definition!));
  }

  return {
    validate: () => [],

    buildLookaheadForAlternation({ rule, prodOccurrence }) {
      const decide = chooser.decision(`${rule.name}.or${prodOccurrence}`);
      let alternatives: Start[] | undefined;
      return (written?: IOrAlt<unknown>[]) => {
        const decided = decide?.();
        if (decided !== undefined) return Number(decided);
        alternatives ??= startsOfAlternatives(find(rule as Production, 'Alternation', prodOccurrence)!);
        const next = chooser.nextType();
        for (let i = 0; i < alternatives.length; i++) {
          if (alternatives[i]!.types.has(next) && written![i]!.GATE?.() !== false) return i;
        }
        return undefined;
      };
    },

    buildLookaheadForOptional({ rule, prodOccurrence, prodType }) {
      const decide = chooser.decision(
        `${rule.name}.${prodType === 'Option' ? 'option' : 'many'}${prodOccurrence}`,
      );
      let types: ReadonlySet<number> | undefined;
      return () => {
        const decided = decide?.();
        if (decided !== undefined) return Boolean(decided);
        types ??= startOf(find(rule as Production, prodType, prodOccurrence)!).types;
        return types.has(chooser.nextType());
      };
    },
  };
}

/** The bundle keeps the names of Chevrotain's classes. */
function kindOf(production: Production): string {
  return production.constructor.name;
}

function find(within: Production, kind: string, index: number): Production | undefined {
  if (within.idx === index && kindOf(within) === kind) return within;
  for (const part of within.referencedRule ? [] : (within.definition ?? [])) {
    const found = find(part, kind, index);
    if (found) return found;
  }
  return undefined;
}
