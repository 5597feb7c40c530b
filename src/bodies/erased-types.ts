import { erasure } from '../types/erasure.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isSubtype } from '../types/relation.js';
import { checkTypesAccessible, isAccessibleType } from './access.js';
import type { Env } from './env.js';
import { unwrapped } from './flow/nodes.js';
import type { Operand } from './operands/operand.js';
import { boundOf } from './type-queries.js';

/** Whether code may use the erasure of a type. Which of several interfaces that is, is javac's choice. */
export function isErasureAccessible(env: Env, type: TypeMirror): boolean {
  if (type.kind === 'ARRAY') return isErasureAccessible(env, type.getComponentType());
  const bound = boundOf(type);
  if (bound.kind !== 'INTERSECTION') return isAccessibleType(env, bound);
  const parts = bound.getBounds();
  const isOpen = parts.every((part) => part.kind === 'DECLARED' && part.asElement().isInterface);
  return (isOpen ? parts : parts.slice(0, 1)).some((part) => isErasureAccessible(env, part));
}

/** Erasure casts the value of a generic method or field to its target. Unlike the JLS, javac wants that accessible. */
export function checkErasedValue(env: Env, operand: Operand, target: TypeMirror): void {
  if (isErasureAccessible(env, target)) return;
  if (operand.kind === 'branches')
    return operand.branches.forEach((one) => checkErasedValue(env, one, target));
  const declared = declaredTypeOf(env, operand);
  if (!declared || isSubtype(erasure(declared), erasure(target))) return;
  if (erasure(target).kind === 'DECLARED') checkTypesAccessible(env, operand.at, [erasure(target)]);
}

/** The type that the method or field of an operand is declared with; null for any other operand. */
function declaredTypeOf({ facts }: Env, operand: Operand): TypeMirror | null {
  const written = [...facts.operands].findLast(([, one]) => one === operand)?.[0];
  const node = written && unwrapped(written);
  if (node?.kind === 'call') return facts.calls.get(node)?.element.getReturnType() ?? null;
  const value = node && facts.operands.get(node.kind === 'assignment' ? unwrapped(node.variable) : node);
  return value?.kind === 'value' && value.variable?.kind === 'FIELD' ? value.variable.asType() : null;
}
