import type { Literal } from '../tree.js';
import type { Token } from './token.js';

/** A literal's type and value, as the tree holds them. */
export type LiteralValue = Pick<Literal, 'type' | 'value'>;

/** Why a number has no value. */
export type NumberFault = 'large' | 'small' | 'octal';

/** The value of a literal token. `negated` says that a unary minus precedes it. */
export function literalValue({ kind, text }: Token, negated: boolean): LiteralValue | NumberFault {
  switch (kind) {
    case 'integer':
      if (isSmallDecimal(text)) return { type: 'int', value: text };
      return integerValue(text.replaceAll('_', '').toLowerCase(), negated);
    case 'floating':
      return floatingValue(text.replaceAll('_', '').toLowerCase());
    case 'char':
      return { type: 'char', value: unescape(text.slice(1, -1)).charAt(0) };
    case 'string':
      return { type: 'String', value: unescape(text.slice(1, -1)) };
    case 'textBlock':
      return { type: 'String', value: unescape(stripIndent(text.slice(3, -3))) };
    default:
      return { type: text === 'null' ? 'null' : 'boolean', value: text };
  }
}

/** Whether an integer literal is its own value, and sure to be in range. */
export function isSmallDecimal(text: string): boolean {
  return /^(0|[1-9]\d{0,8})$/.test(text);
}

/** JLS 3.10.1 */
function integerValue(text: string, negated: boolean): LiteralValue | NumberFault {
  const [type, bits] = text.endsWith('l') ? (['long', 64] as const) : (['int', 32] as const);
  const digits = text.replace('l', '');
  if (/^0\d*[89]/.test(digits)) return 'octal';
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  if (digits.startsWith('0')) {
    return value >> BigInt(bits) ? 'large' : { type, value: String(BigInt.asIntN(bits, value)) };
  }
  return (negated ? value - 1n : value) >> BigInt(bits - 1) ? 'large' : { type, value: digits };
}

/** JLS 3.10.2. A number that is not zero may round neither to zero nor to infinity. */
function floatingValue(text: string): LiteralValue | NumberFault {
  const type = text.endsWith('f') ? 'float' : 'double';
  const isHex = text.startsWith('0x');
  const number = text.replace(/[fd]$/, '');
  const [mantissa = '', exponent = '0'] = isHex ? number.slice(2).split('p') : number.split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  if (!/[^0.]/.test(mantissa)) return { type, value: '0' };

  let value = Number(number);
  if (isHex) {
    value = round(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length, type);
  } else if (type === 'float' && value > 0 && value < Infinity) {
    value = roundToFloat(BigInt(whole + fraction), Number(exponent) - fraction.length);
  }
  if (value === 0) return 'small';
  return value < Infinity ? { type, value: String(value) } : 'large';
}

/** The float nearest to `digits * 10 ** exponent`. By way of a double it would be rounded twice. */
function roundToFloat(digits: bigint, exponent: number): number {
  const power = 10n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return round(digits * power, 0, 'float');
  // Enough bits for the smallest float, and a last one that tells whether anything was cut off.
  const scaled = digits << 200n;
  return round((scaled / power) * 2n + (scaled % power ? 1n : 0n), -201, 'float');
}

/** The float or double nearest to `digits * 2 ** exponent`; a tie goes to the even one. */
function round(digits: bigint, exponent: number, type: 'float' | 'double'): number {
  const [precision, leastExponent] = type === 'float' ? [24, -149] : [53, -1074];
  const length = digits.toString(2).length;
  const excess = Math.max(0, length - precision, leastExponent - exponent);
  if (excess > length) return 0;
  let kept = digits >> BigInt(excess);
  const twiceTheRest = (digits - (kept << BigInt(excess))) * 2n;
  const unit = 1n << BigInt(excess);
  if (twiceTheRest > unit || (twiceTheRest === unit && kept % 2n === 1n)) kept++;
  const value = Number(kept) * 2 ** (exponent + excess);
  return type === 'float' ? Math.fround(value) : value;
}

const ESCAPED = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' }));

/** JLS 3.10.7 */
function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs,
    (_, octal: string | undefined, char: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED.get(char) ?? char),
  );
}

/** Character.isWhitespace, less the ends of lines. */
// eslint-disable-next-line no-control-regex
const NOT_BLANK = /[^ \t\v\f\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Removes a text block's first line and its incidental white space (JLS 3.10.6). */
function stripIndent(content: string): string {
  const lines = content.split(/\r\n?|\n/).slice(1);
  let indent = lines.at(-1)!.length;
  for (const line of lines) {
    const first = line.search(NOT_BLANK);
    if (first >= 0) indent = Math.min(indent, first);
  }
  const stripped = lines.map((line) => {
    let end = line.length;
    while (end > 0 && !NOT_BLANK.test(line[end - 1]!)) end--;
    return line.slice(indent, end);
  });
  return stripped.join('\n');
}
