import { buildAnnotation } from '../build/annotations.js';
import { trimmed } from '../grammar/cst.js';
import type { Cursor } from '../grammar/cursor.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { MODIFIERS } from '../lexer/token.js';
import type { AnnotationNode } from '../tree.js';

/** The keywords among the modifiers at `start`, unless one is repeated or is not reserved. */
export function plainKeywords(stream: TokenStream, start: number): readonly string[] | null {
  const keywords: string[] = [];
  const end = stream.afterModifiers(start);
  for (let i = stream.afterAnnotations(start); i < end; i = stream.afterAnnotations(i + 1)) {
    const text = stream.text(i);
    if (!MODIFIERS.has(text) || keywords.includes(text)) return null;
    keywords.push(text);
  }
  return trimmed(keywords);
}

/** Has the grammar read the annotations among the modifiers at `start`. The cursor ends where it was. */
export function annotationsAt(cursor: Cursor, start: number): readonly AnnotationNode[] {
  const { at, stream } = cursor;
  const annotations: AnnotationNode[] = [];
  const end = stream.afterModifiers(start);
  for (cursor.moveTo(start); cursor.at < end;) {
    if (cursor.next.text === '@') annotations.push(buildAnnotation(cursor.match('annotation')));
    else cursor.take();
  }
  cursor.moveTo(at);
  return trimmed(annotations);
}
