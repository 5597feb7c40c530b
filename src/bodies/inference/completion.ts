import { conflictIn } from '../conversions.js';
import type { Mismatch } from '../operands/operand.js';
import { BoundSet } from './bound-set.js';
import { dependenciesOf, resolve, solve } from './resolution.js';
import type { Unknown } from './variable.js';

/** A lambda or method reference that cannot be typed before some variables are known (JLS 18.5.2.2). */
export interface Postponed {
  readonly at: number;
  /** The variables that it needs. */
  inputs(bounds: BoundSet): Set<Unknown>;
  /** The variables that it may give bounds to. */
  outputs(bounds: BoundSet): Set<Unknown>;
  /** Fits it, as part of the completion that it belongs to by now. */
  resume(completion: Completion): Mismatch | null;
}

/** The inference of an expression's type together with all the poly expressions inside it (JLS 18.5.2). */
export class Completion {
  readonly #postponed: Postponed[] = [];
  readonly #finishers: ((bounds: BoundSet) => void)[] = [];

  constructor(readonly bounds = new BoundSet()) {}

  /** Keeps an operand until its inputs are known. */
  postpone(operand: Postponed): void {
    this.#postponed.push(operand);
  }

  /** Runs an action once every variable has its value. */
  whenSolved(action: (bounds: BoundSet) => void): void {
    this.#finishers.push(action);
  }

  /** Takes over all that a nested call has left open. */
  absorb(inner: Completion): void {
    this.bounds.include(inner.bounds);
    for (const operand of inner.#postponed) this.#postponed.push(operand);
    for (const action of inner.#finishers) this.#finishers.push(action);
  }

  /** Fits what was postponed, and solves all variables. `at` is where a clash of bounds is reported. */
  finish(at: number): Mismatch | null {
    const { bounds } = this;
    while (this.#postponed.length) {
      const [next] = this.#postponed.splice(this.#nextIndex(), 1) as [Postponed];
      if (!resolve(bounds, next.inputs(bounds))) return conflictIn(bounds, at);
      const mismatch = next.resume(this);
      if (mismatch) return mismatch;
    }
    if (!solve(bounds)) return conflictIn(bounds, at);

    for (const action of this.#finishers) action(bounds);
    return null;
  }

  /** The first operand that is ready; else the first whose inputs no other can still influence. */
  #nextIndex(): number {
    const { bounds } = this;
    const all = this.#postponed;
    const ready = all.length === 1 ? 0 : all.findIndex((operand) => operand.inputs(bounds).size === 0);
    if (ready >= 0) return ready;
    const producers = new Map<Unknown, number[]>();
    for (const [index, operand] of all.entries())
      for (const output of operand.outputs(bounds))
        if (!producers.get(output)?.push(index)) producers.set(output, [index]);

    const known: Set<number>[] = [];
    const influencing = (index: number): Set<number> => {
      if (known[index]) return known[index];
      const reached = all[index]!.inputs(bounds);
      for (const unknown of reached) for (const other of dependenciesOf(bounds, unknown)) reached.add(other);
      const others = [...reached].flatMap((unknown) => producers.get(unknown) ?? []);
      return (known[index] = new Set(others.filter((other) => other !== index)));
    };
    const upstreamOf = (index: number): Set<number> => {
      const reached = new Set(influencing(index));
      for (const one of reached) for (const other of influencing(one)) reached.add(other);
      return reached;
    };
    // Goes upstream from the first, to an operand that only its own cycle can influence.
    for (let index = 0; ;) {
      const upstream = [...upstreamOf(index)].sort((a, b) => a - b);
      const current = index;
      const further = upstream.find((other) => !upstreamOf(other).has(current));
      if (further === undefined) return Math.min(index, upstream[0] ?? index);
      index = further;
    }
  }
}
