import { finalFieldBy } from '../../lombok/modifiers.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { LocalVariable } from '../facts.js';
import { ALWAYS_ASSIGNED, withAssigned, withUnassigned, type State } from './assignment-state.js';
import type { Complain } from './complain.js';

/** A local variable or a field. */
export type AnyVariable = LocalVariable | VariableElement;

/** Code from which outer variables can be used only if they are effectively final. */
export interface Enclosure {
  readonly kind: 'a lambda expression' | 'an inner class' | 'a guard';
  readonly start: number;
}

interface Capture {
  readonly variable: LocalVariable;
  readonly at: number;
  /** Null for a resource. */
  readonly enclosure: Enclosure | null;
  readonly isAssignment: boolean;
}

/** The name of a variable. */
export function nameOf(variable: AnyVariable): string {
  return variable.kind === 'LOCAL' ? variable.name : variable.getSimpleName();
}

/** The variables in scope at a point of the code, and the rules for reading and assigning them (JLS 4.12.4, 16). */
export class Variables {
  state: State = { assigned: ALWAYS_ASSIGNED, unassigned: 0n };
  /** The slots from here upward are free. Lowering it ends a scope. */
  nextSlot = 1;
  /** The slots that were assigned since the innermost `try` began. */
  assignedInTry = 0n;
  enclosure: Enclosure | null = null;
  /** Whether the innermost loop is being gone through for the second time. */
  isRepeating = false;
  /** How many faults of assignment have been found. */
  faults = 0;
  /** The local variables that are not effectively final. */
  readonly reassigned = new Set<LocalVariable>();
  readonly #slots = new Map<AnyVariable, bigint>();
  readonly #captures: Capture[] = [];

  constructor(private readonly complain: Complain) {}

  /** Brings a variable into scope without a value, and gives the bit of its slot. */
  declare(variable: AnyVariable): bigint {
    const slot = 1n << BigInt(this.nextSlot++);
    this.#slots.set(variable, slot);
    this.state = withUnassigned(this.state, slot);
    return slot;
  }

  /** Ends the tracking of fields, whose slots will be used again. */
  forget(fields: readonly VariableElement[]): void {
    for (const field of fields) this.#slots.delete(field);
  }

  /** The bits of the slots of some variables. */
  slotsOf(variables: readonly AnyVariable[]): bigint {
    return variables.reduce((slots, variable) => slots | (this.#slots.get(variable) ?? 0n), 0n);
  }

  /** Gives variables a value, with no questions asked. */
  initialize(slots: bigint): void {
    this.state = withAssigned(this.state, slots);
  }

  /** A use of a variable's value. */
  read(variable: AnyVariable, at: number): void {
    const slot = this.#slots.get(variable);
    if (slot && !(this.state.assigned & slot)) {
      this.faults++;
      this.complain(at, 'var.might.not.have.been.initialized', nameOf(variable));
      this.state = { ...this.state, assigned: this.state.assigned | slot };
    }
    if (variable.kind === 'LOCAL' && !variable.isFinal) this.#capture(variable, at, false);
  }

  /** An assignment to a variable. */
  write(variable: AnyVariable, at: number): void {
    const isLocal = variable.kind === 'LOCAL';
    const slot = this.#slots.get(variable) ?? (isLocal ? ALWAYS_ASSIGNED : 0n);
    if (isLocal) this.#capture(variable, at, true);
    if (!slot) return;
    const isUnassigned = (this.state.unassigned & slot) !== 0n;
    if (!isLocal || variable.isFinal) this.#checkFinal(variable, at, isUnassigned);
    else if (!isUnassigned) this.reassigned.add(variable);
    if (slot === ALWAYS_ASSIGNED) return;
    if (!(this.state.assigned & slot)) this.assignedInTry |= slot;
    this.initialize(slot);
  }

  /** A use of a variable as a resource (JLS 14.20.3). */
  useAsResource(variable: AnyVariable, at: number): void {
    if (variable.kind === 'LOCAL')
      this.#captures.push({ variable, at, enclosure: null, isAssignment: false });
    else if (!variable.has(Flag.FINAL) && !finalFieldBy(variable))
      this.complain(at, 'try.with.resources.expr.effectively.final.var', nameOf(variable));
  }

  /** Reports the uses that need an effectively final variable, once all assignments have been seen. */
  checkCaptures(): void {
    for (const { variable, at, enclosure, isAssignment } of this.#captures) {
      if (!isAssignment && !this.reassigned.has(variable)) continue;
      const how = isAssignment ? 'here' : 'more than once';
      if (!enclosure) this.complain(at, 'try.with.resources.expr.effectively.final.var', variable.name);
      else if (isAssignment && enclosure.kind === 'a guard')
        this.complain(at, 'cannot.assign.not.declared.guard', variable.name);
      else this.complain(at, 'cant.ref.non.effectively.final.var', enclosure.kind, variable.name, how);
    }
  }

  #capture(variable: LocalVariable, at: number, isAssignment: boolean): void {
    const { enclosure } = this;
    if (enclosure && variable.at < enclosure.start)
      this.#captures.push({ variable, at, enclosure, isAssignment });
  }

  #checkFinal(variable: AnyVariable, at: number, isUnassigned: boolean): void {
    const role = variable.kind === 'LOCAL' ? variable.role : null;
    const name = nameOf(variable);
    if (role === 'multi-catch') this.complain(at, 'multicatch.parameter.may.not.be.assigned', name);
    else if (role === 'parameter' || role === 'lambda-parameter' || role === 'catch')
      this.complain(at, 'final.parameter.may.not.be.assigned', name);
    else if (isUnassigned) return;
    else
      this.complain(
        at,
        this.isRepeating ? 'var.might.be.assigned.in.loop' : 'var.might.already.be.assigned',
        name,
      );
    this.faults++;
  }
}
