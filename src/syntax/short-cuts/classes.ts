import type { Cursor } from '../grammar/cursor.js';
import type { TypeNode } from '../tree.js';
import { plainType, plainTypes } from './types.js';

/** `extends` and a plain type. */
export function plainSuperclass(cursor: Cursor): TypeNode | null {
  cursor.take();
  return plainType(cursor);
}

/** `implements` or `extends`, and plain types. */
export function plainInterfaces(cursor: Cursor): readonly TypeNode[] | null {
  return plainTypes(cursor, ',');
}
