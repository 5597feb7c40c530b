import type { Site } from '../../source/source-file.js';
import { AnnotatedConstruct } from '../annotation/annotated-construct.js';
import type { AnnotationMirror } from '../annotation/annotation-mirror.js';
import { UnknownElementException } from '../exceptions.js';
import { modifiersOf } from '../flags.js';
import type { ElementKind, Modifier } from '../kinds.js';
import { NONE, type Lazy } from '../lazy.js';
import type { Family } from '../model-object.js';
import type { TypeMirror } from '../type/type-mirror.js';
import type { Universe } from '../universe.js';
import { dispatch } from '../visitors/dispatch.js';
import type { ElementVisitor } from '../visitors/element-visitors.js';
import type { Element } from './element.js';

/** What the binder or the class-file reader knows about any element. */
export interface ElementInfo {
  readonly name: string;
  readonly flags: number;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
  /** Its name in a source; for an implicit element, the name of what implies it. */
  readonly site: Site | null;
  /** The doc comment with its delimiters. */
  readonly doc: string | null;
}

/** What all elements share. */
export abstract class BaseElement<Info extends ElementInfo = ElementInfo> extends AnnotatedConstruct {
  readonly #info: Info;
  readonly #flags: number;

  /** @internal */
  constructor(universe: Universe, info: Info) {
    super(universe, universe.newIdentity());
    this.#info = info;
    this.#flags = info.flags;
  }

  /** The same as `getKind()`. Comparing it narrows an `Element` in TypeScript. */
  abstract get kind(): ElementKind;

  /** The type that it declares or has. */
  abstract asType(): TypeMirror;

  /** The element that it is declared in; null for a module. */
  abstract getEnclosingElement(): Element | null;

  /** @internal */
  protected abstract get visitMethod(): keyof ElementVisitor<unknown, unknown>;

  /** @internal */
  protected get family(): Family {
    return 'Element';
  }

  /** @internal */
  get info(): Info {
    return this.#info;
  }

  /** @internal Whether a source declares or implies it, rather than a class file. */
  get isFromSource(): boolean {
    return this.#info.site !== null;
  }

  /** @internal Whether it has any of the flags. */
  has(flags: number): boolean {
    return (this.#flags & flags) !== 0;
  }

  /** The kind of this element. */
  getKind(): this['kind'] {
    return this.kind;
  }

  /** Its name, unqualified; `<init>` for a constructor. */
  getSimpleName(): string {
    return this.#info.name;
  }

  /** Its modifiers, implicit ones included. */
  getModifiers(): ReadonlySet<Modifier> {
    return new Set(modifiersOf(this.#info.flags));
  }

  /** The annotations directly on it. Repeated ones come in their container. */
  getAnnotationMirrors(): readonly AnnotationMirror[] {
    return Object.freeze(this.#info.annotations.get());
  }

  /** The members of a class, the classes of a package or the packages of a module; else nothing. */
  getEnclosedElements(): readonly Element[] {
    return NONE;
  }

  /** Calls the visitor's method for this sort of element. */
  accept<R, P = void>(visitor: ElementVisitor<R, P>, p?: P): R {
    const self = this as BaseElement as Element;
    return dispatch(visitor, this.visitMethod, self, p, () => new UnknownElementException(self, p), self);
  }

  toString(): string {
    return this.#info.name;
  }

  /** @internal A name that tells it from every other element, in the form of a selector. */
  get reference(): string {
    return this.toString();
  }

  /** @internal */
  protected override get summary(): string {
    return `${this.kind} ${this.reference}`;
  }
}
