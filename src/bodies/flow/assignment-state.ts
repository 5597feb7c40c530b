/** What is definitely assigned and definitely unassigned at a point of the code: a bit for each variable's slot. */
export interface State {
  readonly assigned: bigint;
  readonly unassigned: bigint;
}

/** The states after a boolean expression. */
export interface Outcomes {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

/** Shared by the variables that are assigned wherever they are in scope, as parameters and bindings are. */
export const ALWAYS_ASSIGNED = 1n;

/** Where no path leads, everything holds. */
export const VACUOUS: State = { assigned: -1n, unassigned: -1n };

/** The bits of the slots from one upward. */
export function slotsFrom(first: number): bigint {
  return -1n << BigInt(first);
}

/** What holds where two paths meet. */
export function merged(first: State, second: State): State {
  if (first === second) return first;
  return { assigned: first.assigned & second.assigned, unassigned: first.unassigned & second.unassigned };
}

/** A state in which some variables have a value. */
export function withAssigned({ assigned, unassigned }: State, slots: bigint): State {
  return { assigned: assigned | slots, unassigned: unassigned & ~slots };
}

/** A state in which some variables have just been declared. */
export function withUnassigned({ assigned, unassigned }: State, slots: bigint): State {
  return { assigned: assigned & ~slots, unassigned: unassigned | slots };
}

/** A state in which some variables may have a value. */
export function withDoubtful({ assigned, unassigned }: State, slots: bigint): State {
  return { assigned, unassigned: unassigned & ~slots };
}

/** A state that is vacuous for the variables from a slot upward. */
export function vacuousFrom({ assigned, unassigned }: State, first: number): State {
  const slots = slotsFrom(first) | ALWAYS_ASSIGNED;
  return { assigned: assigned | slots, unassigned: unassigned | slots };
}

/** The state after a `finally` block, on a path that came into it with another (JLS 16.2.15). */
export function throughFinally(path: State, afterFinally: State): State {
  return {
    assigned: path.assigned | afterFinally.assigned,
    unassigned: path.unassigned & afterFinally.unassigned,
  };
}
