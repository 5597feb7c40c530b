import { distance } from '../../../source/suggest.js';
import { headerItems, type Item, memberItems, placeOf } from './outline.js';

/** Something expected that is not there. */
export interface Gap {
  /** Where it was looked for: `the file`, `class A`. */
  readonly place: string;
  readonly expected: Item;
  /** What is there. */
  readonly candidates: readonly Item[];
  /** If it is there but out of turn: where, and what it should have followed. */
  readonly misplaced?: { readonly found: Item; readonly after: Item };
}

/** Which of some items are not among others. A class needs only the header and members that are given. */
export function gapsAmong(
  place: string,
  expected: readonly Item[],
  received: readonly Item[],
  isOrdered: boolean,
): Gap[] {
  const unused = new Set(received);
  let previous: Item | undefined;
  return expected.flatMap((item): Gap[] => {
    const matches = [...unused].filter((other) => isMatch(item, other));
    const hasTurn = isOrdered && item.kind !== 'import' && item.kind !== 'package';
    const turn = hasTurn && previous ? received.indexOf(previous) : -1;
    const found = matches.find((other) => received.indexOf(other) > turn);
    const gap = { place, expected: item, candidates: received };
    if (!found) return [matches[0] ? { ...gap, misplaced: { found: matches[0], after: previous! } } : gap];
    unused.delete(found);
    if (hasTurn) previous = found;

    const [wanted, there] = [item.declaredClass, found.declaredClass];
    if (!wanted || !there) return [];
    const inner = placeOf(there);
    return [
      ...gapsAmong(
        `the header of ${inner}`,
        headerItems(item.file, wanted),
        headerItems(found.file, there),
        false,
      ),
      ...gapsAmong(
        inner,
        memberItems(item.file, wanted.members),
        memberItems(found.file, there.members),
        isOrdered,
      ),
    ];
  });
}

function isMatch(expected: Item, received: Item): boolean {
  if (expected.kind !== received.kind) return false;
  const wanted = expected.declaredClass;
  return wanted
    ? wanted.name === received.declaredClass!.name
    : expected.fingerprint === received.fingerprint;
}

/** How far a candidate is from what was expected: from 0, and below 0.75 if it is likely a variant of it. */
function costOf(expected: Item, candidate: Item): number {
  const heading = (text: string): string => text.split(/ [{=]/, 1)[0]!;
  const ratio = (a: string, b: string): number => distance(a, b) / Math.max(a.length, b.length, 1);
  const [wanted, text] = [expected.fingerprint, candidate.fingerprint];
  return ratio(heading(wanted), heading(text)) + ratio(wanted, text) / 2;
}

/** The candidate that a gap is most likely a variant of, if any is near enough. */
export function nearestTo({ expected, candidates }: Gap): { item: Item; cost: number } | undefined {
  const isComparable = ({ kind, declaredClass }: Item): boolean =>
    kind === expected.kind || !!(declaredClass && expected.declaredClass);
  const ranked = candidates.filter(isComparable).map((item) => ({ item, cost: costOf(expected, item) }));
  return ranked.filter(({ cost }) => cost < 0.75).sort((a, b) => a.cost - b.cost)[0];
}

/** A gap with something near it weighs less, so that the reading that was meant explains the failure. */
export function weightOf(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, gap) => sum + 1 + (gap.misplaced ? 0 : (nearestTo(gap)?.cost ?? 1)), 0);
}
