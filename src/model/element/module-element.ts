import type { JavaFileObject } from '../file-object.js';
import { Flag } from '../flags.js';
import { LAZY_NONE, NONE, type Lazy } from '../lazy.js';
import { NoType } from '../type/simple-types.js';
import type { Universe } from '../universe.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { Directive } from './directives.js';
import type { PackageElement } from './package-element.js';

/** What is known about a module. `name` is qualified. */
export interface ModuleElementInfo extends ElementInfo {
  readonly directives: Lazy<readonly Directive[]>;
  readonly packages: Lazy<readonly PackageElement[]>;
  /** Its `module-info`. */
  readonly file: JavaFileObject | null;
  /** The modules that it exports a package to. Known without its directives, which are costly to complete. */
  audienceOf(packageName: string): 'all' | readonly string[];
  /** Whether it exports a package to every module. */
  readonly exportsApi: boolean;
  /** What it requires, likewise. */
  readonly requires: readonly { readonly name: string; readonly isTransitive: boolean }[];
}

/** A module. */
export class ModuleElement extends BaseElement<ModuleElementInfo> {
  #type: NoType | undefined;

  get kind(): 'MODULE' {
    return 'MODULE';
  }

  /** @internal */
  protected get visitMethod(): 'visitModule' {
    return 'visitModule';
  }

  /** Its whole name; empty for the unnamed module. */
  getQualifiedName(): string {
    return this.info.name;
  }

  override getSimpleName(): string {
    return this.info.name.slice(this.info.name.lastIndexOf('.') + 1);
  }

  /** Whether it is the unnamed module. */
  isUnnamed(): boolean {
    return this.info.name === '';
  }

  /** Whether it is declared `open`. */
  isOpen(): boolean {
    return this.has(Flag.OPEN);
  }

  /** Its directives, the implicit `requires java.base` included. */
  getDirectives(): readonly Directive[] {
    return Object.freeze(this.info.directives.get());
  }

  getEnclosingElement(): null {
    return null;
  }

  /** Its packages. */
  override getEnclosedElements(): readonly PackageElement[] {
    return Object.freeze(this.info.packages.get());
  }

  asType(): NoType {
    return (this.#type ??= new NoType(this.universe, 'MODULE', this.info.name));
  }

  override toString(): string {
    return this.info.name || 'unnamed module';
  }
}

/** An empty module that stands for one that is named but cannot be found. */
export function missingModule(universe: Universe, name: string): ModuleElement {
  return new ModuleElement(universe, {
    name,
    flags: Flag.MISSING,
    annotations: LAZY_NONE,
    site: null,
    doc: null,
    file: null,
    directives: LAZY_NONE,
    packages: LAZY_NONE,
    requires: NONE,
    exportsApi: false,
    audienceOf: () => NONE,
  });
}
