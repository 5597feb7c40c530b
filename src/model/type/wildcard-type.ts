import type { Universe } from '../universe.js';
import { BaseType, type TypeUse } from './base-type.js';
import type { TypeMirror } from './type-mirror.js';
import type { TypeVariable } from './type-variable.js';

/** The bounds of a wildcard; at most one is given. */
export interface WildcardBounds {
  readonly extendsBound: TypeMirror | null;
  readonly superBound: TypeMirror | null;
  /** The type parameter that it stands for, where javac knows it. Its bound is then the wildcard's too. */
  readonly formal: TypeVariable | null;
}

/** A wildcard type argument. */
export class WildcardType extends BaseType {
  readonly #bounds: WildcardBounds;
  readonly #depth: number;

  /** @internal */
  constructor(universe: Universe, bounds: WildcardBounds, use: TypeUse | null = null) {
    const { extendsBound, superBound } = bounds;
    const bound = extendsBound
      ? `+${extendsBound.identity}`
      : superBound
        ? `-${superBound.identity}`
        : universe.stamp;
    super(universe, `?${bound}`, use);
    this.#bounds = bounds;
    this.#depth = ((extendsBound ?? superBound)?.depth ?? 0) + 1;
  }

  /** @internal */
  override get depth(): number {
    return this.#depth;
  }

  get kind(): 'WILDCARD' {
    return 'WILDCARD';
  }

  /** @internal */
  protected get visitMethod(): 'visitWildcard' {
    return 'visitWildcard';
  }

  /** @internal */
  get bounds(): WildcardBounds {
    return this.#bounds;
  }

  /** The bound after `extends`, or null. */
  getExtendsBound(): TypeMirror | null {
    return this.#bounds.extendsBound;
  }

  /** The bound after `super`, or null. */
  getSuperBound(): TypeMirror | null {
    return this.#bounds.superBound;
  }

  toString(): string {
    const { extendsBound, superBound } = this.#bounds;
    const bound = extendsBound ? ` extends ${extendsBound}` : superBound ? ` super ${superBound}` : '';
    return `${this.annotationPrefix}?${bound}`;
  }
}
