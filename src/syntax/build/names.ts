import { LIMITS } from '../../source/limits.js';
import { trimmed } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import { refuse } from '../problems.js';
import type { DottedName, NamePart } from '../tree.js';

/** The name that identifiers and the dots between them spell. */
export function dottedName(tokens: readonly Token[]): DottedName {
  const parts: NamePart[] = [];
  let dotAt: number | undefined;
  for (const { text, start } of tokens) {
    if (text === '.') dotAt = start;
    else parts.push({ name: text, at: start, dotAt: dotAt ?? start });
  }
  if (parts.length <= LIMITS.nameParts) return trimmed(parts);
  refuse('limit.name.parts', `a name may have at most ${LIMITS.nameParts} parts`, parts[0]!.at);
}
