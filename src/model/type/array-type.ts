import { BaseType, type TypeUse } from './base-type.js';
import { depthAbove } from './identity.js';
import type { TypeMirror } from './type-mirror.js';

/** An array type. */
export class ArrayType extends BaseType {
  readonly #component: TypeMirror;
  readonly #depth: number;

  /** @internal */
  constructor(component: TypeMirror, use: TypeUse | null = null) {
    super(component.universe, `(${component.identity})[]`, use);
    this.#component = component;
    this.#depth = depthAbove([component]);
  }

  /** @internal */
  override get depth(): number {
    return this.#depth;
  }

  get kind(): 'ARRAY' {
    return 'ARRAY';
  }

  /** @internal */
  protected get visitMethod(): 'visitArray' {
    return 'visitArray';
  }

  /** The type of its components, which may be an array type again. */
  getComponentType(): TypeMirror {
    return this.#component;
  }

  toString(): string {
    let brackets = '';
    let type = this as TypeMirror;
    for (; type.kind === 'ARRAY'; type = type.getComponentType()) {
      const annotations = type.annotationPrefix;
      brackets += annotations ? ` ${annotations}[]` : '[]';
    }
    return type.toString() + brackets;
  }
}
