import { assignConstant, type Constant } from '../binder/constants/conversions.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { unboxedType } from '../types/boxing.js';
import { isPrimitiveSubtype } from '../types/relation.js';
import { explainConflict, explainConversion } from './explain.js';
import { BoundSet } from './inference/bound-set.js';
import type { Context, Mismatch } from './operands/operand.js';
import { boxed } from './type-queries.js';

/** Adds that a value of one type is compatible with another in a context (JLS 18.2.2), or says why it is not. */
export function convert(
  at: number,
  from: TypeMirror,
  to: TypeMirror,
  context: Context,
  constant: Constant | null = null,
): Mismatch | null {
  const { bounds } = context;
  if (from.identity === to.identity && from.kind !== 'VOID') return null;
  bounds.isUnchecked = false;
  bounds.conflict = null;
  if (converts(from, to, context, constant)) {
    context.call.isUnchecked ||= bounds.isUnchecked;
    context.call.onConversion?.(at, bounds.apply(from), bounds.apply(to));
    return null;
  }
  const why = (): string => explainConversion(bounds.apply(from), bounds.apply(to));
  return { at, why: conflictIn(bounds, at)?.why ?? why, isInferred: bounds.mentions(to) };
}

/** The clash of bounds that has just made a bound set fail, if that was the cause. */
export function conflictIn(bounds: BoundSet, at: number): Mismatch | null {
  const { conflict } = bounds;
  return conflict && { at, isInferred: true, why: () => explainConflict(bounds, conflict) };
}

/** A context with nothing to infer, in which trying leaves no trace. */
export function plainContext(conversion: Context['conversion']): Context {
  return { bounds: new BoundSet(), conversion, completion: null, call: { isUnchecked: false } };
}

/** Whether a value can be assigned to a variable of a type (JLS 5.2). */
export function isAssignableValue(
  from: TypeMirror,
  to: TypeMirror,
  constant: Constant | null = null,
): boolean {
  return converts(from, to, plainContext('assignment'), constant);
}

function converts(
  from: TypeMirror,
  to: TypeMirror,
  { bounds, conversion }: Context,
  constant: Constant | null,
): boolean {
  if (from.kind === 'ERROR' || to.kind === 'ERROR') return true;
  if (from.kind === 'VOID' || to.kind === 'VOID') return false;
  if (conversion === 'assignment' && constant && narrows(constant, to)) return true;
  if (from.isPrimitive() && to.isPrimitive()) return isPrimitiveSubtype(from.kind, to.kind);
  if (!from.isPrimitive() && !to.isPrimitive()) return bounds.converts(from, to);
  if (conversion === 'strict') return false;
  if (!to.isPrimitive()) return bounds.subtype(boxed(from), to);
  const known = bounds.follow(from);
  if (bounds.has(known)) return bounds.subtype(known, boxed(to));
  const unboxed = unboxedType(known);
  return unboxed !== null && isPrimitiveSubtype(unboxed.kind, to.kind);
}

/** A constant that fits may be narrowed to `byte`, `short` or `char`, and then boxed (JLS 5.2). */
function narrows(constant: Constant, to: TypeMirror): boolean {
  const kind = to.kind === 'DECLARED' ? unboxedType(to)?.kind : to.kind;
  return (kind === 'BYTE' || kind === 'SHORT' || kind === 'CHAR') && assignConstant(constant, kind) !== null;
}
