import { LIMITS } from '../../source/limits.js';
import { trimmed } from '../grammar/cst.js';
import type { Cursor } from '../grammar/cursor.js';
import { RESTRICTED, type Token } from '../lexer/token.js';
import type { DottedName, NamePart } from '../tree.js';

/** A name that is one at every release and in every place. */
export function plainName(cursor: Cursor): Token | null {
  const { kind, text } = cursor.next;
  return kind === 'identifier' && text !== '_' && !RESTRICTED.has(text) ? cursor.take() : null;
}

/** Such names with dots between them. It ends before the dot of `.*`. */
export function plainDottedName(cursor: Cursor): DottedName | null {
  const parts: NamePart[] = [];
  for (let dotAt = cursor.next.start; parts.length < LIMITS.nameParts; dotAt = cursor.take().start) {
    const name = plainName(cursor);
    if (!name) break;
    parts.push({ name: name.text, at: name.start, dotAt });
    if (cursor.next.text !== '.' || cursor.peek(1).text === '*') return trimmed(parts);
  }
  return null;
}
