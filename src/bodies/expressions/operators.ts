import { isNumeric } from '../../binder/constants/conversions.js';
import { applyBinary, applyUnary, binaryKind, unaryKind } from '../../binder/constants/operators.js';
import type { ConstantKind } from '../../model/constant.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { LIMITS } from '../../source/limits.js';
import type { BinaryChain, BinaryOperator, Unary } from '../../syntax/tree.js';
import { isCastable } from '../../types/casting.js';
import type { Env } from '../env.js';
import type { LocalVariable } from '../facts.js';
import { Value } from '../operands/value.js';
import { isClass, primitiveKindOf } from '../type-queries.js';
import { lint } from '../warnings/lint.js';

/** JLS 15.15 */
export function typeUnary(env: Env, { at, operator, operand: node }: Unary): Value {
  const operand = env.nonVoid(node);
  if (operand.isFaulty) return env.faulty(at);
  const given = primitiveKindOf(operand.type);
  const kind = given && unaryKind(operator, given);
  if (!kind) return env.fault(at, 'operator.cant.be.applied', operator, operand.type);
  const result = new Value(
    at,
    typeOfKind(env, kind),
    operand.constant && applyUnary(operator, operand.constant),
  );
  [result.whenTrue, result.whenFalse] = [operand.whenFalse, operand.whenTrue];
  return result;
}

/** JLS 15.17 to 15.24 */
export function typeBinary(env: Env, { first, rest }: BinaryChain): Value {
  let left = env.nonVoid(first);
  let [inner, inScope] = [env, 0];
  for (const { operator, at, operand } of rest) {
    // The right operand of && is evaluated when the left is true, and so sees its pattern variables (JLS 6.3.1).
    const [passed, other] =
      operator === '&&' ? (['whenTrue', 'whenFalse'] as const) : (['whenFalse', 'whenTrue'] as const);
    const isLogical = operator === '&&' || operator === '||';
    if (isLogical) [inner, inScope] = [inner.withLocals(left[passed].slice(inScope)), left[passed].length];
    const right = inner.nonVoid(operand);
    const result = applyOperator(env, at, operator, left, right);
    if (isLogical) {
      result[passed] = right[passed].length ? [...left[passed], ...right[passed]] : left[passed];
      keepApart(env, at, left[other], right[other]);
    }
    left = result;
  }
  return left;
}

/** The result of a binary operator on two values. */
export function applyOperator(
  env: Env,
  at: number,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value {
  if (left.isFaulty || right.isFaulty) return env.faulty(at);
  const [a, b] = [operandKind(left.type), operandKind(right.type)];
  const isEquality = operator === '==' || operator === '!=';
  if (
    isEquality &&
    !left.type.isPrimitive() &&
    !right.type.isPrimitive() &&
    !(left.constant && right.constant)
  ) {
    const hasNull = left.type.kind === 'NULL' || right.type.kind === 'NULL';
    if (!hasNull && !isCastable(left.type, right.type) && !isCastable(right.type, left.type))
      return env.fault(at, 'incomparable.types', left.type, right.type);
    return new Value(at, env.universe.primitive('BOOLEAN'));
  }
  const kind =
    operator === '+' && (a === 'STRING' || b === 'STRING') ? 'STRING' : a && b && binaryKind(operator, a, b);
  if (!kind) {
    const isMixed = isEquality && a && b && a !== 'STRING' && b !== 'STRING' && isNumeric(a) !== isNumeric(b);
    if (isMixed) return env.fault(at, 'incomparable.types', left.type, right.type);
    return env.fault(at, 'operator.cant.be.applied.1', operator, left.type, right.type);
  }
  const isDivision = (operator === '/' || operator === '%') && (kind === 'INT' || kind === 'LONG');
  if (isDivision && right.constant && Number(right.constant.value) === 0)
    lint(env, 'divzero', right.at, 'div.zero');
  const constant =
    left.constant &&
    right.constant &&
    applyBinary(operator, left.constant, right.constant, kind, env.universe.level);
  // Constants that double each other would soon outgrow any string.
  if (typeof constant?.value === 'string' && constant.value.length > LIMITS.sourceLength)
    return env.fault(at, 'limit.string');
  return new Value(at, typeOfKind(env, kind), constant);
}

/** Two lists of pattern variables of which either could be meant must not share a name (JLS 6.3.1). */
export function keepApart(
  env: Env,
  at: number,
  first: readonly LocalVariable[],
  second: readonly LocalVariable[],
): void {
  const twice = second.find(({ name }) => name && first.some((other) => other.name === name));
  if (twice) env.fault(at, 'match.binding.exists', twice.name);
}

function operandKind(type: TypeMirror): ConstantKind | null {
  return primitiveKindOf(type) ?? (isClass(type, 'java.lang.String') ? 'STRING' : null);
}

function typeOfKind({ universe }: Env, kind: ConstantKind): TypeMirror {
  return kind === 'STRING' ? universe.coreClass('String').asType() : universe.primitive(kind);
}
