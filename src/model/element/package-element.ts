import type { JavaFileObject } from '../file-object.js';
import type { Lazy } from '../lazy.js';
import { NoType } from '../type/simple-types.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { ModuleElement } from './module-element.js';
import type { TypeElement } from './type-element.js';

/** What is known about a package. `name` is qualified. */
export interface PackageInfo extends ElementInfo {
  readonly module: Lazy<ModuleElement | null>;
  readonly classes: Lazy<readonly TypeElement[]>;
  /** Its `package-info`. */
  readonly file: JavaFileObject | null;
}

/** A package. */
export class PackageElement extends BaseElement<PackageInfo> {
  #type: NoType | undefined;

  get kind(): 'PACKAGE' {
    return 'PACKAGE';
  }

  /** @internal */
  protected get visitMethod(): 'visitPackage' {
    return 'visitPackage';
  }

  /** Its whole name; empty for the unnamed package. */
  getQualifiedName(): string {
    return this.info.name;
  }

  override getSimpleName(): string {
    return this.info.name.slice(this.info.name.lastIndexOf('.') + 1);
  }

  /** Whether it is the unnamed package. */
  isUnnamed(): boolean {
    return this.info.name === '';
  }

  /** Its module; null for a release of Java that has none. */
  getEnclosingElement(): ModuleElement | null {
    return this.info.module.get();
  }

  /** Its top-level classes and interfaces. */
  override getEnclosedElements(): readonly TypeElement[] {
    return Object.freeze(this.info.classes.get());
  }

  asType(): NoType {
    return (this.#type ??= new NoType(this.universe, 'PACKAGE', this.info.name));
  }

  override toString(): string {
    return this.info.name || 'unnamed package';
  }
}
