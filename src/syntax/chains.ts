import type { Conditional, Expression } from './tree.js';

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
