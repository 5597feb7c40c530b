import type { ConstantKind, ConstantValue } from '../model/constant.js';
import { floatingText } from '../model/number-text.js';

const BITS = { BYTE: 8, SHORT: 16, INT: 32, LONG: 64 };

const FORMS: Record<ConstantKind, string> = {
  BOOLEAN: 'a boolean',
  BYTE: 'a byte (an integer from -128 to 127)',
  SHORT: 'a short (an integer from -32768 to 32767)',
  INT: 'an int (an integer of 32 bits)',
  LONG: 'a long (a bigint of 64 bits, or a safe integer)',
  CHAR: 'a char (a string of length 1)',
  FLOAT: 'a float (a number)',
  DOUBLE: 'a double (a number)',
  STRING: 'a string',
};

/** How a constant of a kind is given in JavaScript, for a message. */
export function constantForm(kind: ConstantKind): string {
  return FORMS[kind];
}

/** An expected value as the model would hold it; null if no constant of that kind can be it. */
export function asConstant(value: unknown, kind: ConstantKind): ConstantValue | null {
  switch (kind) {
    case 'BOOLEAN':
      return typeof value === 'boolean' ? value : null;
    case 'STRING':
      return typeof value === 'string' ? value : null;
    case 'CHAR':
      return typeof value === 'string' && value.length === 1 ? value : null;
    case 'FLOAT':
      return typeof value === 'number' ? Math.fround(value) : null;
    case 'DOUBLE':
      return typeof value === 'number' ? value : null;
    default: {
      if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return null;
      const integer = BigInt(value as number | bigint);
      if (BigInt.asIntN(BITS[kind], integer) !== integer) return null;
      return kind === 'LONG' ? integer : Number(integer);
    }
  }
}

/** A constant as an asymmetric matcher sees it: `0.1f` is 0.1, not the double nearest to that float. */
export function plainConstant(value: ConstantValue, kind: ConstantKind): ConstantValue {
  return kind === 'FLOAT' && Number.isFinite(value) ? Number(floatingText(value as number, kind)) : value;
}
