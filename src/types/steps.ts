import type { TypeMirror } from '../model/type/type-mirror.js';
import { supertypePath } from './supertypes.js';

/** The rule by which a step decides about its `left` and `right` types. */
export type Rule =
  /** They are, or have to be, the same type. */
  | 'same'
  /** One of them is an error type, which javac relates to everything. */
  | 'error'
  /** Subtyping among primitive types (JLS 4.10.1). */
  | 'primitive'
  /** The null type is below every reference type (JLS 4.10.2). */
  | 'null'
  /** Types of these two sorts are never related. */
  | 'sorts'
  /** `left` has to have a supertype of `right`'s class. */
  | 'supertype'
  /** `left` is raw and `right` is not (JLS 4.10.2). */
  | 'raw'
  /** The type argument `left`, at `index`, has to be contained in `right` (JLS 4.5.1). */
  | 'argument'
  /** Comparing the type arguments of the two leads back to the same question. */
  | 'circular'
  /** The enclosing types of two inner class types have to be related. */
  | 'enclosing'
  /** The components of two array types have to be related (JLS 4.10.3). */
  | 'components'
  /** `left` is a type variable or wildcard, and counts through its upper bound. */
  | 'upper-bound'
  /** `right` is a wildcard or captured variable, and counts through its lower bound. */
  | 'lower-bound'
  /** `right` is an intersection, and `left` has to be below each part. */
  | 'intersection'
  /** `right` is `? extends T`, so `left`'s upper bound has to be below `T`. */
  | 'extends-wildcard'
  /** `right` is `? super T`, so `left`'s lower bound has to be above `T`. */
  | 'super-wildcard'
  /** `right` is `?`, which contains everything. */
  | 'unbounded-wildcard'
  /** `left` is boxed first (JLS 5.1.7). */
  | 'boxing'
  /** `left` is unboxed first (JLS 5.1.8); without steps under it, it has no unboxed type. */
  | 'unboxing'
  /** `left` has a raw supertype of `right`'s class, which converts unchecked (JLS 5.1.9). */
  | 'unchecked';

/** One application of a rule. When it fails, the last of the steps under it is the cause. */
export interface Step {
  readonly rule: Rule;
  readonly left: TypeMirror;
  readonly right: TypeMirror;
  readonly holds: boolean;
  readonly index?: number | undefined;
  readonly because: readonly Step[];
}

/** The types from `left` up to its supertype of `right`'s class, for a step that looked for one and found it. */
export function pathOf({ rule, left, right }: Step): readonly TypeMirror[] | null {
  const climbs = (rule === 'supertype' || rule === 'unchecked') && right.kind === 'DECLARED';
  return climbs ? supertypePath(left, right.asElement()) : null;
}

/** The part of a step that is known before it is decided. */
export type Question = Omit<Step, 'holds' | 'because'>;

/** Collects the steps of a relation, for a message that explains the verdict. */
export class Trace {
  #steps: Step[] = [];

  /** The outermost steps, in order. The last one decided. */
  get steps(): readonly Step[] {
    return this.#steps;
  }

  /** Decides a question, and keeps the steps taken on the way under it. */
  record({ rule, left, right, index }: Question, decide: () => boolean): boolean {
    const outer = this.#steps;
    const because: Step[] = (this.#steps = []);
    const holds = decide();
    this.#steps = outer;
    outer.push({ rule, left, right, index, holds, because });
    return holds;
  }
}

/** Decides a question, on record if there is a trace. */
export function decide(
  trace: Trace | undefined,
  question: Question,
  verdict: boolean | (() => boolean),
): boolean {
  if (typeof verdict === 'boolean') return trace ? trace.record(question, () => verdict) : verdict;
  return trace ? trace.record(question, verdict) : verdict();
}
