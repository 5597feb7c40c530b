import { LIMITS } from '../source/limits.js';
import { PRIMITIVES, type Token } from './lexer/token.js';
import { quote } from './problems.js';
import { scan } from './scanner.js';
import type { AnnotationNode, NamePart, PrimitiveTypeNode, TypeNode, TypePart } from './tree.js';

/** Thrown for text that is not a type. */
export class TypeTextError extends Error {
  override readonly name = 'TypeTextError';
}

/**
 * Parses a type as a test writes it, without loading the Java parser: any type, `void`, a wildcard, or
 * `T...` for an array. Annotations take no values. Positions are offsets into `text`.
 * @throws TypeTextError if the text is not a type
 */
export function parseTypeText(text: string): TypeNode {
  if (text.length > LIMITS.typeLength) {
    throw new TypeTextError(`The text of a type may have at most ${LIMITS.typeLength} characters.`);
  }
  return new TypeTextParser(text).whole();
}

class TypeTextParser {
  readonly #text: string;
  readonly #tokens: readonly Token[];
  #index = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = scan(text).tokens;
  }

  whole(): TypeNode {
    const type = this.#type(0);
    if (this.#next) this.#expected('the end of the type');
    return type;
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#index];
  }

  get #at(): number {
    return this.#next?.start ?? this.#text.length;
  }

  #accept(text: string): boolean {
    if (this.#next?.text !== text) return false;
    this.#index++;
    return true;
  }

  #expected(what: string): never {
    const found = this.#next ? `found ${quote(this.#next.text)}` : 'the text ends';
    const shown = this.#text.length > 200 ? `${this.#text.slice(0, 200)}...` : this.#text;
    throw new TypeTextError(
      `'${shown}' is not a type: expected ${what} at column ${this.#at + 1}, but ${found}.`,
    );
  }

  #checkDepth(depth: number): void {
    if (depth > LIMITS.nestingDepth) {
      throw new TypeTextError(`A type may be nested at most ${LIMITS.nestingDepth} levels deep.`);
    }
  }

  #type(depth: number, allowsWildcard = true): TypeNode {
    this.#checkDepth(depth);
    const annotations = this.#annotations();
    const at = this.#at;
    if (allowsWildcard && this.#accept('?')) {
      const extendsBound = this.#accept('extends') ? this.#type(depth, false) : null;
      const superBound = !extendsBound && this.#accept('super') ? this.#type(depth, false) : null;
      return { kind: 'wildcard', at, annotations, extendsBound, superBound };
    }
    if (depth === 0 && allowsWildcard && this.#accept('void')) {
      return { kind: 'primitive', name: 'void', at, annotations };
    }
    const name = this.#next?.text as PrimitiveTypeNode['name'];
    if (!PRIMITIVES.has(name)) return this.#dimensions(this.#named(annotations, depth), depth);
    this.#index++;
    return this.#dimensions({ kind: 'primitive', name, at, annotations }, depth);
  }

  #named(leading: AnnotationNode[], depth: number): TypeNode {
    const parts = [this.#part(this.#at, leading, 'a type', depth)];
    for (let dotAt = this.#at; this.#accept('.'); dotAt = this.#at) {
      parts.push(this.#part(dotAt, this.#annotations(), 'a name', depth));
    }
    const { argumentsAt, dotAt } = parts.at(-1)!;
    return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts };
  }

  #part(dotAt: number, annotations: AnnotationNode[], what: string, depth: number): TypePart {
    const name = this.#name(dotAt, what);
    const argumentsAt = this.#at;
    if (!this.#accept('<')) return { annotations, typeArguments: [], argumentsAt: -1, ...name };
    const typeArguments: TypeNode[] = [];
    do typeArguments.push(this.#type(depth + 1));
    while (this.#accept(','));
    if (!this.#accept('>')) this.#expected("',' or '>'");
    return { annotations, typeArguments, argumentsAt, ...name };
  }

  #name(dotAt: number, what: string): NamePart {
    const token = this.#next;
    if (token?.kind !== 'identifier') this.#expected(what);
    this.#index++;
    return { name: token.text, at: token.start, dotAt };
  }

  #dimensions(element: TypeNode, depth: number): TypeNode {
    this.#checkDepth(depth);
    const annotations = this.#annotations();
    const at = this.#at;
    if (this.#accept('...')) return { kind: 'array', at, annotations, component: element };
    if (!this.#accept('[')) return annotations.length > 0 ? this.#expected("'['") : element;
    if (!this.#accept(']')) this.#expected("']'");
    return { kind: 'array', at, annotations, component: this.#dimensions(element, depth + 1) };
  }

  #annotations(): AnnotationNode[] {
    const annotations: AnnotationNode[] = [];
    for (let at = this.#at; this.#accept('@'); at = this.#at) {
      const name = [this.#name(this.#at, 'the name of an annotation')];
      for (let dotAt = this.#at; this.#accept('.'); dotAt = this.#at) name.push(this.#name(dotAt, 'a name'));
      const { end } = this.#tokens[this.#index - 1]!;
      annotations.push({ kind: 'annotation', at, start: at, end, name, values: [] });
    }
    return annotations;
  }
}
