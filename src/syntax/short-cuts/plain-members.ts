import { buildAnnotation } from '../build/annotations.js';
import { buildExpression } from '../build/expressions.js';
import { buildBlock } from '../build/statements.js';
import { enclosingType } from '../faults/declarations.js';
import type { Context } from '../grammar/context.js';
import { NOTHING } from '../grammar/cst.js';
import { MODIFIERS, words } from '../lexer/token.js';
import type {
  AnnotationNode,
  Block,
  FieldDeclaration,
  Member,
  MethodDeclaration,
  ParameterNode,
  TypeNode,
  TypeParameterNode,
} from '../tree.js';
import { type PlainTypes, primitive } from './plain-types.js';
import { findOutsideBrackets } from '../grammar/shapes.js';
import { type TokenStream } from '../grammar/token-stream.js';
import { appended } from '../../source/appended.js';

/** Thrown where it is too late to hand a member back. The grammar alone then reads the file. */
export class NotPlain extends Error {}

const FINAL = ['final'];

/** Reads the headers of ordinary fields, methods and constructors, and has the grammar read their code. */
export class PlainMembers {
  constructor(
    private readonly context: Context,
    private readonly types: PlainTypes,
  ) {}

  /** The member at `start`, which it moves past. Null, with nothing read, if that is not plain. */

  member(start: number): readonly Member[] | null {
    const { types, context } = this;
    types.moveTo(context.stream.afterModifiers(start));
    const typeParameters = types.next.text === '<' ? types.typeParameters() : NOTHING;
    if (!typeParameters) return null;
    if (types.peek(1).text === '(') {
      const { keyword, name } = enclosingType(context);
      const isConstructor = types.next.text === name && keyword !== 'interface';
      return isConstructor ? this.method(start, typeParameters, null) : null;
    }
    const isVoid = types.next.text === 'void';
    const type = isVoid ? primitive('void', types.take().start) : types.type(0);
    if (!type) return null;
    if (types.peek(1).text === '(') return this.method(start, typeParameters, type);
    return isVoid || typeParameters.length > 0 ? null : this.field(start, type);
  }

  private method(
    start: number,
    typeParameters: readonly TypeParameterNode[],
    returnType: TypeNode | null,
  ): MethodDeclaration[] | null {
    const { types, context } = this;
    const name = types.name();
    const parameters = name && this.parameters();
    const throws = types.next.text === 'throws' ? types.list(',', 0, false) : NOTHING;
    const { at, next } = types;
    if (!parameters || !throws?.every(isClassName) || (next.text !== '{' && next.text !== ';')) return null;
    const modifiers = this.modifiers(start);
    if (
      !modifiers ||
      (!context.level.allows('privateInterfaceMethods') && this.isPrivateInInterface(modifiers))
    )
      return null;
    const first = context.stream.token(start);
    const annotations = this.annotations(start);
    const body = this.body(at);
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

  private isPrivateInInterface(modifiers: readonly string[]): boolean {
    return modifiers.includes('private') && enclosingType(this.context).keyword === 'interface';
  }

  private parameters(): ParameterNode[] | null {
    const { types } = this;
    let parameters: ParameterNode[] = NOTHING;
    types.take();
    if (types.accept(')')) return parameters;
    for (;;) {
      const { text, start, doc } = types.next;
      if (text === 'final') types.take();
      const written = types.type(0);
      const ellipsis = types.next.text === '...' ? types.take() : null;
      const name = types.name();
      if (!written || !name) return null;
      parameters = appended(parameters, {
        name: name.text,
        start,
        end: name.end,
        at: name.start,
        modifiers: text === 'final' ? FINAL : NOTHING,
        annotations: NOTHING,
        doc,
        type: ellipsis
          ? { kind: 'array', at: ellipsis.start, annotations: NOTHING, component: written }
          : written,
        isVarArgs: ellipsis !== null,
      });
      const after = types.take().text;
      if (after !== ',' || ellipsis) return after === ')' ? parameters : null;
    }
  }

  /** One field. A declaration of several is left to the grammar. */
  private field(start: number, type: TypeNode): FieldDeclaration[] | null {
    const { types, context } = this;
    const { stream } = context;
    const name = types.name();
    const { at, next } = types;
    const modifiers = this.modifiers(start);
    const hasValue = next.text === '=';
    if (!name || !modifiers || (hasValue ? !isLastVariable(stream, at) : next.text !== ';')) return null;
    const { keyword } = enclosingType(context);
    if (keyword === 'interface' ? !hasValue : keyword === 'record' && !modifiers.includes('static'))
      return null;
    const first = stream.token(start);
    const annotations = this.annotations(start);
    context.moveTo(hasValue ? at + 1 : at);
    const initializer = hasValue ? buildExpression(context.match('variableInitializer')) : null;
    const last = context.position();
    if (stream.text(last) !== ';') throw new NotPlain();
    context.moveTo(last + 1);
    return [
      {
        kind: 'field',
        name: name.text,
        start: first.start,
        end: stream.token(last).end,
        modifiers,
        annotations,
        doc: first.doc,
        at: name.start,
        type,
        initializer,
      },
    ];
  }

  /** The keywords among the modifiers at `start`, unless one is repeated or is not reserved. */
  private modifiers(start: number): string[] | null {
    const { stream } = this.context;
    let modifiers: string[] = NOTHING;
    for (let i = start, end = stream.afterModifiers(start); i < end;) {
      const { text } = stream.token(i);
      const next = text === '@' ? stream.afterAnnotations(i) : i;
      if (next > i) i = next;
      else if (!MODIFIERS.has(text) || modifiers.includes(text)) return null;
      else modifiers = appended(modifiers, stream.token(i++).text);
    }
    return modifiers;
  }

  private annotations(start: number): AnnotationNode[] {
    const { context } = this;
    const { stream } = context;
    let annotations: AnnotationNode[] = NOTHING;
    for (let i = start, end = stream.afterModifiers(start); i < end; i++) {
      if (stream.text(i) !== '@') continue;
      context.moveTo(i);
      annotations = appended(annotations, buildAnnotation(context.match('annotation')));
      i = context.position() - 1;
    }
    return annotations;
  }

  private body(at: number): Block | null {
    const { context } = this;
    const { text, start } = context.stream.token(at);
    if (text === ';') {
      context.moveTo(at + 1);
      return null;
    }
    const { text: closer, start: closeAt, end } = context.stream.token(at + 1);
    context.moveTo(closer === '}' ? at + 2 : at);
    if (closer !== '}') return buildBlock(context.match('block'));
    return { kind: 'block', start, end, at: start, statements: NOTHING, closeAt };
  }
}

function isClassName(type: TypeNode): boolean {
  return type.kind === 'named' && type.parts.every(({ argumentsAt }) => argumentsAt < 0);
}

const VARIABLE_END = words(', ;');

function isLastVariable(stream: TokenStream, i: number): boolean {
  return stream.text(findOutsideBrackets(stream, i, VARIABLE_END)) === ';';
}
