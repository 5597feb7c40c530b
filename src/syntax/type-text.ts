import { LIMITS } from '../source/limits.js';
import { NOTHING } from './grammar/cst.js';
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
  private readonly tokens: readonly Token[];
  private index = -1;
  private next: Token | undefined;
  /** Where the next token starts. */
  private at = 0;

  constructor(private readonly text: string) {
    this.tokens = scan(text).tokens;
    this.advance();
  }

  whole(): TypeNode {
    const type = this.type(0);
    if (this.next) this.expected('the end of the type');
    return type;
  }

  private advance(): void {
    this.next = ++this.index < this.tokens.length ? this.tokens[this.index] : undefined;
    this.at = this.next ? this.next.start : this.text.length;
  }

  private accept(text: string): boolean {
    if (this.next?.text !== text) return false;
    this.advance();
    return true;
  }

  private expected(what: string): never {
    const found = this.next ? `found ${quote(this.next.text)}` : 'the text ends';
    const shown = this.text.length > 200 ? `${this.text.slice(0, 200)}...` : this.text;
    throw new TypeTextError(
      `'${shown}' is not a type: expected ${what} at column ${this.at + 1}, but ${found}.`,
    );
  }

  private checkDepth(depth: number): void {
    if (depth > LIMITS.nestingDepth) {
      throw new TypeTextError(`A type may be nested at most ${LIMITS.nestingDepth} levels deep.`);
    }
  }

  private type(depth: number, allowsWildcard = true): TypeNode {
    this.checkDepth(depth);
    const annotations = this.annotations();
    const at = this.at;
    if (allowsWildcard && this.accept('?')) {
      const extendsBound = this.accept('extends') ? this.type(depth, false) : null;
      const superBound = !extendsBound && this.accept('super') ? this.type(depth, false) : null;
      return { kind: 'wildcard', at, annotations, extendsBound, superBound };
    }
    if (depth === 0 && allowsWildcard && this.accept('void')) {
      return { kind: 'primitive', name: 'void', at, annotations };
    }
    const name = this.next?.text as PrimitiveTypeNode['name'];
    if (!PRIMITIVES.has(name)) return this.dimensions(this.named(annotations, depth), depth);
    this.advance();
    return this.dimensions({ kind: 'primitive', name, at, annotations }, depth);
  }

  private named(leading: readonly AnnotationNode[], depth: number): TypeNode {
    const parts = [this.part(this.at, leading, 'a type', depth)];
    for (let dotAt = this.at; this.accept('.'); dotAt = this.at) {
      parts.push(this.part(dotAt, this.annotations(), 'a name', depth));
    }
    const { argumentsAt, dotAt } = parts[parts.length - 1]!;
    return { kind: 'named', at: argumentsAt < 0 ? dotAt : argumentsAt, parts };
  }

  private part(dotAt: number, annotations: readonly AnnotationNode[], what: string, depth: number): TypePart {
    const { name, at } = this.name(dotAt, what);
    const argumentsAt = this.at;
    if (!this.accept('<')) return { name, at, dotAt, annotations, typeArguments: NOTHING, argumentsAt: -1 };
    const typeArguments: TypeNode[] = [];
    do typeArguments.push(this.type(depth + 1));
    while (this.accept(','));
    if (!this.accept('>')) this.expected("',' or '>'");
    return { name, at, dotAt, annotations, typeArguments, argumentsAt };
  }

  private name(dotAt: number, what: string): NamePart {
    const token = this.next;
    if (token?.kind !== 'identifier') this.expected(what);
    this.advance();
    return { name: token.text, at: token.start, dotAt };
  }

  private dimensions(element: TypeNode, depth: number): TypeNode {
    this.checkDepth(depth);
    const annotations = this.annotations();
    const at = this.at;
    if (this.accept('...')) return { kind: 'array', at, annotations, component: element };
    if (!this.accept('[')) return annotations.length > 0 ? this.expected("'['") : element;
    if (!this.accept(']')) this.expected("']'");
    return { kind: 'array', at, annotations, component: this.dimensions(element, depth + 1) };
  }

  private annotations(): readonly AnnotationNode[] {
    if (this.next?.text !== '@') return NOTHING;
    const annotations: AnnotationNode[] = [];
    for (let at = this.at; this.accept('@'); at = this.at) {
      const name = [this.name(this.at, 'the name of an annotation')];
      for (let dotAt = this.at; this.accept('.'); dotAt = this.at) name.push(this.name(dotAt, 'a name'));
      const { end } = this.tokens[this.index - 1]!;
      annotations.push({ kind: 'annotation', at, start: at, end, name, values: [] });
    }
    return annotations;
  }
}
