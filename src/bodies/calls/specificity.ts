import { NONE } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSubclass } from '../../types/ancestry.js';
import { capture } from '../../types/capture.js';
import { functionTypeOf, isFunctional } from '../function-types.js';
import { BoundSet } from '../inference/bound-set.js';
import { freshVariables } from '../inference/variable.js';
import type { Operand } from '../operands/operand.js';
import { expanded, instantiated, type Candidate, type Phase } from './applicability.js';

/** Whether one applicable method is at least as specific as another for some arguments (JLS 15.12.2.5, 18.5.4). */
export function isMoreSpecific(
  first: Candidate,
  second: Candidate,
  operands: readonly Operand[],
  phase: Phase,
): boolean {
  const { typeVariables } = second.type.signature;
  const variables = typeVariables.length ? freshVariables(typeVariables) : NONE;
  const bounds = new BoundSet();
  bounds.declare(variables);
  let ours = first.type.signature.parameterTypes;
  let theirs = instantiated(second.type.signature, variables).parameterTypes;
  if (phase === 'variable-arity') {
    const length = Math.max(ours.length, theirs.length, operands.length);
    [ours, theirs] = [expanded(ours, length), expanded(theirs, length)];
  }
  return ours.every((type, i) => isBetterFor(operands[i], type, theirs[i]!, bounds));
}

function isBetterFor(
  operand: Operand | undefined,
  ours: TypeMirror,
  theirs: TypeMirror,
  bounds: BoundSet,
): boolean {
  const isByResult =
    operand && areUnrelatedFunctions(ours, theirs) && leavesOf(operand).every(hasKnownResults);
  return isByResult ? isBetterFunction(operand, ours, theirs, bounds) : bounds.subtype(ours, theirs);
}

function areUnrelatedFunctions(first: TypeMirror, second: TypeMirror): boolean {
  if (first.kind !== 'DECLARED' || second.kind !== 'DECLARED') return false;
  const [a, b] = [first.asElement(), second.asElement()];
  return isFunctional(first) && isFunctional(second) && !isSubclass(a, b) && !isSubclass(b, a);
}

function leavesOf(operand: Operand): readonly Operand[] {
  return operand.kind === 'branches' ? operand.branches.flatMap(leavesOf) : [operand];
}

function hasKnownResults(operand: Operand): boolean {
  return operand.kind === 'lambda' ? operand.isExplicit : operand.kind === 'reference' && !!operand.exact;
}

/** Two functional interfaces with the same parameters are told apart by their results. */
function isBetterFunction(operand: Operand, ours: TypeMirror, theirs: TypeMirror, bounds: BoundSet): boolean {
  const [plain, captured, declared] = [ours, capture(ours), theirs].map(functionTypeOf);
  if (!plain || !captured || !declared) return false;
  if (plain.typeVariables.length !== declared.typeVariables.length) return false;
  const other = instantiated(declared, plain.typeVariables);
  const { parameterTypes: ourParameters, returnType: ourResult } = instantiated(
    captured,
    plain.typeVariables,
  );
  const hasSameParameters =
    plain.parameterTypes.length === other.parameterTypes.length &&
    other.parameterTypes.every(
      (type, i) => bounds.subtype(type, ourParameters[i]!) && bounds.same(type, plain.parameterTypes[i]!),
    );
  if (!hasSameParameters) return false;
  const theirResult = other.returnType;
  if (theirResult.kind === 'VOID' || ourResult.kind === 'VOID') return theirResult.kind === 'VOID';
  // javac infers nothing from a result that is a captured wildcard.
  if (ourResult.kind === 'TYPEVAR' && ourResult.definition.capture && bounds.has(theirResult)) return false;
  return leavesOf(operand).every((leaf) => isBetterResult(leaf, ourResult, theirResult, bounds));
}

function isBetterResult(leaf: Operand, ours: TypeMirror, theirs: TypeMirror, bounds: BoundSet): boolean {
  const differsInSort = ours.isPrimitive() !== theirs.isPrimitive();
  if (leaf.kind === 'reference' && differsInSort)
    return leaf.exact!.element.getReturnType().isPrimitive() === ours.isPrimitive();
  const results = leaf.kind === 'lambda' ? leaf.results : NONE;
  // A lambda that has to wait for its target is not pertinent to applicability, and tells nothing.
  if (
    bounds.has(theirs) &&
    results.flatMap(leavesOf).some(({ kind }) => kind === 'lambda' || kind === 'reference')
  )
    return false;
  if (leaf.kind === 'lambda' && results.length && differsInSort)
    return results.every((one) => leaf.isPrimitiveResult(one) === ours.isPrimitive());
  return results.length
    ? results.every((one) => isBetterFor(one, ours, theirs, bounds))
    : bounds.subtype(ours, theirs);
}
