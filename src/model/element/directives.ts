import { UnknownDirectiveException } from '../exceptions.js';
import type { DirectiveKind, Origin } from '../kinds.js';
import { familyOf, ModelObject, type Family } from '../model-object.js';
import { dispatch } from '../visitors/dispatch.js';
import type { ModuleElement } from './module-element.js';
import type { PackageElement } from './package-element.js';
import type { TypeElement } from './type-element.js';

/** A directive of a module. Narrow it by comparing its `kind`. */
export type Directive =
  RequiresDirective | ExportsDirective | OpensDirective | UsesDirective | ProvidesDirective;

/** A visitor of directives. A method that is left out falls back on `visitUnknown`. */
export interface DirectiveVisitor<R, P = void> {
  visitRequires?(directive: RequiresDirective, p: P): R;
  visitExports?(directive: ExportsDirective, p: P): R;
  visitOpens?(directive: OpensDirective, p: P): R;
  visitUses?(directive: UsesDirective, p: P): R;
  visitProvides?(directive: ProvidesDirective, p: P): R;
  visitUnknown?(directive: Directive, p: P): R;
}

/** Whether a value is a module directive. */
export function isDirective(value: unknown): value is Directive {
  return familyOf(value) === 'Directive';
}

/** What all directives share. `Subject` is what is named right after the keyword. */
abstract class BaseDirective<
  Subject extends ModuleElement | PackageElement | TypeElement,
  Rest,
> extends ModelObject {
  readonly #subject: Subject;
  readonly #rest: Rest;
  readonly #origin: Origin;

  /** @internal */
  constructor(subject: Subject, rest: Rest, origin: Origin = 'EXPLICIT') {
    super(subject.universe, subject.universe.newIdentity());
    this.#subject = subject;
    this.#rest = rest;
    this.#origin = origin;
  }

  /** The same as `getKind()`. Comparing it narrows a `Directive` in TypeScript. */
  abstract get kind(): DirectiveKind;

  /** @internal */
  protected get family(): Family {
    return 'Directive';
  }

  /** @internal */
  get subject(): Subject {
    return this.#subject;
  }

  /** @internal */
  protected get rest(): Rest {
    return this.#rest;
  }

  /** @internal */
  get origin(): Origin {
    return this.#origin;
  }

  /** The kind of this directive. */
  getKind(): this['kind'] {
    return this.kind;
  }

  /** Calls the visitor's method for this kind of directive. */
  accept<R, P = void>(visitor: DirectiveVisitor<R, P>, p?: P): R {
    const self = this as ModelObject as Directive;
    const method = `visit${this.kind[0]}${this.kind.slice(1).toLowerCase()}`;
    return dispatch(visitor, method, self, p, () => new UnknownDirectiveException(self, p), self);
  }

  /** The directive as it is written, without the semicolon. */
  toString(): string {
    return `${this.kind.toLowerCase()} ${this.#subject}`;
  }
}

/** `requires` */
export class RequiresDirective extends BaseDirective<
  ModuleElement,
  { isStatic: boolean; isTransitive: boolean }
> {
  get kind(): 'REQUIRES' {
    return 'REQUIRES';
  }

  /** The module that is required. */
  getDependency(): ModuleElement {
    return this.subject;
  }

  /** Whether it is needed at compile time only. */
  isStatic(): boolean {
    return this.rest.isStatic;
  }

  /** Whether modules that require this one read it too. */
  isTransitive(): boolean {
    return this.rest.isTransitive;
  }

  override toString(): string {
    return `requires ${this.isStatic() ? 'static ' : ''}${this.isTransitive() ? 'transitive ' : ''}${this.subject}`;
  }
}

/** What `exports` and `opens` share. */
abstract class PackageDirective extends BaseDirective<PackageElement, readonly ModuleElement[]> {
  /** The package. */
  getPackage(): PackageElement {
    return this.subject;
  }

  /** The modules after `to`; null if it is for every module. */
  getTargetModules(): readonly ModuleElement[] | null {
    return this.rest.length ? Object.freeze(this.rest) : null;
  }

  override toString(): string {
    return super.toString() + (this.rest.length ? ` to ${this.rest.join(', ')}` : '');
  }
}

/** `exports` */
export class ExportsDirective extends PackageDirective {
  get kind(): 'EXPORTS' {
    return 'EXPORTS';
  }
}

/** `opens` */
export class OpensDirective extends PackageDirective {
  get kind(): 'OPENS' {
    return 'OPENS';
  }
}

/** `uses` */
export class UsesDirective extends BaseDirective<TypeElement, null> {
  get kind(): 'USES' {
    return 'USES';
  }

  /** The service that is used. */
  getService(): TypeElement {
    return this.subject;
  }
}

/** `provides` */
export class ProvidesDirective extends BaseDirective<TypeElement, readonly TypeElement[]> {
  get kind(): 'PROVIDES' {
    return 'PROVIDES';
  }

  /** The service that is provided. */
  getService(): TypeElement {
    return this.subject;
  }

  /** The classes after `with`. */
  getImplementations(): readonly TypeElement[] {
    return Object.freeze(this.rest);
  }

  override toString(): string {
    return `${super.toString()} with ${this.rest.join(', ')}`;
  }
}
