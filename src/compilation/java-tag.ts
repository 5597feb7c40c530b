import { wrongArgument } from '../model/arguments.js';

/**
 * A template tag for Java source. Backslashes stay as typed, but for `` \` `` and `\${`, which give `` ` `` and `${`.
 * The common indentation and a blank first line are dropped, so line 1 is the first line of code.
 */
export function java(strings: TemplateStringsArray, ...values: readonly unknown[]): string {
  if (!Array.isArray(strings?.raw))
    throw wrongArgument('java', 'to be used as a tag, as in java`class A {}`', strings);
  const parts = (strings.raw as string[]).map((part) =>
    part.replace(/\\(\\|`|\$(?=\{))/g, (escape, char: string) => (char === '\\' ? escape : char)),
  );
  // A value stands in as one character, so that its own lines do not count towards the indentation.
  const indents = parts.join('x').match(/(?<=\n)[ \t]*(?=\S)/g) ?? [];
  const width = indents.reduce((least, indent) => Math.min(least, indent.length), Infinity);
  const dedented = parts.map((part) =>
    part.replace(/\n([ \t]*)/g, (_, indent: string) => `\n${indent.slice(width)}`),
  );
  const last = dedented.length - 1;
  dedented[0] = dedented[0]!.replace(/^[ \t]*\n/, '');
  dedented[last] = dedented[last]!.replace(/\n[ \t]*$/, '\n');
  return dedented.reduce((text, part, i) => text + String(values[i - 1]) + part);
}
