import type { ConstantKind } from '../../model/constant.js';
import type { JavaLevel } from '../../source/releases.js';
import type { BinaryOperator, UnaryOperator } from '../../syntax/tree.js';
import {
  assignConstant,
  convert,
  isIntegral,
  isNumeric,
  promoted,
  textOf,
  type Constant,
} from './conversions.js';

const COMPARISONS = new Set(['<', '>', '<=', '>=', '==', '!=']);
const SHIFTS = new Set(['<<', '>>', '>>>']);
const BITWISE = new Set(['&', '|', '^']);

/** The kind of a unary operator's result; null if it does not take such an operand (JLS 15.15). */
export function unaryKind(operator: UnaryOperator, operand: ConstantKind): ConstantKind | null {
  if (operator === '!') return operand === 'BOOLEAN' ? operand : null;
  return (operator === '~' ? isIntegral(operand) : isNumeric(operand)) ? promoted(operand) : null;
}

/** Applies a unary operator that takes its operand. */
export function applyUnary(operator: UnaryOperator, operand: Constant): Constant {
  if (operator === '!') return { kind: 'BOOLEAN', value: !operand.value };
  const kind = promoted(operand.kind);
  const value = convert(operand, kind);
  const result = operator === '+' ? value : operator === '-' ? -value : ~value;
  return isIntegral(kind) ? wrap(BigInt(result), kind) : { kind, value: result };
}

/** The kind of a binary operator's result; null if it does not take such operands (JLS 15.17 to 15.24). */
export function binaryKind(
  operator: BinaryOperator,
  left: ConstantKind,
  right: ConstantKind,
): ConstantKind | null {
  if (operator === '+' && (left === 'STRING' || right === 'STRING')) return 'STRING';
  if (!isNumeric(left) || !isNumeric(right)) {
    const isLogical = left === 'BOOLEAN' && (BITWISE.has(operator) || operator === '&&' || operator === '||');
    return left === right && (isLogical || operator === '==' || operator === '!=') ? 'BOOLEAN' : null;
  }
  if (COMPARISONS.has(operator)) return 'BOOLEAN';
  if (operator === '&&' || operator === '||') return null;
  if ((SHIFTS.has(operator) || BITWISE.has(operator)) && !(isIntegral(left) && isIntegral(right)))
    return null;
  return SHIFTS.has(operator) ? promoted(left) : promoted(left, right);
}

/** Applies a binary operator whose result is of `kind`. Integer division by zero gives no constant. */
export function applyBinary(
  operator: BinaryOperator,
  left: Constant,
  right: Constant,
  kind: ConstantKind,
  level: JavaLevel,
): Constant | null {
  if (kind === 'STRING') return { kind, value: textOf(left, level) + textOf(right, level) };
  if (!isNumeric(left.kind)) return { kind, value: logical(operator, left.value, right.value) };
  // javac leaves this one combination unfolded.
  if (operator === '>>>' && left.kind === 'LONG' && right.kind === 'LONG') return null;
  const operandKind = promoted(left.kind, right.kind);
  const [a, b] = [convert(left, operandKind), convert(right, operandKind)];
  if (kind === 'BOOLEAN') return { kind, value: compare(operator, a, b) };
  if (!isIntegral(kind)) {
    const value = floating(operator, a as number, b as number);
    return { kind, value: kind === 'FLOAT' ? Math.fround(value) : value };
  }
  if ((operator === '/' || operator === '%') && BigInt(b) === 0n) return null;
  return wrap(integral(operator, BigInt(a), BigInt(b), kind === 'LONG' ? 64 : 32), kind);
}

/** The kind that the branches of a conditional or a switch are brought to; null if they have none (JLS 15.25). */
export function branchesKind(
  kinds: readonly ConstantKind[],
  constants: readonly (Constant | null)[],
): ConstantKind | null {
  // Beside several other branches, javac narrows an int constant only if those are of one kind and not constant.
  const others = kinds.flatMap((kind, i) => (kind === 'INT' ? [] : { kind, constant: constants[i] }));
  const mayNarrow =
    others.length === 1 || others.every(({ kind, constant }) => kind === others[0]!.kind && !constant);
  const takes = (narrow: ConstantKind, i: number): boolean =>
    kinds[i] === narrow ||
    (narrow === 'SHORT' && kinds[i] === 'BYTE') ||
    (kinds[i] === 'INT' &&
      mayNarrow &&
      promoted(narrow) === 'INT' &&
      !!constants[i] &&
      !!assignConstant(constants[i], narrow));
  const narrowest = kinds.find((narrow) => kinds.every((_, i) => takes(narrow, i)));
  return narrowest ?? (kinds.every(isNumeric) ? kinds.reduce((a, b) => promoted(a, b)) : null);
}

function wrap(value: bigint, kind: ConstantKind): Constant {
  return { kind, value: kind === 'LONG' ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value)) };
}

function logical(operator: BinaryOperator, a: unknown, b: unknown): boolean {
  if (operator === '==') return a === b;
  if (operator === '!=' || operator === '^') return a !== b;
  return Boolean(operator === '&' || operator === '&&' ? a && b : a || b);
}

function compare(operator: BinaryOperator, a: number | bigint, b: number | bigint): boolean {
  if (operator === '<') return a < b;
  if (operator === '>') return a > b;
  if (operator === '<=') return a <= b;
  return operator === '>=' ? a >= b : logical(operator, a, b);
}

function floating(operator: BinaryOperator, a: number, b: number): number {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  return operator === '/' ? a / b : a % b;
}

function integral(operator: BinaryOperator, a: bigint, b: bigint, bits: number): bigint {
  const distance = b & BigInt(bits - 1);
  // prettier-ignore
  switch (operator) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return a / b;
    case '%': return a % b;
    case '&': return a & b;
    case '|': return a | b;
    case '^': return a ^ b;
    case '<<': return a << distance;
    case '>>': return a >> distance;
    default: return BigInt.asUintN(bits, a) >> distance;
  }
}
