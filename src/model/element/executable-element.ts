import type { AnnotationValue } from '../annotation/annotation-value.js';
import { Flag } from '../flags.js';
import type { Lazy } from '../lazy.js';
import type { ExecutableType } from '../type/executable-type.js';
import type { TypeMirror } from '../type/type-mirror.js';
import type { Universe } from '../universe.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { TypeElement } from './type-element.js';
import type { TypeParameterElement } from './type-parameter-element.js';
import type { VariableElement } from './variable-element.js';

/** The simple name of every constructor. */
export const CONSTRUCTOR_NAME = '<init>';

/** What is known about a method or constructor. */
export interface ExecutableInfo extends ElementInfo {
  readonly enclosing: TypeElement;
  /** Its type as its class file spells it, if it has one. */
  readonly compiled?: { readonly descriptor: string; readonly signature: string | null };
  /** How many parameters it has, where that is known without reading its type. */
  readonly parameterCount?: number | undefined;
  readonly type: Lazy<ExecutableType>;
  readonly typeParameters: Lazy<readonly TypeParameterElement[]>;
  readonly parameters: Lazy<readonly VariableElement[]>;
  readonly defaultValue: Lazy<AnnotationValue | null>;
}

/** A method, a constructor, or an element of an annotation type. */
export class ExecutableElement extends BaseElement<ExecutableInfo> {
  // Its own copy, as in `TypeElement`.
  readonly #info: ExecutableInfo;
  readonly #kind: 'METHOD' | 'CONSTRUCTOR';
  readonly #arity: number | undefined;

  /** @internal */
  constructor(universe: Universe, info: ExecutableInfo) {
    super(universe, info);
    this.#info = info;
    this.#arity = info.parameterCount;
    this.#kind = info.name === CONSTRUCTOR_NAME ? 'CONSTRUCTOR' : 'METHOD';
  }

  get kind(): 'METHOD' | 'CONSTRUCTOR' {
    return this.#kind;
  }

  /** @internal */
  override get info(): ExecutableInfo {
    return this.#info;
  }

  /** @internal */
  protected get visitMethod(): 'visitExecutable' {
    return 'visitExecutable';
  }

  getEnclosingElement(): TypeElement {
    return this.#info.enclosing;
  }

  asType(): ExecutableType {
    return this.#info.type.get();
  }

  /** Its type parameters. */
  getTypeParameters(): readonly TypeParameterElement[] {
    return Object.freeze(this.#info.typeParameters.get());
  }

  /** Its formal parameters. */
  getParameters(): readonly VariableElement[] {
    return Object.freeze(this.#info.parameters.get());
  }

  /** Of kind `VOID` for a constructor or a method with no result. */
  getReturnType(): TypeMirror {
    return this.asType().getReturnType();
  }

  /** The type of an explicit `this` parameter; else a type of kind `NONE`. */
  getReceiverType(): TypeMirror {
    return this.asType().getReceiverType() ?? this.universe.noType;
  }

  /** The types after `throws`. */
  getThrownTypes(): readonly TypeMirror[] {
    return this.asType().getThrownTypes();
  }

  /** The default of an annotation element, or null. */
  getDefaultValue(): AnnotationValue | null {
    return this.#info.defaultValue.get();
  }

  /** Whether its last parameter is declared with `...`. */
  isVarArgs(): boolean {
    return this.has(Flag.VARARGS);
  }

  /** Whether it is a default method. */
  isDefault(): boolean {
    return this.has(Flag.DEFAULT);
  }

  override toString(): string {
    const variables = this.getTypeParameters();
    const name = this.kind === 'CONSTRUCTOR' ? this.#info.enclosing.getSimpleName() : this.#info.name;
    return `${variables.length ? `<${variables.join(',')}>` : ''}${name}(${this.#parameterText()})`;
  }

  /** @internal How many parameters it has. */
  get arity(): number {
    return this.#arity ?? this.#info.parameters.get().length;
  }

  /** @internal */
  override get reference(): string {
    return `${this.#info.enclosing}#${this.#info.name}(${this.#parameterText()})`;
  }

  #parameterText(): string {
    const types = this.asType().getParameterTypes();
    const last = types.at(-1);
    if (!this.isVarArgs() || last?.kind !== 'ARRAY') return types.join(',');
    return [...types.slice(0, -1), `${last.getComponentType()}${last.annotationPrefix.trimEnd()}...`].join(
      ',',
    );
  }
}
