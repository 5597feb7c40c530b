import type { Element } from '../element/element.js';
import type { TypeElement } from '../element/type-element.js';
import { Flag } from '../flags.js';
import { BaseType, type TypeUse } from './base-type.js';
import { depthAbove, identityOfAll } from './identity.js';
import type { NoType } from './simple-types.js';
import type { TypeMirror } from './type-mirror.js';

/** A class or interface type, whether or not its class could be found. */
export type ClassType = DeclaredType | ErrorType;

/** What declared types and error types share. */
abstract class NamedType extends BaseType {
  readonly #element: TypeElement;
  readonly #typeArguments: readonly TypeMirror[];
  readonly #enclosing: ClassType | null;
  readonly #depth: number;

  /** @internal */
  constructor(
    element: TypeElement,
    typeArguments: readonly TypeMirror[],
    enclosing: ClassType | null,
    use: TypeUse | null,
  ) {
    const isPlain = typeArguments.length === 0;
    const own = isPlain ? element.identity : `${element.identity}<${identityOfAll(typeArguments)}>`;
    const depth = isPlain ? 0 : depthAbove(typeArguments);
    super(element.universe, enclosing ? `${enclosing.identity}.${own}` : own, use);
    this.#element = element;
    this.#typeArguments = typeArguments;
    this.#enclosing = enclosing;
    this.#depth = enclosing ? Math.max(depth, enclosing.depth + 1) : depth;
  }

  /** @internal */
  override get depth(): number {
    return this.#depth;
  }

  /** The class or interface. */
  asElement(): TypeElement {
    return this.#element;
  }

  /** Its own type arguments; those of an enclosing type are not among them. */
  getTypeArguments(): readonly TypeMirror[] {
    return Object.freeze(this.#typeArguments);
  }

  /** The type of the enclosing instance of an inner class; else a type of kind `NONE`. */
  getEnclosingType(): ClassType | NoType {
    return this.#enclosing ?? this.universe.noType;
  }

  /** @internal */
  get typeArguments(): readonly TypeMirror[] {
    return this.#typeArguments;
  }

  /** @internal */
  get enclosing(): ClassType | null {
    return this.#enclosing;
  }

  /** @internal The type arguments of the enclosing types and then its own. */
  get allTypeArguments(): readonly TypeMirror[] {
    if (!this.#enclosing) return this.#typeArguments;
    const outer = this.#enclosing.allTypeArguments;
    return outer.length ? [...outer, ...this.#typeArguments] : this.#typeArguments;
  }

  /** @internal JLS 4.8 */
  get isRaw(): boolean {
    return this.#element.isGeneric && this.allTypeArguments.length === 0;
  }

  toString(): string {
    const simpleName = this.#element.getSimpleName();
    if (this.#element.getNestingKind() === 'ANONYMOUS') {
      const supertype = this.#element.getInterfaces()[0] ?? this.#element.getSuperclass();
      const isConstantBody = this.#element.info.isInInstanceCode === undefined;
      return `${isConstantBody ? `${supertype}.` : ''}<anonymous ${supertype}>`;
    }
    const qualifier =
      this.#enclosing && !this.#element.isInCode
        ? `${this.#enclosing}.`
        : this.#element.getQualifiedName().slice(0, -simpleName.length);
    const typeArguments = this.#typeArguments.length ? `<${this.#typeArguments.join(',')}>` : '';
    return qualifier + this.annotationPrefix + simpleName + typeArguments;
  }
}

/** How a type sees what it has: the type of each member, and its own supertype of each class that declares one. */
export interface Views {
  readonly generation: number;
  members: Map<Element, TypeMirror> | null;
  readonly owners: Map<TypeElement, DeclaredType | null>;
}

/** A class or interface type. */
export class DeclaredType extends NamedType {
  #views: Views | undefined;

  /** @internal What has been worked out about this type since sources were last added. */
  views(): Views {
    const { generation } = this.universe;
    if (this.#views?.generation !== generation)
      this.#views = { generation, members: null, owners: new Map() };
    return this.#views;
  }

  get kind(): 'DECLARED' {
    return 'DECLARED';
  }

  /** @internal */
  protected get visitMethod(): 'visitDeclared' {
    return 'visitDeclared';
  }

  /** @internal */
  get hasErasedSupertypes(): boolean {
    return this.isRaw;
  }
}

/** A supertype of a raw type. In javac its supertypes are erased too, even if it is not generic. */
export class ErasedSupertype extends DeclaredType {
  /** @internal */
  override get hasErasedSupertypes(): boolean {
    return true;
  }
}

/** The type of a class that could not be found. It keeps the name and type arguments as written. */
export class ErrorType extends NamedType {
  get kind(): 'ERROR' {
    return 'ERROR';
  }

  /** @internal */
  protected get visitMethod(): 'visitError' {
    return 'visitError';
  }
}

/** The type of a class with these type arguments; an error type if the class is missing. */
export function classType(
  element: TypeElement,
  typeArguments: readonly TypeMirror[],
  enclosing: ClassType | null,
  use: TypeUse | null = null,
): ClassType {
  return element.has(Flag.MISSING)
    ? new ErrorType(element, typeArguments, enclosing, use)
    : new DeclaredType(element, typeArguments, enclosing, use);
}
