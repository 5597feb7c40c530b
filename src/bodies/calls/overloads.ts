import { accessName, Flag } from '../../model/flags.js';
import { isSubclass } from '../../types/ancestry.js';
import { hasSameErasure, isOverrideEquivalent } from '../../types/signatures.js';
import { preferredOf } from '../function-types.js';
import { BoundSet } from '../inference/bound-set.js';
import { solve } from '../inference/resolution.js';
import { AT_CALLEE } from '../operands/operand.js';
import {
  hasArity,
  PHASES,
  tryCandidate,
  type Actuals,
  type Applicable,
  type Candidate,
  type Phase,
  type Rejection,
} from './applicability.js';
import { isMoreSpecific } from './specificity.js';

/** What overload resolution comes to. `applicable` are all that apply in the deciding phase. */
export type Choice =
  | { readonly kind: 'chosen'; readonly chosen: Applicable; readonly applicable: readonly Applicable[] }
  | { readonly kind: 'ambiguous'; readonly applicable: readonly Applicable[] }
  | { readonly kind: 'inaccessible'; readonly candidate: Candidate }
  | { readonly kind: 'none'; readonly rejections: readonly Rejection[] };

/** Chooses the method or constructor that a call means (JLS 15.12.2). */
export function chooseOverload(candidates: readonly Candidate[], actuals: Actuals): Choice {
  const inaccessible = new Set<Candidate>();
  const isInDoubt = candidates.length > 1 && actuals.operands.some(({ kind }) => kind === 'invocation');
  let unsolvable: Applicable | undefined;
  for (const phase of PHASES) {
    let applicable: Applicable[] = [];
    for (const candidate of candidates) {
      if (!hasArity(candidate, actuals.operands.length, phase)) continue;
      const outcome = tryCandidate(candidate, actuals, phase);
      if ('cause' in outcome) continue;
      if (candidate.isAccessible) applicable.push(outcome);
      else inaccessible.add(candidate);
    }
    if (applicable.length > 1 && applicable.some(isSolvable)) applicable = applicable.filter(isSolvable);
    if (applicable.length === 1 && isInDoubt && !isSolvable(applicable[0]!)) unsolvable ??= applicable[0];
    else if (applicable.length) return mostSpecific(applicable, actuals, phase);
  }
  if (unsolvable) return { kind: 'chosen', chosen: unsolvable, applicable: [unsolvable] };
  const rejections = candidates
    .filter((one) => !inaccessible.has(one))
    .map((one) => rejectionOf(one, actuals));
  if (rejections.length === 0 && inaccessible.size)
    return { kind: 'inaccessible', candidate: [...inaccessible][0]! };
  for (const candidate of inaccessible) {
    const why = (): string => `It is ${accessName(candidate.element.info.flags)}, and not accessible here.`;
    rejections.unshift({ candidate, cause: 'other', mismatch: { at: AT_CALLEE, why } });
  }
  return { kind: 'none', rejections };
}

/** Bounds can be free of conflict and still have no solution, as two unrelated classes above one variable. */
function isSolvable({ variables, bounds }: Applicable): boolean {
  if (variables.length === 0) return true;
  const copy = new BoundSet();
  copy.include(bounds);
  return solve(copy);
}

function rejectionOf(candidate: Candidate, actuals: Actuals): Rejection {
  return tryCandidate(
    candidate,
    actuals,
    candidate.element.isVarArgs() ? 'variable-arity' : 'loose',
  ) as Rejection;
}

/** JLS 15.12.2.5 */
function mostSpecific(applicable: readonly Applicable[], actuals: Actuals, phase: Phase): Choice {
  if (applicable.length === 1) return { kind: 'chosen', chosen: applicable[0]!, applicable };
  const beats = (one: Applicable, other: Applicable): boolean =>
    isMoreSpecific(one.candidate, other.candidate, actuals.operands, phase);
  let maximal: Applicable[] = [];
  for (const one of applicable) {
    if (maximal.some((other) => beats(other, one) && !beats(one, other))) continue;
    maximal = [...maximal.filter((other) => !beats(one, other) || beats(other, one)), one];
  }
  const chosen = maximal.length === 1 ? maximal[0] : amongEquivalent(maximal, actuals, phase);
  return chosen ? { kind: 'chosen', chosen, applicable } : { kind: 'ambiguous', applicable: maximal };
}

function amongEquivalent(all: readonly Applicable[], actuals: Actuals, phase: Phase): Applicable | undefined {
  const { type } = all[0]!.candidate;
  if (!all.every(({ candidate }) => isOverrideEquivalent(type, candidate.type))) return undefined;
  const isConcrete = ({ candidate }: Applicable): boolean =>
    !candidate.element.has(Flag.ABSTRACT | Flag.DEFAULT);
  const concrete = all.filter(isConcrete);
  if (concrete.length) return concrete.find((one) => concrete.every((other) => replaces(one, other)));
  // Methods that only type arguments make alike are different methods to javac.
  const declared = all[0]!.candidate.element.asType();
  if (!all.every(({ candidate }) => hasSameErasure(declared, candidate.element.asType()))) return undefined;
  const preferred = preferredOf(all.map(({ candidate }) => candidate.type));
  if (!preferred) return undefined;
  const merged = { ...all[preferred.index]!.candidate, type: preferred.type };
  return tryCandidate(merged, actuals, phase) as Applicable;
}

/** Whether one of two methods with equivalent signatures is the other, or hides it. */
function replaces(one: Applicable, other: Applicable): boolean {
  if (one === other) return true;
  const [ours, theirs] = [one.candidate.element, other.candidate.element];
  const [below, above] = [ours.getEnclosingElement(), theirs.getEnclosingElement()];
  return below !== above && isSubclass(below, above) && isOverrideEquivalent(ours.asType(), theirs.asType());
}
