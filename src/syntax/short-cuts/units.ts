import { NOTHING } from '../grammar/cst.js';
import type { Cursor } from '../grammar/cursor.js';
import type { PackageDeclaration } from '../tree.js';
import { plainDottedName } from './names.js';

/** A package declaration with no annotations. */
export function plainPackage(cursor: Cursor): PackageDeclaration | null {
  const { start, doc } = cursor.next;
  const name = cursor.accept('package') ? plainDottedName(cursor) : null;
  const { end } = cursor.next;
  if (!name || !cursor.accept(';')) return null;
  return { name, start, end, at: start, modifiers: NOTHING, annotations: NOTHING, doc };
}
