import { distance } from 'fastest-levenshtein';

/** The candidates that `name` is most likely a slip for, nearest first. `keyOf` gives the part to compare. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  keyOf: (candidate: string) => string = (candidate) => candidate,
  most = 3,
): string[] {
  const wanted = name.toLowerCase();
  const tolerance = Math.min(4, Math.max(1, Math.ceil(name.length / 3)));
  const ranked: { candidate: string; cost: number }[] = [];
  for (const candidate of new Set(candidates)) {
    const key = keyOf(candidate);
    if (Math.abs(key.length - name.length) > tolerance) continue;
    const cost = distance(wanted, key.toLowerCase());
    if (cost <= tolerance) ranked.push({ candidate, cost });
  }
  ranked.sort((a, b) => a.cost - b.cost);
  return ranked
    .filter(({ cost }) => cost <= ranked[0]!.cost + 1)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}

/** A sentence that offers the candidates, with a space before it; empty when there are none. */
export function didYouMean(candidates: readonly string[]): string {
  if (candidates.length === 0) return '';
  const others = candidates.slice(0, -1).join(', ');
  return ` Did you mean ${others ? `${others} or ` : ''}${candidates.at(-1)}?`;
}
