import { RESTRICTED } from '../faults/types.js';
import { NOTHING } from '../grammar/cst.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { PRIMITIVES, type Token } from '../lexer/token.js';
import type { PrimitiveTypeNode, TypeNode, TypeParameterNode, TypePart } from '../tree.js';
import { appended } from '../../source/appended.js';

/** How deep a plain type goes, in type arguments, brackets or qualifiers. No limit of the parser lies so near. */
export const PLAIN_DEPTH = 8;

/** Reads types that have no annotations, and nothing that a check could object to. For any other it gives null. */
export class PlainTypes {
  /** The position of the next token. */
  at = 0;
  /** The next token. */
  next: Token;

  constructor(private readonly stream: TokenStream) {
    this.next = stream.end;
  }

  /** Goes on at a position. */
  moveTo(at: number): void {
    this.next = this.stream.token((this.at = at));
  }

  /** Takes the next token. */
  take(): Token {
    const { next } = this;
    this.next = this.stream.token(++this.at);
    return next;
  }

  /** The token so many places after the next. */
  peek(ahead: number): Token {
    return this.stream.token(this.at + ahead);
  }

  /** Takes the next token, if it has a certain text. */
  accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.take();
    return true;
  }

  /** Takes a name that is one at every release and in every place. */
  name(): Token | null {
    const { kind, text } = this.next;
    return kind === 'identifier' && text !== '_' && !RESTRICTED.has(text) ? this.take() : null;
  }

  /** A type other than `void`. */
  type(depth: number): TypeNode | null {
    const { kind, text, start } = this.next;
    if (kind !== 'identifier' && !PRIMITIVES.has(text)) return null;
    const element = kind === 'identifier' ? this.named(depth) : primitive(this.take().text, start);
    return element && this.next.text === '[' ? this.dimensions(element, depth) : element;
  }

  /** Types with a separator between them, after the token that opens their list. */
  list(separator: string | null, depth: number, allowsWildcards: boolean): TypeNode[] | null {
    let types: TypeNode[] = NOTHING;
    do {
      this.take();
      const type = allowsWildcards && this.next.text === '?' ? this.wildcard(depth) : this.type(depth);
      if (!type) return null;
      types = appended(types, type);
    } while (this.next.text === separator);
    return types;
  }

  /** The type parameters that open at the next token. */
  typeParameters(): TypeParameterNode[] | null {
    let parameters: TypeParameterNode[] = NOTHING;
    do {
      this.take();
      const name = this.name();
      const bounds = this.next.text === 'extends' ? this.list('&', 0, false) : NOTHING;
      if (!name || !bounds) return null;
      parameters = appended(parameters, { name: name.text, at: name.start, annotations: NOTHING, bounds });
    } while (this.next.text === ',');
    return this.take().text === '>' ? parameters : null;
  }

  private named(depth: number): TypeNode | null {
    let parts: TypePart[] = NOTHING;
    for (let dotAt = this.next.start; depth + parts.length < PLAIN_DEPTH; dotAt = this.take().start) {
      const name = this.name();
      const argumentsAt = this.next.text === '<' ? this.next.start : -1;
      const typeArguments = argumentsAt < 0 ? NOTHING : this.list(',', depth + 1, true);
      if (!name || !typeArguments || (argumentsAt >= 0 && this.take().text !== '>')) break;
      const part = {
        name: name.text,
        at: name.start,
        dotAt,
        annotations: NOTHING,
        typeArguments,
        argumentsAt,
      };
      parts = appended(parts, part);
      if (this.next.text !== '.') return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts };
    }
    return null;
  }

  private wildcard(depth: number): TypeNode | null {
    const at = this.take().start;
    const { text } = this.next;
    const isBounded = text === 'extends' || text === 'super';
    if (isBounded) this.take();
    const bound = isBounded ? this.type(depth) : null;
    if (isBounded && !bound) return null;
    const extendsBound = text === 'extends' ? bound : null;
    return {
      kind: 'wildcard',
      at,
      annotations: NOTHING,
      extendsBound,
      superBound: extendsBound ? null : bound,
    };
  }

  private dimensions(element: TypeNode, depth: number): TypeNode | null {
    const at = this.take().start;
    if (this.take().text !== ']' || depth >= PLAIN_DEPTH) return null;
    const component = this.next.text === '[' ? this.dimensions(element, depth + 1) : element;
    return component && { kind: 'array', at, annotations: NOTHING, component };
  }
}

/** A primitive type or `void`. */
export function primitive(name: string, at: number): PrimitiveTypeNode {
  return { kind: 'primitive', name: name as PrimitiveTypeNode['name'], at, annotations: NOTHING };
}
