// A type is plain if it has no annotations, and nothing that a check could object to.
import { NOTHING, trimmed } from '../grammar/cst.js';
import { type Cursor, SHORT_CUT_DEPTH } from '../grammar/cursor.js';
import { PRIMITIVES, type Token } from '../lexer/token.js';
import type { PrimitiveTypeNode, TypeNode, TypeParameterNode, TypePart } from '../tree.js';
import { plainName } from './names.js';

/** A type other than `void`. `depth` counts the type arguments, brackets and qualifiers that it is within. */
export function plainType(cursor: Cursor, depth = 0): TypeNode | null {
  const { kind, text } = cursor.next;
  if (kind !== 'identifier' && !PRIMITIVES.has(text)) return null;
  const element = kind === 'identifier' ? named(cursor, depth) : primitive(cursor.take());
  return element && dimensions(cursor, element, depth);
}

/** Types with a separator between them, after the token that opens their list. */
export function plainTypes(
  cursor: Cursor,
  separator: ',' | '&',
  read = plainType,
  depth = 0,
): readonly TypeNode[] | null {
  const types: TypeNode[] = [];
  do {
    cursor.take();
    const type = read(cursor, depth);
    if (!type) return null;
    types.push(type);
  } while (cursor.next.text === separator);
  return trimmed(types);
}

/** The type parameters that open at the next token. */
export function plainTypeParameters(cursor: Cursor): readonly TypeParameterNode[] | null {
  const parameters: TypeParameterNode[] = [];
  do {
    cursor.take();
    const name = plainName(cursor);
    const bounds = cursor.next.text === 'extends' ? plainTypes(cursor, '&') : NOTHING;
    if (!name || !bounds) return null;
    parameters.push({ name: name.text, at: name.start, annotations: NOTHING, bounds });
  } while (cursor.next.text === ',');
  return cursor.accept('>') ? trimmed(parameters) : null;
}

/** A primitive type or `void`. */
export function primitive({ text, start }: Token): PrimitiveTypeNode {
  return { kind: 'primitive', name: text as PrimitiveTypeNode['name'], at: start, annotations: NOTHING };
}

function named(cursor: Cursor, depth: number): TypeNode | null {
  const parts: TypePart[] = [];
  for (let dotAt = cursor.next.start; depth + parts.length < SHORT_CUT_DEPTH; dotAt = cursor.take().start) {
    const name = plainName(cursor);
    const argumentsAt = cursor.next.text === '<' ? cursor.next.start : -1;
    const typeArguments = argumentsAt < 0 ? NOTHING : plainTypes(cursor, ',', typeArgument, depth + 1);
    if (!name || !typeArguments || (argumentsAt >= 0 && !cursor.accept('>'))) break;
    parts.push({ name: name.text, at: name.start, dotAt, annotations: NOTHING, typeArguments, argumentsAt });
    if (cursor.next.text !== '.')
      return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts: trimmed(parts) };
  }
  return null;
}

function typeArgument(cursor: Cursor, depth = 0): TypeNode | null {
  const at = cursor.next.start;
  if (!cursor.accept('?')) return plainType(cursor, depth);
  const isExtends = cursor.accept('extends');
  const isBounded = isExtends || cursor.accept('super');
  const bound = isBounded ? plainType(cursor, depth) : null;
  if (isBounded && !bound) return null;
  const [extendsBound, superBound] = isExtends ? [bound, null] : [null, bound];
  return { kind: 'wildcard', at, annotations: NOTHING, extendsBound, superBound };
}

function dimensions(cursor: Cursor, element: TypeNode, depth: number): TypeNode | null {
  const at = cursor.next.start;
  if (!cursor.accept('[')) return element;
  if (!cursor.accept(']') || depth >= SHORT_CUT_DEPTH) return null;
  const component = dimensions(cursor, element, depth + 1);
  return component && { kind: 'array', at, annotations: NOTHING, component };
}
