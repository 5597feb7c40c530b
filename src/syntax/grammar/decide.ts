import { type Decisions, OTHERWISE } from './rule.js';
import type { Alternation, Branch, Repetition, Term } from './terms.js';

interface NamedBranch {
  readonly name: string;
  readonly choice: Alternation | Repetition;
  readonly branch: Branch;
}

/**
 * Gives the branches of a rule their tests.
 * @throws Error if the name of a decision is that of no branch, or of several
 */
export function attachDecisions(rule: string, terms: readonly Term[], decisions: Decisions): void {
  const all = branchesIn(terms);
  // Each goes to the front, so they end up in the order of the table.
  for (const [name, test] of Object.entries(decisions).reverse()) {
    const matches = all.filter((each) => each.name === name);
    const [only, ...more] = matches;
    if (!only || more.length > 0)
      throw new Error(`The rule ${rule} has ${matches.length} branches named ${name}.`);
    const { choice, branch } = only;
    if (test !== OTHERWISE) branch.test = test;
    if (choice.kind !== 'or') continue;
    const others = choice.branches.filter((each) => each !== branch);
    choice.branches = test === OTHERWISE ? others : [branch, ...others];
    if (test === OTHERWISE) choice.fallback = branch;
  }
}

function branchesIn(terms: readonly Term[]): NamedBranch[] {
  return terms.flatMap((choice) => {
    if (choice.kind === 'rule' || choice.kind === 'token') return [];
    const mark = choice.kind === 'or' ? '' : choice.kind;
    return choice.branches.flatMap((branch) => [
      { name: firstName(branch) + mark, choice, branch },
      ...branchesIn(branch.terms),
    ]);
  });
}

function firstName({ terms: [first] }: Branch): string {
  return !first ? '' : 'name' in first ? first.name : firstName(first.branches[0]);
}
