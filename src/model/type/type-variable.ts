import type { TypeParameterElement } from '../element/type-parameter-element.js';
import type { Lazy } from '../lazy.js';
import { BaseType, type TypeUse } from './base-type.js';
import type { TypeMirror } from './type-mirror.js';
import type { WildcardType } from './wildcard-type.js';

/** One type variable; all its mentions share this. */
export interface VariableDefinition {
  readonly identity: string;
  readonly element: TypeParameterElement;
  readonly upperBound: Lazy<TypeMirror>;
  /** Set for a variable made by capture conversion. */
  readonly capture: { readonly wildcard: WildcardType; readonly serial: number } | null;
}

/** A type variable: declared, or made by capturing a wildcard. */
export class TypeVariable extends BaseType {
  readonly #definition: VariableDefinition;

  /** @internal */
  constructor(definition: VariableDefinition, use: TypeUse | null = null) {
    super(definition.element.universe, definition.identity, use);
    this.#definition = definition;
  }

  get kind(): 'TYPEVAR' {
    return 'TYPEVAR';
  }

  /** @internal */
  protected get visitMethod(): 'visitTypeVariable' {
    return 'visitTypeVariable';
  }

  /** @internal */
  get definition(): VariableDefinition {
    return this.#definition;
  }

  /** The type parameter that declares it. */
  asElement(): TypeParameterElement {
    return this.#definition.element;
  }

  /** `Object` if it has no bound, and an intersection if it has several. */
  getUpperBound(): TypeMirror {
    return this.#definition.upperBound.get();
  }

  /** The null type, unless it captures a `super` wildcard. */
  getLowerBound(): TypeMirror {
    return this.#definition.capture?.wildcard.getSuperBound() ?? this.universe.nullType;
  }

  toString(): string {
    const { capture, element } = this.#definition;
    return (
      this.annotationPrefix +
      (capture ? `capture#${capture.serial} of ${capture.wildcard}` : element.getSimpleName())
    );
  }
}
