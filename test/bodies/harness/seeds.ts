/** The seeds that words such as `7` and `1..500` name. */
export const seedsOf = (ranges: string[]): number[] =>
  ranges.flatMap((range) => {
    const [, from, to = from] = /^(\d+)(?:\.\.(\d+))?$/.exec(range) ?? [];
    if (!from || +to < +from) throw new Error(`Seeds are a number or a range such as 1..500, not "${range}"`);
    return Array.from({ length: +to - +from + 1 }, (_, index) => +from + index);
  });
