import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { PrimitiveKind } from '../../model/kinds.js';
import { NONE } from '../../model/lazy.js';
import { ArrayType } from '../../model/type/array-type.js';
import { classType, type ClassType } from '../../model/type/declared-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import { LIMITS } from '../../source/limits.js';
import { asArgumentFor } from '../../types/wildcards.js';
import { badClassFile } from '../reader/byte-reader.js';
import type { Loader } from './loader.js';

/** The primitive types by their letter in a descriptor. */
// prettier-ignore
export const PRIMITIVE_LETTERS: ReadonlyMap<string, PrimitiveKind> = new Map([
  ['B', 'BYTE'], ['C', 'CHAR'], ['D', 'DOUBLE'], ['F', 'FLOAT'], ['I', 'INT'], ['J', 'LONG'], ['S', 'SHORT'], ['Z', 'BOOLEAN'],
]);

const MAX_DEPTH = LIMITS.nestingDepth + 255;
const [COLON, SEMICOLON, END_OF_NAME] = [/:/g, /;/g, /[<.;]/g];

/** A type parameter of a signature, with its bounds still as text. */
export interface TypeParameterText {
  readonly name: string;
  /** The class bound is first, and empty if there is none. */
  readonly bounds: readonly string[];
}

/** Reads types from a signature or descriptor (JVMS 4.3, 4.7.9.1). Type variables are looked up from `owner`. */
export class SignatureReader {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly loader: Loader,
    private readonly owner: Element | null,
  ) {}

  /** Whether all is read. */
  get isAtEnd(): boolean {
    return this.#at >= this.text.length;
  }

  /** Passes over a character if it comes next. */
  accept(char: string): boolean {
    if (this.text[this.#at] !== char) return false;
    this.#at++;
    return true;
  }

  /** The type parameters at the start, without loading a class. */
  typeParameters(): readonly TypeParameterText[] {
    if (!this.accept('<')) return NONE;
    const parameters: TypeParameterText[] = [];
    while (!this.accept('>')) {
      const name = this.#upTo(COLON);
      const bounds: string[] = [];
      while (this.accept(':')) bounds.push(this.text[this.#at] === ':' ? '' : this.#referenceText());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  /** The parameter types in parentheses. */
  parameterTypes(): TypeMirror[] {
    if (!this.accept('(')) this.#fail();
    const types: TypeMirror[] = [];
    while (!this.accept(')')) types.push(this.type());
    return types;
  }

  /** The next type, which must be a class type. */
  classType(): ClassType {
    return this.accept('L') ? this.#classType(0) : this.#fail();
  }

  /** The next type, or `void`. */
  type(depth = 0): TypeMirror {
    if (depth > MAX_DEPTH) this.#fail();
    const { universe } = this.loader;
    const letter = this.text[this.#at++] ?? '';
    if (letter === 'L') return this.#classType(depth);
    if (letter === '[') return new ArrayType(this.type(depth + 1));
    if (letter === 'V') return universe.voidType;
    if (letter !== 'T') return universe.primitive(PRIMITIVE_LETTERS.get(letter) ?? this.#fail());
    const name = this.#upTo(SEMICOLON);
    this.#at++;
    return this.#variable(name);
  }

  #classType(depth: number): ClassType {
    let name = '';
    let type: ClassType | null = null;
    do {
      name += (type ? '$' : '') + this.#upTo(END_OF_NAME);
      const element = this.loader.load(name);
      const typeArguments: TypeMirror[] = [];
      if (this.accept('<')) while (!this.accept('>')) typeArguments.push(this.#typeArgument(depth + 1));
      const outer = element.outerInstance;
      const enclosing: ClassType | null = outer && (type ?? outer.rawType);
      type =
        typeArguments.length || type
          ? classType(element, boundBy(element, typeArguments), enclosing)
          : element.rawType;
    } while (this.accept('.'));
    return this.accept(';') ? type : this.#fail();
  }

  #typeArgument(depth: number): TypeMirror {
    const extendsBound = this.accept('+') ? this.type(depth) : null;
    const superBound = !extendsBound && this.accept('-') ? this.type(depth) : null;
    if (!extendsBound && !superBound && !this.accept('*')) return this.type(depth);
    return new WildcardType(this.loader.universe, { extendsBound, superBound, formal: null });
  }

  #variable(name: string): TypeMirror {
    for (let scope = this.owner; scope; scope = scope.getEnclosingElement()) {
      if (scope.kind === 'PACKAGE') break;
      const found =
        'getTypeParameters' in scope && scope.getTypeParameters().find((p) => p.getSimpleName() === name);
      if (found) return found.asType();
    }
    return this.loader.universe.missingClass(name).asType();
  }

  #referenceText(): string {
    const start = this.#at;
    while (this.accept('['));
    if (PRIMITIVE_LETTERS.has(this.text[this.#at] ?? '')) return this.text.slice(start, ++this.#at);
    for (let depth = 0; ;) {
      const char = this.text[this.#at++] ?? this.#fail();
      if (char === ';' && depth === 0) return this.text.slice(start, this.#at);
      depth += char === '<' ? 1 : char === '>' ? -1 : 0;
    }
  }

  #upTo(stops: RegExp): string {
    const start = this.#at;
    stops.lastIndex = start;
    this.#at = stops.test(this.text) ? stops.lastIndex - 1 : start;
    return this.#at > start ? this.text.slice(start, this.#at) : this.#fail();
  }

  #fail(): never {
    throw badClassFile(this.loader.place, `malformed signature ${this.text.slice(0, 100)}`);
  }
}

/** Type arguments whose wildcards know the parameters that they stand for, where javac's do. */
function boundBy(element: TypeElement, typeArguments: readonly TypeMirror[]): readonly TypeMirror[] {
  const hasWildcard = typeArguments.some(({ kind }) => kind === 'WILDCARD');
  if (!hasWildcard || !element.universe.level.has('boundsCompiledWildcards')) return typeArguments;
  const formals = element.getTypeParameters();
  if (formals.length !== typeArguments.length) return typeArguments;
  return typeArguments.map((argument, i) => asArgumentFor(argument, formals[i]!.asType()));
}
