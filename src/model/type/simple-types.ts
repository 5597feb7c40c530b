import type { PrimitiveKind } from '../kinds.js';
import type { Universe } from '../universe.js';
import { BaseType, type TypeUse } from './base-type.js';

/** One of the eight primitive types. */
export class PrimitiveType extends BaseType {
  readonly #kind: PrimitiveKind;

  /** @internal */
  constructor(universe: Universe, kind: PrimitiveKind, use: TypeUse | null = null) {
    super(universe, kind + universe.stamp, use);
    this.#kind = kind;
  }

  get kind(): PrimitiveKind {
    return this.#kind;
  }

  /** @internal */
  protected get visitMethod(): 'visitPrimitive' {
    return 'visitPrimitive';
  }

  override isPrimitive(): this is PrimitiveType {
    return true;
  }

  toString(): string {
    return this.annotationPrefix + this.#kind.toLowerCase();
  }
}

/** The kinds of `NoType`. */
export type NoTypeKind = 'VOID' | 'NONE' | 'PACKAGE' | 'MODULE';

/** Stands where there is no type: `void`, a missing superclass, a package or a module. */
export class NoType extends BaseType {
  readonly #kind: NoTypeKind;
  readonly #text: string;

  /** @internal */
  constructor(universe: Universe, kind: NoTypeKind, text: string) {
    super(universe, `${kind} ${text}${universe.stamp}`, null);
    this.#kind = kind;
    this.#text = text;
  }

  get kind(): NoTypeKind {
    return this.#kind;
  }

  /** @internal */
  protected get visitMethod(): 'visitNoType' {
    return 'visitNoType';
  }

  toString(): string {
    return this.#text;
  }
}

/** The type of `null`. */
export class NullType extends BaseType {
  /** @internal */
  constructor(universe: Universe) {
    super(universe, `null${universe.stamp}`, null);
  }

  get kind(): 'NULL' {
    return 'NULL';
  }

  /** @internal */
  protected get visitMethod(): 'visitNull' {
    return 'visitNull';
  }

  toString(): string {
    return '<nulltype>';
  }
}
