import type { AnnotationValue } from './annotation/annotation-value.js';
import type { Directive } from './element/directives.js';
import type { Element } from './element/element.js';
import type { TypeMirror } from './type/type-mirror.js';

/** Thrown where the Java method throws it. */
export class IllegalArgumentException extends Error {
  override readonly name = 'IllegalArgumentException';
}

/** Thrown for a null argument. It is a `TypeError`, like every other wrong argument. */
export class NullPointerException extends TypeError {
  override readonly name = 'NullPointerException';
}

/** Thrown by a visitor that meets a kind of thing that it has no method for. */
export abstract class UnknownEntityException<Entity> extends Error {
  readonly #argument: unknown;
  readonly #entity: Entity;

  constructor(what: string, entity: Entity, argument: unknown) {
    super(`Unknown ${what}: ${String(entity)}`);
    this.#entity = entity;
    this.#argument = argument;
  }

  /** The visitor's additional argument. */
  getArgument(): unknown {
    return this.#argument;
  }

  protected get entity(): Entity {
    return this.#entity;
  }
}

/** Thrown by an element visitor. */
export class UnknownElementException extends UnknownEntityException<Element> {
  override readonly name = 'UnknownElementException';

  constructor(element: Element, argument?: unknown) {
    super(`element ${element.getKind()}`, element, argument);
  }

  /** The element that was visited. */
  getUnknownElement(): Element {
    return this.entity;
  }
}

/** Thrown by a type visitor. */
export class UnknownTypeException extends UnknownEntityException<TypeMirror> {
  override readonly name = 'UnknownTypeException';

  constructor(type: TypeMirror, argument?: unknown) {
    super(`type ${type.getKind()}`, type, argument);
  }

  /** The type that was visited. */
  getUnknownType(): TypeMirror {
    return this.entity;
  }
}

/** Thrown by an annotation-value visitor. */
export class UnknownAnnotationValueException extends UnknownEntityException<AnnotationValue> {
  override readonly name = 'UnknownAnnotationValueException';

  constructor(value: AnnotationValue, argument?: unknown) {
    super('annotation value', value, argument);
  }

  /** The value that was visited. */
  getUnknownAnnotationValue(): AnnotationValue {
    return this.entity;
  }
}

/** Thrown by a directive visitor. */
export class UnknownDirectiveException extends UnknownEntityException<Directive> {
  override readonly name = 'UnknownDirectiveException';

  constructor(directive: Directive, argument?: unknown) {
    super('directive', directive, argument);
  }

  /** The directive that was visited. */
  getUnknownDirective(): Directive {
    return this.entity;
  }
}
