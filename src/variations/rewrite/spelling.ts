const ACCESSOR = /^(get|set|is|with)(\p{Lu}.*)$/u;

/** `Title` for `title`. */
export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `item` for `Item`. */
export function lowered(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The property that a member stands for: `title` for `title`, `getTitle` and `setTitle`. */
export function stemOf(name: string): string {
  const rest = ACCESSOR.exec(name)?.[2];
  return rest ? lowered(rest) : name;
}

/** The name that a member gets when its property is called `stem`. */
export function withStem(name: string, stem: string): string {
  const prefix = ACCESSOR.exec(name)?.[1];
  return prefix ? prefix + capitalized(stem) : stem;
}

/** Replaces a word in a name that was made from it, such as `Item` in `AutoValue_Item`, `itemMapper` and `ITEM`. */
export function withWordReplaced(name: string, word: string, replacement: string): string {
  const constant = (text: string): string => text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_').toUpperCase();
  const literal = (text: string): string => text.replaceAll('$', '\\$');
  const pattern = new RegExp(
    `(${literal(capitalized(word))})(?!\\p{Ll})|(?<!\\p{L})(?:(${literal(lowered(word))})(?!\\p{Ll})|${literal(constant(word))}(?!\\p{L}))`,
    'gu',
  );
  return name.replace(pattern, (_, upper?: string, lower?: string) =>
    upper ? capitalized(replacement) : lower ? lowered(replacement) : constant(replacement),
  );
}

/** Whether a name was made from a word. */
export function hasWord(name: string, word: string): boolean {
  return withWordReplaced(name, word, '-') !== name;
}
