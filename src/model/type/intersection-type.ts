import { BaseType } from './base-type.js';
import { identityOfAll } from './identity.js';
import type { TypeMirror } from './type-mirror.js';

/** The bound of a type variable that has several: `Number & Comparable<T>`. */
export class IntersectionType extends BaseType {
  readonly #bounds: readonly TypeMirror[];

  /** @internal */
  constructor(bounds: readonly TypeMirror[]) {
    super(bounds[0]!.universe, `&(${identityOfAll(bounds)})`, null);
    this.#bounds = bounds;
  }

  get kind(): 'INTERSECTION' {
    return 'INTERSECTION';
  }

  /** @internal */
  protected get visitMethod(): 'visitIntersection' {
    return 'visitIntersection';
  }

  /** The types that it is made of. */
  getBounds(): readonly TypeMirror[] {
    return Object.freeze(this.#bounds);
  }

  /** @internal The bounds, with `Object` before them if all are interfaces. */
  get components(): readonly TypeMirror[] {
    return withClassFirst(this.#bounds);
  }

  toString(): string {
    return this.components.join('&');
  }
}

/** The intersection of some types; of one type, that type. */
export function intersectionOf(bounds: readonly TypeMirror[]): TypeMirror {
  return bounds.length === 1 ? bounds[0]! : new IntersectionType(bounds);
}

/** Some bounds, with `Object` before them if all are interfaces. */
export function withClassFirst(bounds: readonly TypeMirror[]): readonly TypeMirror[] {
  const first = bounds[0]!;
  return first.kind === 'DECLARED' && first.asElement().isInterface
    ? [first.universe.objectType, ...bounds]
    : bounds;
}
