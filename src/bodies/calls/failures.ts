import { CONSTRUCTOR_NAME } from '../../model/element/executable-element.js';
import { refuseAccess, type Receiver } from '../access.js';
import type { Env } from '../env.js';
import { argumentsText, indented, signatureText } from '../explain.js';
import { attempted } from '../lombok.js';
import { AT_CALLEE, type Operand } from '../operands/operand.js';
import type { Value } from '../operands/value.js';
import type { Actuals, Rejection } from './applicability.js';
import type { Choice } from './overloads.js';

const MOST_CANDIDATES = 10;

/** What overload resolution comes to when nothing is chosen. */
export type Failure = Exclude<Choice, { kind: 'chosen' }>;

/** A call for which nothing was chosen. */
export interface FailedCall {
  readonly at: number;
  /** In words, as in `method add of List<String>`. */
  readonly callee: () => string;
  readonly receiver: Receiver;
  readonly actuals: Actuals;
  readonly isDiamond?: boolean;
}

/** Whether a fault in an argument has been reported, so that nothing can be said about the call. */
export function hasFault(operand: Operand): boolean {
  return operand.kind === 'value'
    ? operand.isFaulty
    : operand.kind === 'branches' && operand.branches.some(hasFault);
}

/** Reports why overload resolution failed, where javac does and under its code. */
export function refuseCall(env: Env, failure: Failure, call: FailedCall): Value {
  const { at, receiver, actuals, isDiamond } = call;
  if (actuals.operands.some(hasFault)) return env.faulty(at);
  if (failure.kind === 'inaccessible') return refuseAccess(env, at, failure.candidate.element, receiver);
  const explain = (): string => explainFailure(failure, call);
  if (failure.kind === 'ambiguous') return env.fault(at, 'ref.ambiguous/call', explain);
  const name = failure.rejections[0]?.candidate.element.getSimpleName() ?? CONSTRUCTOR_NAME;
  const why = attempted(env, explain, name, receiver, actuals);
  // javac passes over plain methods of another arity, and blames the argument if that leaves one candidate.
  const near = failure.rejections.filter(
    ({ cause, candidate }) => cause !== 'arity' || candidate.type.signature.typeVariables.length > 0,
  );
  const shown = near.length ? near : failure.rejections;
  if (shown.length > 1) return env.fault(at, isDiamond ? 'cant.apply.diamond' : 'cant.apply.symbols', why);
  const [{ cause, mismatch }] = shown as [Rejection];
  if (cause === 'argument')
    return env.fault(mismatch.at === AT_CALLEE ? at : mismatch.at, 'prob.found.req', why);
  return env.fault(at, isDiamond ? 'cant.apply.diamond.1/why' : 'cant.apply.symbol', why);
}

/** Each candidate, and what rules it out. */
export function explainFailure(
  failure: Failure,
  { callee, actuals }: Pick<FailedCall, 'callee' | 'actuals'>,
): string {
  const passed = argumentsText(actuals.operands);
  if (failure.kind === 'inaccessible') return `The ${callee()} that takes ${passed} is not accessible here.`;
  if (failure.kind === 'ambiguous') {
    const rivals = failure.applicable.map(({ candidate: { element, type } }) => {
      return `\n  ${signatureText(element, type)} in ${element.getEnclosingElement().getSimpleName()}`;
    });
    return `More than one ${callee()} takes ${passed}, and none is the most specific:${rivals.join('')}`;
  }
  const sorted = failure.rejections.toSorted(
    (a, b) => Number(a.cause === 'arity') - Number(b.cause === 'arity'),
  );
  const lines = sorted.slice(0, MOST_CANDIDATES).map(({ candidate: { element, type }, mismatch }) => {
    return `\n  ${signatureText(element, type)}: ${indented(mismatch.why())}`;
  });
  const more = sorted.length > MOST_CANDIDATES ? `\n  ... and ${sorted.length - MOST_CANDIDATES} more` : '';
  return `No ${callee()} takes ${passed}.${lines.join('')}${more}`;
}
