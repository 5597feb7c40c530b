import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Formula } from './variable.js';

/**
 * The variables that capture the wildcards in the results of nested generic calls. Unlike the JLS, javac asks
 * nothing of one while it infers. If the bounds that it ends up in do not hold of it, its upper bound takes its place.
 */
export class ResultCaptures {
  /** What is asked of them, and has to wait for the solution. */
  readonly demands: Formula[] = [];
  /** By their identities, with whether each has given way to its bound. */
  #widened: Map<string, boolean> | null = null;

  /** Whether there are none. */
  get isEmpty(): boolean {
    return this.#widened === null;
  }

  /** Adds the variables that capture the wildcards of a result. */
  add(result: TypeMirror, captured: TypeMirror): void {
    if (result === captured || result.kind !== 'DECLARED' || captured.kind !== 'DECLARED') return;
    for (const [i, { identity }] of captured.typeArguments.entries())
      if (result.typeArguments[i]!.kind === 'WILDCARD' && captured.typeArguments[i]!.kind === 'TYPEVAR')
        (this.#widened ??= new Map()).set(identity, false);
  }

  /** Adds all that another has, which stays as it is. */
  include(other: ResultCaptures): void {
    if (!other.#widened) return;
    this.#widened = new Map([...(this.#widened ?? []), ...other.#widened]);
    this.demands.push(...other.demands);
  }

  /** Whether a type is one of the variables. */
  has({ identity }: TypeMirror): boolean {
    return this.#widened?.has(identity) ?? false;
  }

  /** Whether a variable has given way to its upper bound. */
  isWidened({ identity }: TypeMirror): boolean {
    return this.#widened?.get(identity) === true;
  }

  /** Keeps a formula if it asks something of one of the variables, and says whether it did. */
  note(formula: Formula): boolean {
    if (!this.#subjectOf(formula)) return false;
    this.demands.push(formula);
    return true;
  }

  /** Decides what each variable stands for. Gives a demand that is not met either way, if there is one. */
  settle(fails: (demand: Formula) => boolean): Formula | undefined {
    for (const demand of this.demands)
      if (fails(demand)) this.#widened!.set(this.#subjectOf(demand)!.identity, true);
    return this.demands.find(fails);
  }

  #subjectOf({ relation, left, right }: Formula): TypeMirror | null {
    if (this.has(right)) return right;
    return relation === 'same' && this.has(left) ? left : null;
  }
}
