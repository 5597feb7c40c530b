import { buildExpression } from '../build/expressions.js';
import { buildBlock } from '../build/statements.js';
import type { Context } from '../grammar/context.js';
import { NOTHING } from '../grammar/cst.js';
import { type Cursor, NotPlain } from '../grammar/cursor.js';
import { words } from '../lexer/token.js';
import { enclosingType } from '../rules/classes.js';
import type {
  Block,
  FieldDeclaration,
  Member,
  MethodDeclaration,
  TypeNode,
  TypeParameterNode,
} from '../tree.js';
import { annotationsAt, plainKeywords } from './modifiers.js';
import { plainName } from './names.js';
import { plainParameters } from './parameters.js';
import { plainType, plainTypeParameters, plainTypes, primitive } from './types.js';

/** Reads the header of an ordinary field, method or constructor, and has the grammar read its code. */
export function plainMember(cursor: Cursor, context: Context): readonly Member[] | null {
  const start = cursor.at;
  cursor.moveTo(context.stream.afterModifiers(start));
  const typeParameters = cursor.next.text === '<' ? plainTypeParameters(cursor) : NOTHING;
  if (!typeParameters) return null;
  if (cursor.peek(1).text === '(') {
    const { keyword, name } = enclosingType(context);
    const isConstructor = cursor.next.text === name && keyword !== 'interface';
    return isConstructor ? method(cursor, context, start, typeParameters, null) : null;
  }
  const isVoid = cursor.next.text === 'void';
  const type = isVoid ? primitive(cursor.take()) : plainType(cursor);
  if (!type) return null;
  if (cursor.peek(1).text === '(') return method(cursor, context, start, typeParameters, type);
  return isVoid || typeParameters.length > 0 ? null : field(cursor, context, start, type);
}

function method(
  cursor: Cursor,
  context: Context,
  start: number,
  typeParameters: readonly TypeParameterNode[],
  returnType: TypeNode | null,
): MethodDeclaration[] | null {
  const { stream, level } = context;
  const name = plainName(cursor);
  const parameters = name && plainParameters(cursor);
  const throws = cursor.next.text === 'throws' ? plainTypes(cursor, ',') : NOTHING;
  const { next } = cursor;
  if (!parameters || !throws?.every(isClassName) || (next.text !== '{' && next.text !== ';')) return null;
  const modifiers = plainKeywords(stream, start);
  if (!modifiers) return null;
  const mayBeRefused = modifiers.includes('private') && !level.allows('privateInterfaceMethods');
  if (mayBeRefused && enclosingType(context).keyword === 'interface') return null;
  const first = stream.token(start);
  const annotations = annotationsAt(cursor, start);
  const body = cursor.accept(';') ? null : block(cursor);
  return [
    {
      kind: returnType ? 'method' : 'constructor',
      name: name.text,
      start: first.start,
      end: (body ?? next).end,
      at: name.start,
      modifiers,
      doc: first.doc,
      annotations,
      typeParameters,
      returnType,
      receiver: null,
      parameters,
      throws,
      defaultValue: null,
      body,
    },
  ];
}

function isClassName(type: TypeNode): boolean {
  return type.kind === 'named' && type.parts.every(({ argumentsAt }) => argumentsAt < 0);
}

function block(cursor: Cursor): Block {
  if (cursor.peek(1).text !== '}') return buildBlock(cursor.match('block'));
  const { start } = cursor.take();
  const { start: closeAt, end } = cursor.take();
  return { kind: 'block', start, end, at: start, statements: NOTHING, closeAt };
}

const VARIABLE_END = words(', ;');

/** One field. A declaration of several is left to the grammar. */
function field(cursor: Cursor, context: Context, start: number, type: TypeNode): FieldDeclaration[] | null {
  const { stream } = context;
  const name = plainName(cursor);
  const modifiers = plainKeywords(stream, start);
  const hasValue = cursor.accept('=');
  const ending = hasValue ? stream.findOutsideBrackets(cursor.at, VARIABLE_END) : cursor.at;
  if (!name || !modifiers || stream.text(ending) !== ';') return null;
  const { keyword } = enclosingType(context);
  if (keyword === 'interface' ? !hasValue : keyword === 'record' && !modifiers.includes('static'))
    return null;
  const first = stream.token(start);
  const annotations = annotationsAt(cursor, start);
  const initializer = hasValue ? buildExpression(cursor.match('variableInitializer')) : null;
  const { end } = cursor.next;
  if (!cursor.accept(';')) throw new NotPlain();
  return [
    {
      kind: 'field',
      name: name.text,
      start: first.start,
      end,
      modifiers,
      annotations,
      doc: first.doc,
      at: name.start,
      type,
      initializer,
    },
  ];
}
