import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Constant } from '../constants/conversions.js';

/** A variable that code declares, as far as the binder needs to know it. */
export interface Local {
  readonly kind: 'LOCAL';
  readonly name: string;
  readonly type: TypeMirror;
  /** Its value, if it is a constant variable (JLS 4.12.4). */
  readonly constant: Constant | null;
}

/** The variables and classes in scope at one place of a method or initializer, latest first. */
export class Locals {
  /** All names ever declared on this chain or a branch of it, which spares most lookups the walk. */
  readonly #names: Set<string>;

  constructor(
    private readonly name: string,
    private readonly declared: Local | TypeElement,
    private readonly earlier: Locals | null,
  ) {
    this.#names = (earlier ? earlier.#names : new Set<string>()).add(name);
  }

  /** The local variable of a name. */
  static variable(locals: Locals | null, name: string): Local | null {
    if (!locals || !locals.#names.has(name)) return null;
    for (let link: Locals | null = locals; link; link = link.earlier)
      if (link.name === name && link.declared.kind === 'LOCAL') return link.declared;
    return null;
  }

  /** The local class of a name. */
  static class(locals: Locals | null, name: string): TypeElement | null {
    if (!locals || !locals.#names.has(name)) return null;
    for (let link: Locals | null = locals; link; link = link.earlier)
      if (link.name === name && link.declared.kind !== 'LOCAL') return link.declared;
    return null;
  }
}
