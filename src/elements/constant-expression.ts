import { describeValue } from '../model/arguments.js';
import { constantText, type ConstantKind, type ConstantValue } from '../model/constant.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { isPrimitiveKind, type TypeKind } from '../model/kinds.js';
import type { JavaLevel } from '../source/releases.js';

const BITS = { BYTE: 8, SHORT: 16, INT: 32, LONG: 64 };

/** `Elements.getConstantExpression`. Without a kind, a whole number is an int and any other a double. */
export function constantExpression(value: unknown, typeKind: TypeKind | undefined, level: JavaLevel): string {
  const kind = typeKind === undefined ? naturalKind(value) : typeKind === 'DECLARED' ? 'STRING' : typeKind;
  if (kind === null || (kind !== 'STRING' && !isPrimitiveKind(kind)) || !fits(value, kind)) {
    const wanted =
      typeKind === undefined ? 'a primitive value or a string' : `a constant of kind ${typeKind}`;
    throw new IllegalArgumentException(
      `Elements.getConstantExpression: ${describeValue(value)} is not ${wanted}`,
    );
  }
  if (kind === 'SHORT') return `(short)${value}`;
  return constantText(kind === 'FLOAT' ? Math.fround(value as number) : value, kind, level);
}

function naturalKind(value: unknown): ConstantKind | null {
  if (typeof value === 'number') return Object.is(value | 0, value) ? 'INT' : 'DOUBLE';
  if (typeof value === 'bigint') return 'LONG';
  if (typeof value === 'boolean') return 'BOOLEAN';
  return typeof value === 'string' ? 'STRING' : null;
}

function fits(value: unknown, kind: ConstantKind): value is ConstantValue {
  switch (kind) {
    case 'BOOLEAN':
      return typeof value === 'boolean';
    case 'STRING':
      return typeof value === 'string';
    case 'CHAR':
      return typeof value === 'string' && value.length === 1;
    case 'FLOAT':
    case 'DOUBLE':
      return typeof value === 'number';
    default: {
      const whole =
        typeof value === 'bigint' ? value : Number.isSafeInteger(value) ? BigInt(value as number) : null;
      return whole !== null && BigInt.asIntN(BITS[kind], whole) === whole;
    }
  }
}
