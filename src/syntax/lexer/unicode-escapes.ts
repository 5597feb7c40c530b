/** A text with its Unicode escapes translated (JLS 3.3). */
export interface Translation {
  readonly text: string;
  /** Where, in the translated text, a `\u` lacks its four digits. */
  readonly malformed: ReadonlySet<number>;
  /** The offset in the text as written of an offset in the translated text. */
  original(offset: number): number;
}

/** Translates the Unicode escapes of a text. */
export function translateEscapes(written: string): Translation {
  const malformed = new Set<number>();

  // For each escape: the offset just after its character, and how much shorter the text is from there on.
  const ends = [0];
  const savings = [0];
  let saved = 0;
  const text = written.replace(
    /\\\\|\\u+([\da-fA-F]{4})?/g,
    (match, digits: string | undefined, at: number) => {
      if (digits === undefined) {
        if (match !== '\\\\') malformed.add(at - saved);
        return match;
      }
      ends.push(at - saved + 1);
      savings.push((saved += match.length - 1));
      return String.fromCharCode(parseInt(digits, 16));
    },
  );

  // Offsets are asked for nearly in order, so the search starts where the last one ended.
  let last = 0;
  const original = (offset: number): number => {
    while (ends[last]! > offset) last--;
    while (last + 1 < ends.length && ends[last + 1]! <= offset) last++;
    return offset + savings[last]!;
  };
  return { text, malformed, original };
}
