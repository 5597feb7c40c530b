import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import type { PrimitiveKind } from './kinds.js';
import { floatingText } from './number-text.js';
import type { TypeMirror } from './type/type-mirror.js';

/** A constant as users see it: `long` is a bigint, other numbers are numbers, `char` is a string of length 1. */
export type ConstantValue = boolean | number | bigint | string;

/** The types that a constant can have. */
export type ConstantKind = PrimitiveKind | 'STRING';

const ESCAPES = new Map(
  Object.entries({ '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\\': '\\', "'": "'", '"': '"' }),
);

/** The kind of constant that a variable of a type can hold, if any (JLS 4.12.4). */
export function constantKindOf(type: TypeMirror): ConstantKind | null {
  if (type.isPrimitive()) return type.kind;
  return type.kind === 'DECLARED' && type.asElement().getQualifiedName() === 'java.lang.String'
    ? 'STRING'
    : null;
}

/** A constant as Java source, in javac's spelling. */
export function constantText(
  value: ConstantValue,
  kind: ConstantKind,
  level: JavaLevel = DEFAULT_LEVEL,
): string {
  switch (kind) {
    case 'BYTE':
      return `(byte)0x${((value as number) & 0xff).toString(16).padStart(2, '0')}`;

    case 'LONG':
      return `${value}L`;
    case 'FLOAT':
    case 'DOUBLE':
      return floatingLiteral(value as number, kind, level);
    case 'CHAR':
      return quoted(value as string, "'", level);
    case 'STRING':
      return quoted(value as string, '"', level);
    default:
      return String(value);
  }
}

function floatingLiteral(value: number, kind: 'FLOAT' | 'DOUBLE', level: JavaLevel): string {
  const suffix = kind === 'FLOAT' ? 'f' : '';
  if (Number.isFinite(value)) return floatingText(value, kind, level) + suffix;
  return `${Number.isNaN(value) ? 0 : Math.sign(value)}.0${suffix}/0.0${suffix}`;
}

function quoted(text: string, quote: string, level: JavaLevel): string {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (char) => {
    if (`"'`.includes(char) && char !== quote && level.has('escapesOnlyOwnQuote')) return char;
    return `\\${ESCAPES.get(char) ?? `u${char.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return quote + escaped + quote;
}
