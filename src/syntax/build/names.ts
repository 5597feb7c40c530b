import { LIMITS } from '../../source/limits.js';
import { type Cst, NOTHING } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import { refuse } from '../problems.js';
import type { DottedName, NamePart, Placed, Span } from '../tree.js';
import { appended } from '../../source/appended.js';

/** The text that a node covers. */
export function spanOf({ first, last }: Cst): Span {
  return { start: first.start, end: last.end };
}

/** The same, with its start as the place of its faults. Spreading is slow, so this is for the rarer nodes. */
export function placed({ first, last }: Cst): Placed {
  return { start: first.start, end: last.end, at: first.start };
}

/** The name that identifiers and the dots between them spell. */
export function dottedName(tokens: readonly Token[]): DottedName {
  let parts: NamePart[] = NOTHING;
  for (let i = 0; i < tokens.length; i += 2) {
    const { text, start } = tokens[i]!;
    parts = appended(parts, { name: text, at: start, dotAt: i === 0 ? start : tokens[i - 1]!.start });
  }
  return withinLimit(parts);
}

/** Refuses a name of too many parts. */
export function withinLimit<Name extends DottedName>(name: Name): Name {
  if (name.length <= LIMITS.nameParts) return name;
  refuse('limit.name.parts', `a name may have at most ${LIMITS.nameParts} parts`, name[0]!.at);
}
