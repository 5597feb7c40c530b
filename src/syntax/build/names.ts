import type { Token } from '../lexer/token.js';
import type { DottedName, NamePart } from '../tree.js';

/** The name that identifiers and the dots between them spell. */
export function dottedName(tokens: readonly Token[]): DottedName {
  const parts: NamePart[] = [];
  for (let i = 0; i < tokens.length; i += 2) {
    const { text, start } = tokens[i]!;
    parts.push({ name: text, at: start, dotAt: i === 0 ? start : tokens[i - 1]!.start });
  }
  return parts;
}
