import { appended } from '../../source/appended.js';
import { LIMITS } from '../../source/limits.js';
import type { JavaLevel } from '../../source/releases.js';
import { buildLiteral } from '../build/expressions.js';
import { NOTHING } from '../grammar/cst.js';
import type { AnnotationNode, ElementValuePair, ImportDeclaration, NamePart } from '../tree.js';
import type { PlainTypes } from './plain-types.js';

/** An import of a type, a package or static members. */
export function plainImport(reader: PlainTypes): ImportDeclaration | null {
  const { text, start } = reader.take();
  const isStatic = reader.accept('static');
  const name = text === 'import' ? dottedName(reader) : null;
  const starDotAt = reader.next.text === '.' ? reader.take().start : null;
  if (!name || (starDotAt === null ? name.length < 2 : !reader.accept('*'))) return null;
  const { end } = reader.next;
  return reader.accept(';') ? { start, end, at: start, name, isStatic, starDotAt } : null;
}

/** An annotation with no value, or with one that is a string. */
export function plainAnnotation(reader: PlainTypes, level: JavaLevel): AnnotationNode | null {
  const { start } = reader.take();
  const name = dottedName(reader);
  let values: ElementValuePair[] = NOTHING;
  if (reader.accept('(')) {
    const element = reader.name();
    // Before there are text blocks, a string may have an escape that is refused.
    if ((element && !reader.accept('=')) || reader.next.kind !== 'string' || !level.allows('textBlocks'))
      return null;
    const value = buildLiteral(reader.take());
    if (!reader.accept(')')) return null;
    values = [{ name: element?.text ?? null, at: element?.start ?? value.at, value }];
  }
  return name && { kind: 'annotation', at: start, start, end: reader.peek(-1).end, name, values };
}

/** It ends before the dot of `.*`. */
function dottedName(reader: PlainTypes): NamePart[] | null {
  let parts: NamePart[] = NOTHING;
  for (let dotAt = reader.next.start; parts.length < LIMITS.nameParts; dotAt = reader.take().start) {
    const name = reader.name();
    if (!name) break;
    parts = appended(parts, { name: name.text, at: name.start, dotAt });
    if (reader.next.text !== '.' || reader.peek(1).text === '*') return parts;
  }
  return null;
}
