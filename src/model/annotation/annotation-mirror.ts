import type { Site } from '../../source/source-file.js';
import type { ExecutableElement } from '../element/executable-element.js';
import type { Origin } from '../kinds.js';
import type { Lazy } from '../lazy.js';
import { familyOf, ModelObject, type Family } from '../model-object.js';
import type { ClassType } from '../type/declared-type.js';
import type { AnnotationValue } from './annotation-value.js';

/** The values of an annotation, by element. */
export type ElementValues = ReadonlyMap<ExecutableElement, AnnotationValue>;

/** What is known about an annotation. */
export interface AnnotationMirrorInfo {
  readonly type: ClassType;
  readonly values: Lazy<ElementValues>;
  /** If its type is missing, and so there are no `values`: what the source gives, by name. */
  readonly writtenValues?: Lazy<ReadonlyMap<string, AnnotationValue>>;
  readonly site: Site | null;
  /** `MANDATED` for the container of repeated annotations. */
  readonly origin: Origin;
}

/** One annotation on a declaration or type. */
export class AnnotationMirror extends ModelObject {
  readonly #info: AnnotationMirrorInfo;

  /** @internal */
  constructor(info: AnnotationMirrorInfo) {
    super(info.type.universe, info.type.universe.newIdentity());
    this.#info = info;
  }

  /** @internal */
  protected get family(): Family {
    return 'AnnotationMirror';
  }

  /** @internal */
  get info(): AnnotationMirrorInfo {
    return this.#info;
  }

  /** Its type; an error type if that cannot be found. */
  getAnnotationType(): ClassType {
    return this.#info.type;
  }

  /** The values that are written out, in their order. Defaults are not among them. */
  getElementValues(): ElementValues {
    return new Map(this.#info.values.get());
  }

  toString(): string {
    const pairs = [...this.#info.values.get()].map(
      ([element, value]) => [element.getSimpleName(), value] as const,
    );
    if (pairs.length === 0) return `@${this.#info.type}`;
    const isSingleValue = pairs.length === 1 && pairs[0]![0] === 'value';
    const text = pairs.map(([name, value]) => (isSingleValue ? value : `${name}=${value}`)).join(', ');
    return `@${this.#info.type}(${text})`;
  }

  /** @internal The canonical name of its type. */
  get typeName(): string {
    return this.#info.type.asElement().getQualifiedName();
  }

  /** @internal The value that is written out for an element. */
  explicitValue(name: string): AnnotationValue | null {
    for (const [element, value] of this.#info.values.get())
      if (element.getSimpleName() === name) return value;
    return null;
  }

  /** @internal The values that are written out, and then the defaults of the other elements. */
  valuesWithDefaults(): ElementValues {
    const values = new Map(this.#info.values.get());
    for (const element of this.#info.type.asElement().methods()) {
      const fallback = values.has(element) ? null : element.getDefaultValue();
      if (fallback) values.set(element, fallback);
    }
    return values;
  }
}

/** Whether a value is an annotation mirror. */
export function isAnnotationMirror(value: unknown): value is AnnotationMirror {
  return familyOf(value) === 'AnnotationMirror';
}
