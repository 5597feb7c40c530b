/** A positive number as `significand * 2 ** scale`, where `2 ** scale` is the gap to the next one. */
export interface Binary {
  readonly significand: bigint;
  readonly scale: number;
}

/** A positive number in base ten. */
export interface Decimal {
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly exponent: number;
}

const power = (base: bigint, exponent: number): bigint => base ** BigInt(Math.max(exponent, 0));

/**
 * What `Double.toString` specifies since Java 19: the shortest decimal of at least two digits that rounds to the
 * number, and of two such the nearer or else the even one. `exponent` is that of the number's first digit.
 */
export function shortestDigits(
  { significand, scale }: Binary,
  exponent: number,
  isGapBelowHalved: boolean,
): Decimal {
  for (let last = exponent - 1; ; last--) {
    // All in whole numbers: `unit` is one in the last place, and `quarter` a quarter of the gap.
    const quarter = power(2n, scale) * power(10n, -last);
    const unit = 4n * power(2n, -scale) * power(10n, last);
    const value = 4n * significand * quarter;
    const [digits, below] = [value / unit, value % unit];
    const above = unit - below;
    // A decimal halfway between two numbers rounds to the even one.
    const halfwayCounts = significand % 2n === 0n ? 1n : 0n;
    const downFits = below < (isGapBelowHalved ? 1n : 2n) * quarter + halfwayCounts;
    const upFits = above < 2n * quarter + halfwayCounts;
    if (!downFits && !upFits) continue;
    const upIsNearer = above < below || (above === below && digits % 2n === 1n);
    const text = String(upFits && (!downFits || upIsNearer) ? digits + 1n : digits);
    return { digits: text, exponent: last + text.length - 1 };
  }
}
