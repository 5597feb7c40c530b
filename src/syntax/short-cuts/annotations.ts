import { buildLiteral } from '../build/literals.js';
import type { Context } from '../grammar/context.js';
import { NOTHING } from '../grammar/cst.js';
import type { Cursor } from '../grammar/cursor.js';
import type { AnnotationNode, ElementValuePair } from '../tree.js';
import { plainDottedName, plainName } from './names.js';

/** An annotation with no value, or with one that is a string. */
export function plainAnnotation(cursor: Cursor, { level }: Context): AnnotationNode | null {
  const { start } = cursor.take();
  const name = plainDottedName(cursor);
  let values: readonly ElementValuePair[] = NOTHING;
  if (cursor.accept('(')) {
    const element = plainName(cursor);
    // Before there are text blocks, a string may have an escape that is refused.
    if ((element && !cursor.accept('=')) || cursor.next.kind !== 'string' || !level.allows('textBlocks'))
      return null;
    const value = buildLiteral(cursor.take());
    if (!cursor.accept(')')) return null;
    values = [{ name: element?.text ?? null, at: element?.start ?? value.at, value }];
  }
  return name && { kind: 'annotation', at: start, start, end: cursor.peek(-1).end, name, values };
}
