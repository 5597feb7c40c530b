import { LIMITS } from '../../source/limits.js';
import { badClassFile } from './byte-reader.js';

/** A type in a signature or descriptor (JVMS 4.3, 4.7.9.1), as plain data that compilations share. */
export type TypeSignature =
  | ClassSignature
  /** A primitive type, or `void`. */
  | { readonly sort: 'letter'; readonly letter: string }
  | { readonly sort: 'variable'; readonly name: string }
  | { readonly sort: 'array'; readonly component: TypeSignature }
  | {
      readonly sort: 'wildcard';
      readonly extendsBound: TypeSignature | null;
      readonly superBound: TypeSignature | null;
    };

/** A class type. `outer` is what stands before a dot, as it does only where that has type arguments. */
export interface ClassSignature {
  readonly sort: 'class';
  readonly internalName: string;
  readonly typeArguments: readonly TypeSignature[];
  readonly outer: ClassSignature | null;
}

/** A type parameter. Its class bound is first, and null if there is none. */
export interface ParameterSignature {
  readonly name: string;
  readonly bounds: readonly (TypeSignature | null)[];
}

/** What the signature of a class says. */
export interface HeaderSignature {
  readonly typeParameters: readonly ParameterSignature[];
  readonly supertypes: readonly ClassSignature[];
}

/** What the signature or descriptor of a method says. */
export interface MethodSignature {
  readonly typeParameters: readonly ParameterSignature[];
  readonly parameterTypes: readonly TypeSignature[];
  readonly returnType: TypeSignature;
  readonly thrownTypes: readonly TypeSignature[];
}

const MAX_DEPTH = LIMITS.nestingDepth + 255;
const [COLON, SEMICOLON, END_OF_NAME] = [/:/g, /;/g, /[<.;]/g];

/** The signature of a class with no type arguments. */
export function rawSignature(internalName: string): ClassSignature {
  return { sort: 'class', internalName, typeArguments: [], outer: null };
}

/** Reads one signature or descriptor. `place` names its class file, for the error if it is malformed. */
export class SignatureReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly place: string,
  ) {}

  /** The signature of a class. */
  header(): HeaderSignature {
    const typeParameters = this.typeParameters();
    const supertypes: ClassSignature[] = [];
    do supertypes.push(this.classType());
    while (this.at < this.text.length);
    return { typeParameters, supertypes };
  }

  /** The signature or descriptor of a method. */
  method(): MethodSignature {
    const typeParameters = this.typeParameters();
    if (!this.accept('(')) this.fail();
    const parameterTypes: TypeSignature[] = [];
    while (!this.accept(')')) parameterTypes.push(this.type());
    const returnType = this.type();
    const thrownTypes: TypeSignature[] = [];
    while (this.accept('^')) thrownTypes.push(this.type());
    return { typeParameters, parameterTypes, returnType, thrownTypes };
  }

  /** A type that must be a class type. */
  classType(): ClassSignature {
    return this.accept('L') ? this.afterL(0) : this.fail();
  }

  /** Any type, or `void`. */
  type(depth = 0): TypeSignature {
    if (depth > MAX_DEPTH) this.fail();
    const letter = this.text[this.at++] ?? this.fail();
    if (letter === 'L') return this.afterL(depth);
    if (letter === '[') return { sort: 'array', component: this.type(depth + 1) };
    if (letter !== 'T') return 'BCDFIJSZV'.includes(letter) ? { sort: 'letter', letter } : this.fail();
    const name = this.upTo(SEMICOLON);
    this.at++;
    return { sort: 'variable', name };
  }

  private typeParameters(): ParameterSignature[] {
    const parameters: ParameterSignature[] = [];
    if (!this.accept('<')) return parameters;
    while (!this.accept('>')) {
      const name = this.upTo(COLON);
      const bounds: (TypeSignature | null)[] = [];
      while (this.accept(':')) bounds.push(this.text[this.at] === ':' ? null : this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  private afterL(depth: number): ClassSignature {
    let type: ClassSignature | null = null;
    do {
      if (type && ++depth > MAX_DEPTH) this.fail();
      const internalName: string = (type ? `${type.internalName}$` : '') + this.upTo(END_OF_NAME);
      const typeArguments: TypeSignature[] = [];
      if (this.accept('<')) while (!this.accept('>')) typeArguments.push(this.typeArgument(depth + 1));
      type = { sort: 'class', internalName, typeArguments, outer: type };
    } while (this.accept('.'));
    return this.accept(';') ? type : this.fail();
  }

  private typeArgument(depth: number): TypeSignature {
    const extendsBound = this.accept('+') ? this.type(depth) : null;
    const superBound = !extendsBound && this.accept('-') ? this.type(depth) : null;
    if (!extendsBound && !superBound && !this.accept('*')) return this.type(depth);
    return { sort: 'wildcard', extendsBound, superBound };
  }

  private accept(char: string): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private upTo(stops: RegExp): string {
    const start = this.at;
    stops.lastIndex = start;
    this.at = stops.test(this.text) ? stops.lastIndex - 1 : start;
    return this.at > start ? this.text.slice(start, this.at) : this.fail();
  }

  private fail(): never {
    throw badClassFile(this.place, `malformed signature ${this.text.slice(0, 100)}`);
  }
}
