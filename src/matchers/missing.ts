import type { TypeElement } from '../model/element/type-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import { errorTypeIn, type TypeMirror } from '../model/type/type-mirror.js';
import { ancestorsOf } from '../types/ancestry.js';
import { pathOf, type Step } from '../types/steps.js';
import { declarationOf } from './explain/declaration.js';
import { clip, paragraphs } from './format.js';
import type { Call } from './matcher.js';

// javac relates an error type to every type, so a verdict that involves one means nothing.

/** The error for a question that a missing class leaves open. `place` says where that class is named. */
function undecidable(call: Call, missing: TypeMirror, place: string, shown = call.received): Error {
  const cause = `${call.name} cannot decide: ${clip(String(missing))}${place} is an error type, whose class cannot be found.`;
  return new IllegalArgumentException(paragraphs([cause, declarationOf(shown)]));
}

/** Checks that no error type is written in a type. */
export function requireResolved<T extends TypeMirror>(call: Call, type: T): T {
  const missing = errorTypeIn(type);
  if (missing) throw undecidable(call, missing, missing === type ? '' : `, in ${clip(String(type))},`);
  return type;
}

/** Checks that no error type is written in a method's type, or in the bounds of its type parameters. */
export function requireResolvedSignature(call: Call, method: ExecutableType): void {
  requireResolved(call, method);
  for (const variable of method.getTypeVariables()) requireResolved(call, variable.getUpperBound());
}

/** Checks that a class has no missing supertype; given `sought`, none that could lead to that class. */
export function requireKnownSupertypes(call: Call, type: TypeElement, sought?: TypeElement): void {
  for (const ancestor of ancestorsOf(type)) {
    const interfaces = !sought || sought.isInterface ? ancestor.getInterfaces() : [];
    const missing = [ancestor.getSuperclass(), ...interfaces].find(({ kind }) => kind === 'ERROR');
    if (missing) throw undecidable(call, missing, `, a supertype of ${ancestor},`, ancestor);
  }
}

/** Checks that a type has no missing bound or supertype that could lead to a class. */
function requireKnownHierarchy(call: Call, type: TypeMirror, sought: TypeElement): void {
  if (type.kind === 'DECLARED') requireKnownSupertypes(call, type.asElement(), sought);
  else if (type.kind === 'TYPEVAR') requireKnownHierarchy(call, type.getUpperBound(), sought);
  else if (type.kind === 'INTERSECTION')
    for (const bound of type.getBounds()) requireKnownHierarchy(call, bound, sought);
  else if (type.kind === 'ERROR') throw undecidable(call, type, ', a bound,');
}

/** Checks that the steps of a relation met no error type, and did not fail for want of a missing supertype. */
export function requireSoundSteps(call: Call, steps: readonly Step[], holds: boolean): void {
  for (const step of steps) {
    if (step.rule === 'error') {
      throw undecidable(
        call,
        step.left.kind === 'ERROR' ? step.left : step.right,
        ', in a supertype or bound,',
      );
    }
    if (!holds && step.rule === 'supertype' && !pathOf(step) && step.right.kind === 'DECLARED')
      requireKnownHierarchy(call, step.left, step.right.asElement());
    requireSoundSteps(call, step.because, holds || step.holds);
  }
}
