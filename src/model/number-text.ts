/**
 * `Float.toString` and `Double.toString`. Those of Java 17 stop as soon as the digits tell the number from its
 * neighbours, which is not always the shortest text (2e23 is 1.9999999999999998E23). JavaScript's own conversion
 * will do for no release: it knows no floats, and may give a single digit.
 */
import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import { shortestDigits, type Binary, type Decimal } from './shortest-digits.js';

const FORMATS = { FLOAT: { width: 23, bias: 127 }, DOUBLE: { width: 52, bias: 1023 } };

/** The text of a float or double. */
export function floatingText(
  value: number,
  kind: 'FLOAT' | 'DOUBLE',
  level: JavaLevel = DEFAULT_LEVEL,
): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${floatingText(-value, kind, level)}`;
  if (value === 0) return '0.0';
  const binary = decompose(value, kind);
  if (level.has('shortestNumberText')) {
    const { width, bias } = FORMATS[kind];
    const isGapBelowHalved = binary.significand === 1n << BigInt(width) && binary.scale > 1 - bias - width;
    return layOut(shortestDigits(binary, Number(value.toExponential(30).split('e')[1]), isGapBelowHalved));
  }
  const isLong = Number.isInteger(value) && value < 2 ** 63;
  return layOut(isLong ? integerDigits(BigInt(value), binary.scale) : distinguishingDigits(binary));
}

function decompose(value: number, kind: 'FLOAT' | 'DOUBLE'): Binary {
  const view = new DataView(new ArrayBuffer(8));
  if (kind === 'FLOAT') view.setFloat32(4, value);
  else view.setFloat64(0, value);
  const { width, bias } = FORMATS[kind];
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> BigInt(width));
  const fraction = BigInt.asUintN(width, bits);
  const significand = biased === 0 ? fraction : fraction | (1n << BigInt(width));
  return { significand, scale: Math.max(biased, 1) - bias - width };
}

/** A whole number is written out, rounded only in the places below a quarter of its gap. */
function integerDigits(value: bigint, scale: number): Decimal {
  const dropped = scale > 2 ? String(1n << BigInt(scale - 2)).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  const digits = String((value + unit / 2n) / unit);
  return { digits, exponent: digits.length - 1 + dropped };
}

/** Free-format digit generation, after Steele and White. */
function distinguishingDigits({ significand, scale }: Binary): Decimal {
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n;
  let exponent = estimatedExponent({ significand, scale });
  const up = 2n ** BigInt(Math.max(scale, 0)) * 10n ** BigInt(Math.max(-exponent, 0));
  const unit = 4n * 2n ** BigInt(Math.max(-scale, 0)) * 10n ** BigInt(Math.max(exponent, 0));
  let rest = 4n * significand * up;
  let margin = isPowerOfTwo ? up : 2n * up;
  // At this one exponent, Java 17 answers as if `rest + margin` were a long that overflows.
  const overflow = exponent === 25 ? (unit << 63n) / (10n * 5n ** 25n) : null;
  // A leading zero stays if it may round up, so 9.9E-324 is 1.0E-323.
  if (rest < unit && rest + margin <= unit)
    [rest, margin, exponent] = [rest * 10n, margin * 10n, exponent - 1];

  const minimumLength = exponent < -3 || exponent >= 8 ? 2 : 1;
  let digits = 0n;
  for (let length = 1; ; length++) {
    digits = digits * 10n + rest / unit;
    rest %= unit;
    const mayRoundDown = rest < margin;
    const overflows = overflow !== null && margin < overflow && rest + margin >= overflow;
    const mayRoundUp = rest + margin > unit && !overflows;
    if (length >= minimumLength && (mayRoundDown || mayRoundUp)) {
      const upIsNearer = 2n * rest > unit || (2n * rest === unit && digits % 2n === 1n);
      const text = String(mayRoundUp && (!mayRoundDown || upIsNearer) ? digits + 1n : digits);
      return { digits: text, exponent: exponent + text.length - length };
    }
    [rest, margin] = [rest * 10n, margin * 10n];
  }
}

/** The power of ten of the first digit, or one more: the tangent to the logarithm at 1.5, after David Gay. */
function estimatedExponent({ significand, scale }: Binary): number {
  const width = significand.toString(2).length - 1;
  const tangent = Math.log10(1.5) + (Number(significand) / 2 ** width - 1.5) / (1.5 * Math.LN10);
  return Math.floor(tangent + (width + scale) * Math.log10(2));
}

function layOut({ digits: padded, exponent }: Decimal): string {
  const digits = padded.replace(/0+$/, '');
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}
