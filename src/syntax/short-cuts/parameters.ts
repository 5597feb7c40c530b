import { NOTHING, trimmed } from '../grammar/cst.js';
import type { Cursor } from '../grammar/cursor.js';
import type { ParameterNode } from '../tree.js';
import { plainName } from './names.js';
import { plainType } from './types.js';

const FINAL = ['final'];

/** Parameters in parentheses, with plain types and no annotations. */
export function plainParameters(cursor: Cursor): readonly ParameterNode[] | null {
  cursor.take();
  if (cursor.accept(')')) return NOTHING;
  const parameters: ParameterNode[] = [];
  for (;;) {
    const { start, doc } = cursor.next;
    const isFinal = cursor.accept('final');
    const written = plainType(cursor);
    const ellipsis = cursor.next.text === '...' ? cursor.take() : null;
    const name = plainName(cursor);
    if (!written || !name) return null;
    parameters.push({
      name: name.text,
      start,
      end: name.end,
      at: name.start,
      modifiers: isFinal ? FINAL : NOTHING,
      annotations: NOTHING,
      doc,
      type: ellipsis
        ? { kind: 'array', at: ellipsis.start, annotations: NOTHING, component: written }
        : written,
      isVarArgs: ellipsis !== null,
    });
    if (cursor.accept(')')) return trimmed(parameters);
    if (ellipsis || !cursor.accept(',')) return null;
  }
}
