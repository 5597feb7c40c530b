import type { TypeMirror } from '../../model/type/type-mirror.js';
import { Trace } from '../../types/steps.js';
import { declarationOf } from '../explain/declaration.js';
import { fullName } from '../../types/explain/names.js';
import { explainSteps } from '../../types/explain/steps.js';
import { expectedAndReceived, lines, type Paragraph } from '../format.js';
import type { Call, Verdict } from '../matcher.js';
import { requireResolved, requireSoundSteps } from '../missing.js';

/** A relation of the engine, which records its steps in a trace. */
export type Relation = (left: TypeMirror, right: TypeMirror, trace?: Trace) => boolean;

/** Whether a relation holds, and the text of its steps. */
export interface Finding {
  readonly holds: boolean;
  reason(): string;
}

/** Decides a relation. Throws where a missing class takes part in it. */
export function relate(call: Call, relation: Relation, left: TypeMirror, right: TypeMirror): Finding {
  const { universe } = left;
  // The steps are of use only to explain, or to find a missing class in them.
  if (!call.isNot && !universe.hasMissingClass && relation(left, right) && !universe.hasMissingClass)
    return { holds: true, reason: () => relateOnRecord(call, relation, left, right).reason() };
  return relateOnRecord(call, relation, left, right);
}

function relateOnRecord(call: Call, relation: Relation, left: TypeMirror, right: TypeMirror): Finding {
  const trace = new Trace();
  const holds = relation(requireResolved(call, left), requireResolved(call, right), trace);
  requireSoundSteps(call, trace.steps, holds);
  return { holds, reason: () => explainSteps(trace.steps) };
}

/** What a matcher of a relation has to say. */
export interface RelationReport {
  /** Follows `Expected`, as in `a subtype of`. */
  readonly label: string;
  readonly received: TypeMirror;
  readonly expected: TypeMirror;
  readonly finding: Finding;
  /** The type that the steps start from, if it is not the received one. */
  readonly start?: TypeMirror;
  /** The nearest thing that holds, when the relation does not. */
  nearest?(): Paragraph;
}

/** The verdict of a relation: the two types, the steps, the nearest thing that holds, and the declaration. */
export function relationVerdict(
  call: Call,
  { label, received, expected, finding, nearest, start = received }: RelationReport,
): Verdict {
  // The steps of a field's type are about its class, so a class of the sources is shown as well.
  const ownClass = start.kind === 'DECLARED' && start.asElement().isFromSource && start.asElement();
  return {
    pass: finding.holds,
    explain: () => [
      expectedAndReceived(finding.holds ? `not ${label}` : label, fullName(expected), fullName(received)),
      lines(finding.reason(), !finding.holds && nearest?.()),
      declarationOf(call.received, ownClass),
    ],
  };
}
