import { intersectionOf } from '../../model/type/intersection-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { greatestLowerBound } from '../../types/capture.js';
import { isSubtype } from '../../types/relation.js';
import { leastUpperBound } from '../least-upper-bound.js';
import { isClass } from '../type-queries.js';
import { BoundSet } from './bound-set.js';
import { type Formula, type Unknown, variableLike } from './variable.js';

type Instantiation = readonly [Unknown, TypeMirror];

/** Gives values to some variables, and to those that they depend on (JLS 18.4). False if there are none that fit. */
export function resolve(bounds: BoundSet, wanted: Iterable<Unknown> = bounds.unknowns): boolean {
  for (const { type } of [...wanted]) {
    for (let next; ([next] = bounds.freeIn(type)), next;)
      if (!resolveGroup(bounds, independentGroup(bounds, next))) return false;
  }
  return true;
}

/** Gives values to all variables, and decides what the wildcards in nested results stand for. */
export function solve(bounds: BoundSet): boolean {
  if (!resolve(bounds)) return false;
  const fails = ({ relation, left, right }: Formula): boolean =>
    !new BoundSet()[relation](bounds.apply(left), bounds.apply(right));
  bounds.conflict = bounds.results.settle(fails) ?? null;
  return !bounds.conflict;
}

/** The variables without a value in the bounds of one. */
export function dependenciesOf(bounds: BoundSet, { lower, upper }: Unknown): Set<Unknown> {
  const found = new Set<Unknown>();
  for (const bound of lower) bounds.freeIn(bound, found);
  for (const bound of upper) bounds.freeIn(bound, found);
  return found;
}

/** Variables that `start` depends on, and that depend on each other and on no others. This is Tarjan's search. */
function independentGroup(bounds: BoundSet, start: Unknown): Unknown[] {
  const order = new Map<Unknown, number>();
  let group: Unknown[] | null = null;
  const visit = (unknown: Unknown): number => {
    const index = order.size;
    let earliest = index;
    order.set(unknown, index);
    for (const other of dependenciesOf(bounds, unknown)) {
      earliest = Math.min(earliest, order.get(other) ?? visit(other));
      if (group) return earliest;
    }
    if (earliest === index) group = [...order.keys()].slice(index);
    return earliest;
  };
  visit(start);
  return group!;
}

function resolveGroup(bounds: BoundSet, group: readonly Unknown[]): boolean {
  const fromBounds = (): boolean => {
    for (let open = group; open.length; open = open.filter(({ value }) => !value)) {
      // Lower bounds go first, since what they settle may give the other variables lower bounds too.
      let values = candidates(open, (unknown) => fromBelow(bounds, unknown));
      if (values.length === 0) values = candidates(open, (unknown) => fromAbove(bounds, unknown));
      if (values.length === 0 || !instantiate(bounds, values)) return false;
    }
    return true;
  };
  if (bounds.attempt(fromBounds)) return true;
  const { conflict } = bounds;
  if (withFreshVariables(bounds, group)) return true;
  bounds.conflict = conflict ?? bounds.conflict;
  return false;
}

function candidates(
  group: readonly Unknown[],
  valueOf: (unknown: Unknown) => TypeMirror | null,
): Instantiation[] {
  return group.flatMap((unknown) => {
    const value = valueOf(unknown);
    return value ? [[unknown, value] as const] : [];
  });
}

function instantiate(bounds: BoundSet, values: readonly Instantiation[]): boolean {
  const impossible = values.find(([{ lower, upper }, value]) => {
    return value.kind === 'ERROR' && ![...lower, ...upper].some(({ kind }) => kind === 'ERROR');
  })?.[0].type;
  if (!impossible) return bounds.instantiate(values);
  bounds.conflict = { relation: 'subtype', left: impossible, right: impossible, about: impossible };
  return false;
}

function proper(bounds: BoundSet, types: readonly TypeMirror[]): TypeMirror[] {
  return types.filter((type) => bounds.freeIn(type).size === 0).map((type) => bounds.apply(type));
}

function fromBelow(bounds: BoundSet, { lower }: Unknown): TypeMirror | null {
  const known = proper(bounds, lower);
  return known.length ? leastUpperBound(known) : null;
}

function fromAbove(bounds: BoundSet, { type, upper, isThrown }: Unknown): TypeMirror | null {
  const known = proper(bounds, upper);
  if (known.length === 0) return null;
  if (isThrown) {
    const unchecked = type.universe.coreClass('RuntimeException').asType();
    if (known.every((bound) => isSubtype(unchecked, bound))) return unchecked;
  }
  const lowest = lowestOf(known);
  if (lowest.kind !== 'ERROR') return lowest;
  return lowestOf(
    known.map((bound) =>
      bounds.results.has(bound) && bound.kind === 'TYPEVAR' ? bound.getUpperBound() : bound,
    ),
  );
}

function lowestOf(types: readonly TypeMirror[]): TypeMirror {
  return types.reduce((lowest, type) =>
    lowest.kind === 'ERROR' ? lowest : greatestLowerBound(lowest, type),
  );
}

/** The second attempt of JLS 18.4, for bounds such as `T extends Comparable<T>` that no class is known to meet. */
function withFreshVariables(bounds: BoundSet, group: readonly Unknown[]): boolean {
  const values = group.map((unknown): Instantiation => {
    const { type } = unknown;
    const upper = unknown.upper.filter((bound) => !leadsTo(bounds, bound, unknown));
    if (upper.every((bound) => bounds.freeIn(bound).size === 0))
      return [unknown, lowestOf([type.universe.objectType, ...proper(bounds, upper)])];
    const bound = (): TypeMirror => {
      const all = upper.map((one) => bounds.apply(one)).filter((one) => !isClass(one, 'java.lang.Object'));
      const lowest = lowestOf(all);
      return lowest.kind === 'ERROR' ? intersectionOf(all) : lowest;
    };
    return [unknown, variableLike(type, bound)];
  });
  return bounds.attempt(() => instantiate(bounds, values));
}

/** Whether a bound is a variable that is in turn below `goal`, which would make a variable its own bound. */
function leadsTo(bounds: BoundSet, bound: TypeMirror, goal: Unknown): boolean {
  const reached = new Set([bounds.unknown(bounds.follow(bound))]);
  for (const unknown of reached)
    for (const next of unknown?.upper ?? []) reached.add(bounds.unknown(bounds.follow(next)));
  return reached.has(goal);
}
