import type { Site } from '../../source/source-file.js';
import { constantText, type ConstantKind, type ConstantValue } from '../constant.js';
import type { VariableElement } from '../element/variable-element.js';
import { UnknownAnnotationValueException } from '../exceptions.js';
import { familyOf, ModelObject, type Family } from '../model-object.js';
import type { TypeMirror } from '../type/type-mirror.js';
import type { Universe } from '../universe.js';
import type { AnnotationValueVisitor } from '../visitors/annotation-value-visitors.js';
import { dispatch } from '../visitors/dispatch.js';
import type { AnnotationMirror } from './annotation-mirror.js';

/** What an annotation value holds. */
export type ValueContent =
  | { readonly kind: ConstantKind; readonly value: ConstantValue }
  | { readonly kind: 'TYPE'; readonly value: TypeMirror }
  | { readonly kind: 'ENUM_CONSTANT'; readonly value: VariableElement }
  | { readonly kind: 'ANNOTATION'; readonly value: AnnotationMirror }
  | { readonly kind: 'ARRAY'; readonly value: readonly AnnotationValue[] }
  | typeof ERRONEOUS;

/** A value that could not be worked out. javac shows it as this string. */
export const ERRONEOUS = { kind: 'ERROR', value: '<error>' } as const;

const VISIT_METHODS: Record<ValueContent['kind'], keyof AnnotationValueVisitor<unknown, unknown>> = {
  BOOLEAN: 'visitBoolean',
  BYTE: 'visitByte',
  CHAR: 'visitChar',
  SHORT: 'visitShort',
  INT: 'visitInt',
  LONG: 'visitLong',
  FLOAT: 'visitFloat',
  DOUBLE: 'visitDouble',
  STRING: 'visitString',
  TYPE: 'visitType',
  ENUM_CONSTANT: 'visitEnumConstant',
  ANNOTATION: 'visitAnnotation',
  ARRAY: 'visitArray',
  ERROR: 'visitString',
};

/** The value of an annotation element. */
export class AnnotationValue extends ModelObject {
  readonly #content: ValueContent;
  readonly #site: Site | null;

  /** @internal */
  constructor(universe: Universe, content: ValueContent, site: Site | null) {
    super(universe, universe.newIdentity());
    this.#content = content;
    this.#site = site;
  }

  /** @internal */
  protected get family(): Family {
    return 'AnnotationValue';
  }

  /** @internal */
  get content(): ValueContent {
    return this.#content;
  }

  /** @internal */
  get site(): Site | null {
    return this.#site;
  }

  /** @internal The values of an array; any other value stands for an array of one. */
  get items(): readonly AnnotationValue[] {
    return this.#content.kind === 'ARRAY' ? this.#content.value : [this];
  }

  /** A constant, the type of a class literal, an enum constant, an annotation, or an array of values. */
  getValue(): ValueContent['value'] {
    return this.#content.kind === 'ARRAY' ? Object.freeze(this.#content.value) : this.#content.value;
  }

  /** Calls the visitor's method for this sort of value. */
  accept<R, P = void>(visitor: AnnotationValueVisitor<R, P>, p?: P): R {
    const unknown = (): Error => new UnknownAnnotationValueException(this, p);
    return dispatch(visitor, VISIT_METHODS[this.#content.kind], this.getValue(), p, unknown, this);
  }

  toString(): string {
    const content = this.#content;
    switch (content.kind) {
      case 'TYPE':
        return `${content.value}.class`;
      case 'ARRAY':
        return `{${content.value.join(', ')}}`;
      case 'ENUM_CONSTANT':
      case 'ANNOTATION':
      case 'ERROR':
        return content.value.toString();
      default:
        return constantText(content.value, content.kind, this.universe.level);
    }
  }
}

/** Whether a value is an annotation value. */
export function isAnnotationValue(value: unknown): value is AnnotationValue {
  return familyOf(value) === 'AnnotationValue';
}
