import type { Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSubtype } from '../../types/relation.js';
import { conflictIn } from '../conversions.js';
import { functionTypeOf } from '../function-types.js';
import type { BoundSet } from '../inference/bound-set.js';
import type { Unknown } from '../inference/variable.js';
import type { Context, Mismatch } from './operand.js';

/** A lambda or method reference, as far as waiting goes. */
export interface Functional {
  readonly at: number;
  /** The parts of a function type that have to be known before it can be typed. */
  inputsOf(signature: Signature, bounds: BoundSet): readonly TypeMirror[];
  fit(target: TypeMirror, context: Context): Mismatch | null;
}

/**
 * Puts an operand off, if its target or the parameters that it needs are yet to be inferred (JLS 18.5.2.2), and
 * says whether it did. The target is one in which no variable has been replaced, since javac makes an operand wait
 * even for a variable whose value is evident.
 */
export function postponed(operand: Functional, target: TypeMirror, context: Context): boolean {
  const { bounds, completion } = context;
  const needs = (type: TypeMirror, solved: BoundSet): readonly TypeMirror[] => {
    if (solved.has(type)) return [type];
    const signature = functionTypeOf(type);
    return signature ? operand.inputsOf(signature, solved) : [];
  };
  if (!completion || !bounds.mentions(target) || !needs(target, bounds).some((type) => bounds.mentions(type)))
    return false;
  const freeIn = (solved: BoundSet, types: readonly TypeMirror[]): Set<Unknown> =>
    types.reduce((found, type) => solved.freeIn(type, found), new Set<Unknown>());
  completion.postpone({
    at: operand.at,
    inputs: (solved) => freeIn(solved, needs(solved.follow(target), solved)),
    outputs(solved) {
      const signature = solved.has(solved.follow(target)) ? null : functionTypeOf(solved.follow(target));
      return freeIn(solved, signature ? [signature.returnType, ...signature.thrownTypes] : []);
    },
    resume: (heir) =>
      operand.fit(heir.bounds.apply(target), { ...context, bounds: heir.bounds, completion: heir }),
  });
  return true;
}

/** Lets the inference variables after a function type's `throws` take what a body throws (JLS 18.2.5). */
export function inferThrown(
  at: number,
  { thrownTypes }: Signature,
  thrown: () => readonly TypeMirror[],
  bounds: BoundSet,
): Mismatch | null {
  const open = thrownTypes.filter((type) => bounds.freeIn(type).size > 0);
  if (open.length === 0) return null;
  const known = thrownTypes.filter((type) => !open.includes(type)).map((type) => bounds.apply(type));
  for (const type of uncovered(
    thrown().map((one) => bounds.apply(one)),
    known,
  )) {
    if (!open.every((variable) => bounds.subtype(type, variable)))
      return (
        conflictIn(bounds, at) ?? { at, why: () => `It may throw ${type}, which its function type does not.` }
      );
  }
  for (const type of open) {
    const unknown = bounds.unknown(bounds.follow(type));
    if (unknown) unknown.isThrown = true;
  }
  return null;
}

/** The checked exceptions among some, which a `throws` clause does not allow (JLS 11.2). */
export function uncovered(thrown: readonly TypeMirror[], allowed: readonly TypeMirror[]): TypeMirror[] {
  if (thrown.length === 0) return [];
  const { universe } = thrown[0]!;
  const covering = [
    ...allowed,
    ...['RuntimeException', 'Error'].map((name) => universe.coreClass(name).asType()),
  ];
  return thrown.filter((type) => !covering.some((other) => isSubtype(type, other)));
}
