import type { Production } from './load.js';

/** The sorts of choice that the grammar makes, as Chevrotain's classes are named. The bundle keeps those names. */
export type ChoiceKind = 'Alternation' | 'Option' | 'Repetition';

/** For each token type, the alternatives that can start with it, in order. An option or a loop has one. */
export type Candidates = readonly (readonly number[] | undefined)[];

/** The token types that a production can start with, and whether it can match nothing. */
interface Start {
  readonly types: ReadonlySet<number>;
  readonly canBeEmpty: boolean;
}

const startsOfRules = new Map<Production, Start>();

/**
 * What the next token says about a choice in a rule. With our decisions, it replaces java-parser's ALL(*)
 * prediction, which is slow to warm up, exponential in nesting, keeps what it learns for ever, and on an
 * error gives up at the start of the enclosing member.
 */
export function candidatesFor(rule: Production, kind: ChoiceKind, occurrence: number): Candidates {
  const choice = find(rule, kind, occurrence)!;
  const alternatives = kind === 'Alternation' ? startsOfAlternatives(choice) : [startOf(choice)];
  const candidates: number[][] = [];
  alternatives.forEach(({ types }, index) => {
    for (const type of types) (candidates[type] ??= []).push(index);
  });
  return candidates;
}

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
    if (!startsOfRules.has(referencedRule)) startsOfRules.set(referencedRule, startOfSequence(definition));
    return startsOfRules.get(referencedRule)!;
  }
  if (production.constructor.name !== 'Alternation')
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

function find(within: Production, kind: ChoiceKind, occurrence: number): Production | undefined {
  if (within.idx === occurrence && within.constructor.name === kind) return within;
  for (const part of within.referencedRule ? [] : (within.definition ?? [])) {
    const found = find(part, kind, occurrence);
    if (found) return found;
  }
  return undefined;
}
