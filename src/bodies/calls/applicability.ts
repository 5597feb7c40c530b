import { isTypeElement } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import { NONE } from '../../model/lazy.js';
import type { ArrayType } from '../../model/type/array-type.js';
import type { ExecutableType, Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { TypeVariable } from '../../model/type/type-variable.js';
import { isUncheckedSubtype } from '../../types/assignment.js';
import { count, shortName } from '../../types/explain/names.js';
import { isCapturedSubtype } from '../../types/hierarchy.js';
import { substitute, substituteAll } from '../../types/substitution.js';
import { plainContext } from '../conversions.js';
import { BoundSet } from '../inference/bound-set.js';
import { resolve } from '../inference/resolution.js';
import { freshVariables } from '../inference/variable.js';
import { AT_CALLEE, type Context, type Mismatch, type Operand } from '../operands/operand.js';

/** A method or constructor, with its type as a member of what it is called on. */
export interface Candidate {
  readonly element: ExecutableElement;
  readonly type: ExecutableType;
  readonly isAccessible: boolean;
}

/** What a call passes. */
export interface Actuals {
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly TypeMirror[];
}

/** The phases of overload resolution, in order (JLS 15.12.2.2 to 15.12.2.4). */
export const PHASES = ['strict', 'loose', 'variable-arity'] as const;

/** A phase of overload resolution. */
export type Phase = (typeof PHASES)[number];

/** A candidate that takes the arguments. */
export interface Applicable {
  readonly candidate: Candidate;
  readonly phase: Phase;
  /** Its type, with the type arguments or inference variables in place. */
  readonly signature: Signature;
  /** The type that each argument is passed as. */
  readonly formals: readonly TypeMirror[];
  readonly variables: readonly TypeVariable[];
  /** What the arguments that are pertinent to applicability say about the variables (JLS 18.5.1). */
  readonly bounds: BoundSet;
  readonly isUnchecked: boolean;
}

/** A candidate that does not take the arguments. */
export interface Rejection {
  readonly candidate: Candidate;
  /** `argument` is one for a parameter of a known type that is not repeated. */
  readonly cause: 'arity' | 'argument' | 'other';
  readonly mismatch: Mismatch;
}

/** Whether a candidate has the number of parameters that a phase asks for. */
export function hasArity({ element, type }: Candidate, arity: number, phase: Phase): boolean {
  const declared = type.signature.parameterTypes.length;
  return phase === 'variable-arity' ? element.isVarArgs() && arity >= declared - 1 : arity === declared;
}

/** The first `length` parameter types, with that of a variable-arity parameter repeated (JLS 15.12.2.4). */
export function expanded(parameters: readonly TypeMirror[], length: number): TypeMirror[] {
  const last = parameters.at(-1)!;
  const repeated = last.kind === 'ARRAY' ? (last as ArrayType).getComponentType() : last;
  return Array.from({ length }, (_, i) => (i < parameters.length - 1 ? parameters[i]! : repeated));
}

/** A method's type with other types in the place of its type parameters. */
export function instantiated(signature: Signature, types: readonly TypeMirror[]): Signature {
  const { typeVariables, parameterTypes, returnType, thrownTypes } = signature;
  if (typeVariables.length === 0) return signature;
  return {
    typeVariables: NONE,
    parameterTypes: substituteAll(parameterTypes, typeVariables, types),
    returnType: substitute(returnType, typeVariables, types),
    thrownTypes: substituteAll(thrownTypes, typeVariables, types),
    receiverType: null,
  };
}

/** Tries a candidate in one phase. */
export function tryCandidate(candidate: Candidate, actuals: Actuals, phase: Phase): Applicable | Rejection {
  const { operands, typeArguments } = actuals;
  const declared = candidate.type.signature;
  const rejected = (cause: Rejection['cause'], why: () => string): Rejection => ({
    candidate,
    cause,
    mismatch: { at: AT_CALLEE, why },
  });
  const isExplicit = typeArguments.length > 0 && declared.typeVariables.length > 0;
  const objection = isExplicit ? objectionToTypeArguments(declared.typeVariables, typeArguments) : null;
  if (objection) return rejected('other', () => objection);
  if (!hasArity(candidate, operands.length, phase)) {
    const { length } = declared.parameterTypes;
    const wanted = candidate.element.isVarArgs()
      ? `at least ${count(length - 1, 'argument')}`
      : count(length, 'argument');
    return rejected('arity', () => `It takes ${wanted}, not ${operands.length}.`);
  }

  const variables =
    isExplicit || !declared.typeVariables.length ? NONE : freshVariables(declared.typeVariables);
  const signature = instantiated(declared, isExplicit ? typeArguments : variables);
  const { parameterTypes } = signature;
  const formals = phase === 'variable-arity' ? expanded(parameterTypes, operands.length) : parameterTypes;
  const bounds = boundsFor(variables, signature);
  const applicable = { candidate, phase, signature, formals, variables, bounds, isUnchecked: false };
  const conversion = phase === 'strict' ? phase : 'loose';
  const context: Context = { bounds, conversion, completion: null, call: applicable };
  for (const [i, operand] of operands.entries()) {
    const mismatch = operand.fit(formals[i]!, context);
    if (!mismatch) continue;
    const isRepeated = phase === 'variable-arity' && i >= parameterTypes.length - 1;
    return {
      candidate,
      cause: isRepeated || (mismatch.isInferred && bounds.mentions(formals[i]!)) ? 'other' : 'argument',
      mismatch: { ...mismatch, why: () => `Argument ${i + 1} does not fit. ${mismatch.why()}` },
    };
  }
  const misfit = bounds.hasRawBound && misfitOfSolution(applicable, operands);
  return misfit ? rejected('other', misfit.why) : applicable;
}

/** A raw type meets a bound unchecked, but not as a type argument. So javac tries the solution on the arguments. */
function misfitOfSolution({ bounds, formals }: Applicable, operands: readonly Operand[]): Mismatch | null {
  const solved = new BoundSet();
  solved.include(bounds);
  if (!resolve(solved)) return null;
  for (const [i, operand] of operands.entries()) {
    if (operand.kind !== 'value' || formals[i]!.kind === 'TYPEVAR') continue;
    const mismatch = operand.fit(solved.apply(formals[i]!), plainContext('loose'));
    if (mismatch) return { ...mismatch, why: () => `Argument ${i + 1} does not fit. ${mismatch.why()}` };
  }
  return null;
}

/** The bounds that a method's declaration puts on its inference variables (JLS 18.1.3, 18.5.1). */
export function boundsFor(variables: readonly TypeVariable[], { thrownTypes }: Signature): BoundSet {
  const bounds = new BoundSet();
  if (variables.length === 0) return bounds;
  bounds.declare(variables);
  for (const thrown of thrownTypes) {
    const unknown = bounds.unknown(thrown);
    // javac does not mark the variable of a diamond's class.
    if (unknown && !isTypeElement(unknown.type.asElement().getGenericElement())) unknown.isThrown = true;
  }
  return bounds;
}

function objectionToTypeArguments(
  formals: readonly TypeVariable[],
  actuals: readonly TypeMirror[],
): string | null {
  if (formals.length !== actuals.length)
    return `It takes ${count(formals.length, 'type argument')}, not ${actuals.length}.`;
  for (const [i, formal] of formals.entries()) {
    const bound = substitute(formal.getUpperBound(), formals, actuals);
    const parts = bound.kind === 'INTERSECTION' ? bound.getBounds() : [bound];
    if (!parts.every((part) => isUncheckedSubtype(actuals[i]!, part, undefined, isCapturedSubtype)))
      return `${shortName(actuals[i]!)} is not within ${shortName(bound)}, the bound of ${formal}.`;
  }
  return null;
}
