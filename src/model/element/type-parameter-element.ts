import { LIMITS } from '../../source/limits.js';
import { Lazy } from '../lazy.js';
import { intersectionOf } from '../type/intersection-type.js';
import type { TypeMirror } from '../type/type-mirror.js';
import { TypeVariable } from '../type/type-variable.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { ExecutableElement } from './executable-element.js';
import type { TypeElement } from './type-element.js';

/** An element that can have type parameters. */
export type Parameterizable = TypeElement | ExecutableElement;

/** What is known about a type parameter. */
export interface TypeParameterInfo extends ElementInfo {
  readonly enclosing: Parameterizable;
  /** As written; none if it has no `extends`. */
  readonly bounds: Lazy<readonly TypeMirror[]>;
}

/** A type parameter of a class, method or constructor. */
export class TypeParameterElement extends BaseElement<TypeParameterInfo> {
  #type: TypeVariable | undefined;
  #cycleSeenIn = -1;
  #variablesAbove = 0;

  get kind(): 'TYPE_PARAMETER' {
    return 'TYPE_PARAMETER';
  }

  /** @internal */
  protected get visitMethod(): 'visitTypeParameter' {
    return 'visitTypeParameter';
  }

  getEnclosingElement(): Parameterizable {
    return this.info.enclosing;
  }

  /** The class, method or constructor that it parameterizes. */
  getGenericElement(): Parameterizable {
    return this.info.enclosing;
  }

  asType(): TypeVariable {
    return (this.#type ??= new TypeVariable({
      identity: this.identity,
      element: this,
      capture: null,
      upperBound: Lazy.about(
        this.universe,
        this,
        TypeParameterElement.#upperBound,
        TypeParameterElement.#meetAgain,
      ),
    }));
  }

  /** The types after `extends`; `Object` if there are none. */
  getBounds(): readonly TypeMirror[] {
    const bound = this.asType().getUpperBound();
    return bound.kind === 'INTERSECTION' ? bound.getBounds() : Object.freeze([bound]);
  }

  /** @internal Whether this is the parameter at which a cycle of bounds is cut. */
  closesCycle(): boolean {
    this.asType().getUpperBound();
    return this.#cycleSeenIn === this.universe.generation;
  }

  /** @internal Whether this is the first parameter whose chain of bounds is past the limit. */
  exceedsBoundLimit(): boolean {
    this.asType().getUpperBound();
    return this.#variablesAbove === LIMITS.nestingDepth + 1;
  }

  /** @internal */
  override get reference(): string {
    return `${this.info.enclosing.reference}<${this.info.name}>`;
  }

  static #upperBound(parameter: TypeParameterElement): TypeMirror {
    const { info, universe } = parameter;
    const bounds = info.bounds.get();
    parameter.#variablesAbove = 0;
    for (let bound of bounds) {
      while (bound.kind === 'ARRAY') bound = bound.getComponentType();
      if (bound.kind !== 'TYPEVAR') continue;
      bound.getUpperBound();
      parameter.#variablesAbove = Math.max(parameter.#variablesAbove, bound.asElement().#variablesAbove + 1);
    }
    const isCyclic = parameter.#cycleSeenIn === universe.generation;
    const isCut = isCyclic || parameter.#variablesAbove > LIMITS.nestingDepth;
    return bounds.length === 0 || isCut ? universe.objectType : intersectionOf(bounds);
  }

  static #meetAgain(parameter: TypeParameterElement): TypeMirror {
    parameter.#cycleSeenIn = parameter.universe.generation;
    return parameter.universe.objectType;
  }
}

/** The variable that a type parameter declares. */
export function variableOf(parameter: TypeParameterElement): TypeVariable {
  return parameter.asType();
}

/** The first of some type parameters that has a name. */
export function parameterNamed(
  parameters: readonly TypeParameterElement[],
  name: string,
): TypeParameterElement | null {
  // By index: every simple name of a type comes through here, and a profile shows it.
  for (let i = 0; i < parameters.length; i++) if (parameters[i]!.info.name === name) return parameters[i]!;
  return null;
}
