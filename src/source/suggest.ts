import { createRequire } from 'node:module';

let levenshtein: typeof import('fastest-levenshtein') | undefined;

/** The edit distance. Its library is loaded on first need, since importing CommonJS makes Node start a parser. */
export function distance(first: string, second: string): number {
  levenshtein ??= createRequire(import.meta.url)('fastest-levenshtein') as NonNullable<typeof levenshtein>;
  return levenshtein.distance(first, second);
}

/** The candidates that `name` is most likely a slip for, nearest first. `keyOf` gives the part to compare. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  keyOf: (candidate: string) => string = (candidate) => candidate,
  most = 3,
): string[] {
  const tolerance = name.length < 2 ? 0 : Math.min(3, Math.max(1, Math.floor(name.length / 3)));
  const ranked: { candidate: string; cost: number }[] = [];
  for (const candidate of new Set(candidates)) {
    const key = keyOf(candidate);
    if (Math.abs(key.length - name.length) > tolerance) continue;
    const cost = slipsBetween(name, key);
    if (cost <= tolerance) ranked.push({ candidate, cost });
  }
  ranked.sort((a, b) => a.cost - b.cost);
  return ranked
    .filter(({ cost }) => cost <= ranked[0]!.cost + 1)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}

/** The number of slips of the hand between two names. Case does not count, and two swapped letters are one slip. */
export function slipsBetween(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const edits = distance(a, b);
  if (edits !== 2) return edits;
  const at = a.split('').findIndex((char, i) => char !== b[i]);
  return at >= 0 && a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b ? 1 : 2;
}

/** A sentence that offers the candidates, with a space before it; empty when there are none. */
export function didYouMean(candidates: readonly string[]): string {
  if (candidates.length === 0) return '';
  const others = candidates.slice(0, -1).join(', ');
  return ` Did you mean ${others ? `${others} or ` : ''}${candidates.at(-1)}?`;
}
