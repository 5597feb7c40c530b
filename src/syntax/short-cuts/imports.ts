import type { Cursor } from '../grammar/cursor.js';
import type { ImportDeclaration } from '../tree.js';
import { plainDottedName } from './names.js';

/** An import of a type, a package or static members. */
export function plainImport(cursor: Cursor): ImportDeclaration | null {
  const { text, start } = cursor.take();
  const isStatic = cursor.accept('static');
  const name = text === 'import' ? plainDottedName(cursor) : null;
  const starDotAt = cursor.next.text === '.' ? cursor.take().start : null;
  if (!name || (starDotAt === null ? name.length < 2 : !cursor.accept('*'))) return null;
  const { end } = cursor.next;
  return cursor.accept(';') ? { start, end, at: start, name, isStatic, starDotAt } : null;
}
