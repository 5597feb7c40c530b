import { AnnotatedConstruct } from '../annotation/annotated-construct.js';
import type { AnnotationMirror } from '../annotation/annotation-mirror.js';
import type { Element } from '../element/element.js';
import { UnknownTypeException } from '../exceptions.js';
import type { TypeKind } from '../kinds.js';
import { NONE, type Lazy } from '../lazy.js';
import type { Family } from '../model-object.js';
import type { Universe } from '../universe.js';
import { dispatch } from '../visitors/dispatch.js';
import type { TypeVisitor } from '../visitors/type-visitors.js';
import type { PrimitiveType } from './simple-types.js';
import type { TypeMirror } from './type-mirror.js';

/** What belongs to one mention of a type rather than to the type. */
export interface TypeUse {
  /** The declaration in which it is written; type text about it is resolved there. */
  readonly writtenIn: Element | null;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
}

/** What all type mirrors share. */
export abstract class BaseType extends AnnotatedConstruct {
  readonly #use: TypeUse | null;

  /** @internal */
  constructor(universe: Universe, identity: string, use: TypeUse | null) {
    super(universe, identity);
    this.#use = use;
  }

  /** The same as `getKind()`. Comparing it narrows a `TypeMirror` in TypeScript. */
  abstract get kind(): TypeKind;

  /** @internal */
  protected abstract get visitMethod(): keyof TypeVisitor<unknown, unknown>;

  /** @internal */
  protected get family(): Family {
    return 'TypeMirror';
  }

  /** @internal */
  get use(): TypeUse | null {
    return this.#use;
  }

  /** @internal How deep its type arguments, components and wildcard bounds go. */
  get depth(): number {
    return 0;
  }

  /** The kind of this type. */
  getKind(): this['kind'] {
    return this.kind;
  }

  /** `getKind().isPrimitive()` */
  isPrimitive(): this is PrimitiveType {
    return false;
  }

  /** The type annotations on this mention of the type. */
  getAnnotationMirrors(): readonly AnnotationMirror[] {
    return Object.freeze(this.#use?.annotations.get() ?? NONE);
  }

  /** Calls the visitor's method for this sort of type. */
  accept<R, P = void>(visitor: TypeVisitor<R, P>, p?: P): R {
    const self = this as BaseType as TypeMirror;
    return dispatch(visitor, this.visitMethod, self, p, () => new UnknownTypeException(self, p), self);
  }

  /** @internal */
  protected override get summary(): string {
    return `${this.kind} ${this.toString()}`;
  }

  /** @internal Its annotations as they stand before a name. */
  get annotationPrefix(): string {
    return this.#use ? this.getAnnotationMirrors().reduce((text, mirror) => `${text}${mirror} `, '') : '';
  }
}
