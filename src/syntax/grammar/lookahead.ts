import type { Branch, Choice, Rule, Step } from './steps.js';

/** The token types that some steps can start with, and whether they can match nothing. */
interface Start {
  readonly types: ReadonlySet<number>;
  readonly canBeEmpty: boolean;
}

const startsOfRules = new WeakMap<Rule, Start>();

/**
 * What the next token says about a choice. With our decisions, it replaces java-parser's ALL(*) prediction, which
 * is slow to warm up, exponential in nesting, keeps what it learns for ever, and on an error gives up at the
 * start of the enclosing member.
 */
export function candidatesFor({ branches }: Choice): Branch[][] {
  const candidates: Branch[][] = [];
  for (const branch of branches) {
    for (const type of startOfAll(branch.steps).types) (candidates[type] ??= []).push(branch);
  }
  return candidates;
}

function startOfAll(steps: readonly Step[]): Start {
  const types = new Set<number>();
  const canBeEmpty = steps.every((step) => {
    const start = startOf(step);
    for (const type of start.types) types.add(type);
    return start.canBeEmpty;
  });
  return { types, canBeEmpty };
}

function startOf(step: Step): Start {
  if (step.kind === 'token')
    return { types: new Set([step.type.tokenTypeIdx!, ...step.type.categoryMatches!]), canBeEmpty: false };
  if (step.kind === 'rule') {
    if (!startsOfRules.has(step)) startsOfRules.set(step, startOfAll(step.steps));
    return startsOfRules.get(step)!;
  }
  const each = step.branches.map(({ steps }) => startOfAll(steps));
  return {
    types: new Set(each.flatMap(({ types }) => [...types])),
    canBeEmpty: step.kind !== 'or' || each.some(({ canBeEmpty }) => canBeEmpty),
  };
}
