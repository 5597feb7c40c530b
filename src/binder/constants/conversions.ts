import type { ConstantKind, ConstantValue } from '../../model/constant.js';
import { floatingText } from '../../model/number-text.js';
import type { JavaLevel } from '../../source/releases.js';
import { isPrimitiveSubtype } from '../../types/relation.js';

/** A constant with its type. Unlike in the model, a char is a number. */
export interface Constant {
  readonly kind: ConstantKind;
  readonly value: ConstantValue;
}

/** The kinds of number. */
export type NumericKind = Exclude<ConstantKind, 'BOOLEAN' | 'STRING'>;

/** JLS 4.2 */
export function isNumeric(kind: ConstantKind): kind is NumericKind {
  return kind !== 'BOOLEAN' && kind !== 'STRING';
}

/** JLS 4.2 */
export function isIntegral(kind: ConstantKind): boolean {
  return isNumeric(kind) && kind !== 'FLOAT' && kind !== 'DOUBLE';
}

/** The kind that numbers are brought to before an operator works on them (JLS 5.6). */
export function promoted(...kinds: ConstantKind[]): 'INT' | 'LONG' | 'FLOAT' | 'DOUBLE' {
  return (['DOUBLE', 'FLOAT', 'LONG'] as const).find((kind) => kinds.includes(kind)) ?? 'INT';
}

/** A constant as the model hands it out. */
export function publicValue({ kind, value }: Constant): ConstantValue {
  return kind === 'CHAR' ? String.fromCharCode(value as number) : value;
}

/** A constant from the model. */
export function fromPublicValue(value: ConstantValue, kind: ConstantKind): Constant {
  return { kind, value: kind === 'CHAR' ? (value as string).charCodeAt(0) : value };
}

/** String conversion (JLS 5.1.11). */
export function textOf(constant: Constant, level: JavaLevel): string {
  const { kind, value } = constant;
  return kind === 'FLOAT' || kind === 'DOUBLE'
    ? floatingText(value as number, kind, level)
    : String(publicValue(constant));
}

/** A cast (JLS 5.5); null if there is no such conversion. */
export function castConstant(constant: Constant, kind: ConstantKind): Constant | null {
  if (constant.kind === kind) return constant;
  return isNumeric(constant.kind) && isNumeric(kind) ? { kind, value: convert(constant, kind) } : null;
}

/** Assignment conversion: widening, or narrowing of an int that fits (JLS 5.2); else null. */
export function assignConstant(constant: Constant, kind: ConstantKind): Constant | null {
  const cast = castConstant(constant, kind);
  if (!cast || !isNumeric(constant.kind) || !isNumeric(kind)) return cast;
  const keepsValue = promoted(constant.kind, kind) === 'INT' && cast.value === constant.value;
  return keepsValue || isPrimitiveSubtype(constant.kind, kind) ? cast : null;
}

/** Widening and narrowing primitive conversion (JLS 5.1.2, 5.1.3). */
export function convert(constant: Constant, kind: NumericKind): number | bigint {
  const value = constant.value as number | bigint;
  if (kind === 'DOUBLE') return Number(value);
  if (kind === 'FLOAT') return Math.fround(typeof value === 'bigint' ? withStickyBit(value) : value);
  const whole = isIntegral(constant.kind)
    ? BigInt(value)
    : saturate(value as number, kind === 'LONG' ? 64 : 32);
  if (kind === 'LONG') return whole;
  return Number(
    kind === 'CHAR' ? BigInt.asUintN(16, whole) : BigInt.asIntN({ BYTE: 8, SHORT: 16, INT: 32 }[kind], whole),
  );
}

function saturate(value: number, bits: number): bigint {
  if (Number.isNaN(value)) return 0n;
  const limit = 2n ** BigInt(bits - 1);
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** A double that rounds to the same float as a long does, where rounding twice might not. */
function withStickyBit(value: bigint): number {
  const isExact = value >= -(2n ** 53n) && value <= 2n ** 53n;
  return Number(isExact || (value & 0x7ffn) === 0n ? value : (value & ~0x7ffn) | 0x800n);
}
