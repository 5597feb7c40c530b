import type { Conditional, Expression, IfStatement, Statement } from './tree.js';

/**
 * A conditional and those that go on from it, each the last operand of the one before, perhaps in one pair of
 * parentheses. There may be a thousand, so code that follows them must loop.
 */
export function linksOf(first: Conditional): Conditional[] {
  const links = [first];
  for (const { whenFalse } of links) {
    const next = whenFalse.kind === 'parenthesized' ? whenFalse.operand : whenFalse;
    if (next.kind === 'conditional') links.push(next);
  }
  return links;
}

/**
 * Works out a chain of conditionals in the order of a recursion: `enter` for each link from the first, then `leave` for
 * each from the last. That is given what the next link came to, or null at the end of the chain.
 */
export function foldChain<Entered, Result>(
  first: Conditional,
  enter: (link: Conditional) => Entered,
  leave: (link: Conditional, entered: Entered, next: Result | null) => Result,
): Result {
  return linksOf(first)
    .map((link) => ({ link, entered: enter(link) }))
    .reduceRight<Result | null>((next, { link, entered }) => leave(link, entered, next), null)!;
}

/** The conditions and results of a chain of conditionals, in the order of the source. */
export function operandsOfChain(first: Conditional): Expression[] {
  const links = linksOf(first);
  return [...links.flatMap(({ condition, whenTrue }) => [condition, whenTrue]), links.at(-1)!.whenFalse];
}

/** One `if` of a chain in which the next stands in the block after `else`. */
export interface ElseLink {
  readonly statement: IfStatement;
  /** The statements of that block before the next `if`. At the end of the chain, what follows `else`, if anything. */
  readonly before: readonly Statement[];
  readonly next: IfStatement | null;
  readonly after: readonly Statement[];
}

/**
 * Follows a chain of `else { ... if ... }`, which may be thousands long, in the order of a recursion. `enter` is called
 * for each link from the first, and then what it returned for each from the last.
 */
export function followElses(first: IfStatement, enter: (link: ElseLink) => () => void): void {
  const leaves: (() => void)[] = [];
  for (let statement: IfStatement | null = first; statement;) {
    const link = linkOf(statement);
    leaves.push(enter(link));
    statement = link.next;
  }
  for (const leave of leaves.reverse()) leave();
}

/** Of several `if` statements in the block, the longest goes on with the chain. */
function linkOf(statement: IfStatement): ElseLink {
  const { otherwise } = statement;
  const all = otherwise?.kind === 'block' ? otherwise.statements : [];
  let next: IfStatement | null = null;
  for (const one of all)
    if (one.kind === 'if' && (!next || one.end - one.start > next.end - next.start)) next = one;
  if (!next) return { statement, before: otherwise ? [otherwise] : [], next, after: [] };
  const index = all.indexOf(next);
  return { statement, before: all.slice(0, index), next, after: all.slice(index + 1) };
}
