import type { Universe } from './universe.js';

/** The families of object that the model hands out. */
export type Family = 'Element' | 'TypeMirror' | 'AnnotationMirror' | 'AnnotationValue' | 'Directive';

// Registered symbols, since two copies of this package can meet.
const FAMILY = Symbol.for('expect-java.family');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The family of a model object; undefined for any other value. */
export function familyOf(value: unknown): Family | undefined {
  return typeof value === 'object' && value !== null ? (value as { [FAMILY]?: Family })[FAMILY] : undefined;
}

/**
 * What all model objects share. A test runner sees their identity and none of the graph behind it. For a diff, Jest
 * copies all that it can reach through properties and getters, so what leads from one of them to many elements must be
 * a method, a `Lazy` or a private field.
 */
export abstract class ModelObject {
  /** Equal for the same element or type of one compilation, and for nothing else. Its form may change. */
  declare readonly identity: string;
  readonly #universe: Universe;

  /** @internal */
  constructor(universe: Universe, identity: string) {
    this.identity = identity;
    this.#universe = universe;
  }

  /** @internal */
  get universe(): Universe {
    return this.#universe;
  }

  /** @internal */
  protected abstract get family(): Family;

  /** @internal */
  get [FAMILY](): Family {
    return this.family;
  }

  /** @internal Runners compare it, and so tell a class from its type. Vitest copies no object that has one. */
  get [Symbol.toStringTag](): Family {
    return this.family;
  }

  /** javac's text for it. */
  abstract toString(): string;

  /** Whether the other is the same element or type, of the same compilation. Type annotations do not count. */
  equals(other: unknown): boolean {
    return familyOf(other) === this.family && (other as ModelObject).identity === this.identity;
  }

  /** The same for objects that are `equals`. */
  hashCode(): number {
    let hash = 0;
    for (let i = 0; i < this.identity.length; i++)
      hash = (Math.imul(hash, 31) + this.identity.charCodeAt(i)) | 0;
    return hash;
  }

  /** A line that says what it is, for diffs, logs and JSON. */
  toJSON(): string {
    return this.summary;
  }

  /** @internal A getter, since Jest calls `toJSON` on a copy that has the values of getters but no private fields. */
  protected get summary(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `[${this.toJSON()}]`;
  }
}
