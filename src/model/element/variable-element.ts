import type { ConstantValue } from '../constant.js';
import type { Lazy } from '../lazy.js';
import type { TypeMirror } from '../type/type-mirror.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { ExecutableElement } from './executable-element.js';
import type { TypeElement } from './type-element.js';
import { type Universe } from '../universe.js';

/** What is known about a variable. */
export interface VariableInfo extends ElementInfo {
  readonly kind: 'FIELD' | 'ENUM_CONSTANT' | 'PARAMETER';
  readonly enclosing: TypeElement | ExecutableElement;
  readonly type: Lazy<TypeMirror>;
  readonly constant: Lazy<ConstantValue | null>;
  /** The anonymous class of an enum constant that has a body in a source. */
  readonly body?: TypeElement | null;
}

/** A field, an enum constant or a parameter. */
export class VariableElement extends BaseElement<VariableInfo> {
  // Its own copy, as in `TypeElement`.
  readonly #kind: VariableInfo['kind'];

  /** @internal */
  constructor(universe: Universe, info: VariableInfo) {
    super(universe, info);
    this.#kind = info.kind;
  }

  get kind(): 'FIELD' | 'ENUM_CONSTANT' | 'PARAMETER' {
    return this.#kind;
  }

  /** @internal */
  protected get visitMethod(): 'visitVariable' {
    return 'visitVariable';
  }

  getEnclosingElement(): TypeElement | ExecutableElement {
    return this.info.enclosing;
  }

  asType(): TypeMirror {
    return this.info.type.get();
  }

  /** The value of a constant variable (JLS 4.12.4), or null. */
  getConstantValue(): ConstantValue | null {
    return this.info.constant.get();
  }

  /** Whether it is declared as `_`. Only variables inside bodies can be, so this is false in a valid program. */
  isUnnamed(): boolean {
    return this.info.name === '';
  }

  /** @internal */
  override get reference(): string {
    return `${this.info.enclosing.reference}#${this.info.name}`;
  }
}
