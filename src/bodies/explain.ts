import type { ExecutableElement } from '../model/element/executable-element.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isAssignable } from '../types/assignment.js';
import { namesApart, shortName } from '../types/explain/names.js';
import { explainSteps } from '../types/explain/steps.js';
import { Trace } from '../types/steps.js';
import type { BoundSet } from './inference/bound-set.js';
import type { Formula } from './inference/variable.js';
import type { Operand } from './operands/operand.js';
import { isClass } from './type-queries.js';

const MOST_BOUNDS = 4;

/** Says that one type does not convert to another, and why not, in the words of `toBeAssignableTo`. */
export function explainConversion(from: TypeMirror, to: TypeMirror): string {
  if (from.kind === 'VOID') return `This has no value, and one of type ${shortName(to)} is needed.`;
  if (from.kind === 'NULL') return `null cannot be converted to ${shortName(to)}.`;
  const [ours, theirs] = namesApart(from, to);
  const trace = new Trace();
  const steps = isAssignable(from, to, trace) ? '' : explainSteps(trace.steps);
  return `A value of type ${ours} cannot be converted to ${theirs}.${steps && `\n${steps}`}`;
}

/** Says which bounds of an inference variable cannot all be met. */
export function explainConflict(bounds: BoundSet, { relation, left, right, about }: Formula): string {
  const head = `No type fits ${about ? shortName(about) : 'the type parameters'}`;
  const unknown = relation === 'subtype' ? bounds.unknown(bounds.follow(left)) : undefined;
  if (unknown) {
    const upper = unknown.upper.filter((bound) => !isClass(bound, 'java.lang.Object'));
    const names = upper.slice(0, MOST_BOUNDS).map((bound) => shortName(bounds.apply(bound)));
    return `${head}: it would have to be a subtype of ${names.join(' and of ')}.`;
  }
  const [first, second] = namesApart(bounds.apply(left), bounds.apply(right));
  return `${head}: ${first} would have to be ${relation === 'same' ? 'the same as' : 'a subtype of'} ${second}.`;
}

/** A method or constructor with the parameter types that a call sees. */
export function signatureText(element: ExecutableElement, type: ExecutableType = element.asType()): string {
  const name = (element.kind === 'CONSTRUCTOR' ? element.getEnclosingElement() : element).getSimpleName();
  const parameters = type.signature.parameterTypes.map(shortName).join(', ');
  return `${name}(${element.isVarArgs() ? parameters.replace(/\[]$/, '...') : parameters})`;
}

/** The arguments of a call, by their types. */
export function argumentsText(operands: readonly Operand[]): string {
  return `(${operands.map(operandText).join(', ')})`;
}

function operandText(operand: Operand): string {
  switch (operand.kind) {
    case 'value':
      return operand.type.kind === 'NULL' ? 'null' : shortName(operand.type);
    case 'invocation':
      return shortName(operand.declaredResult);
    case 'lambda':
      return 'a lambda';
    case 'reference':
      return 'a method reference';
    case 'branches':
      return [...new Set(operand.branches.map(operandText))].join(' or ');
  }
}

/** Text as a part of a list item: all its lines but the first are indented. */
export function indented(text: string): string {
  return text.replaceAll('\n', '\n    ');
}
