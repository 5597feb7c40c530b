import { LimitError, LIMITS } from '../../source/limits.js';
import { wrongArgument } from '../arguments.js';
import type { ConstantValue } from '../constant.js';
import { isTypeElement } from '../element/element.js';
import type { TypeElement } from '../element/type-element.js';
import { IllegalArgumentException } from '../exceptions.js';
import { ModelObject } from '../model-object.js';
import type { TypeMirror } from '../type/type-mirror.js';
import type { AnnotationMirror } from './annotation-mirror.js';
import type { AnnotationValue } from './annotation-value.js';
import { annotationsOfType, isInheritedAnnotation } from './meta-annotations.js';

/** An annotation value as plain data. An enum constant is its name, and a class literal its type mirror. */
export type PlainValue = ConstantValue | TypeMirror | PlainAnnotation | readonly PlainValue[];

/** An annotation's values by element name, defaults included. */
export interface PlainAnnotation {
  readonly [element: string]: PlainValue;
}

/** An element or type mirror: something that can carry annotations. */
export abstract class AnnotatedConstruct extends ModelObject {
  /** The annotations directly on it. */
  abstract getAnnotationMirrors(): readonly AnnotationMirror[];

  /** The values of the annotation of a type that is on it or inherited by it, or null. */
  getAnnotation<A = PlainAnnotation>(type: string | TypeElement): A | null {
    const element = annotationTypeFor(this, 'getAnnotation', type);
    const ofType = (mirror: AnnotationMirror): boolean => mirror.getAnnotationType().asElement() === element;
    const [found] = element ? nearest(this, element, (mirrors) => mirrors.filter(ofType)) : [];
    return found ? (plainAnnotation(found) as A) : null;
  }

  /** Like `getAnnotation`, but finds repeated annotations inside their container. */
  getAnnotationsByType<A = PlainAnnotation>(type: string | TypeElement): A[] {
    const element = annotationTypeFor(this, 'getAnnotationsByType', type);
    const found = element ? nearest(this, element, (mirrors) => annotationsOfType(mirrors, element)) : [];
    return found.map((mirror) => plainAnnotation(mirror) as A);
  }
}

// These are no `#` methods, which would cost every element and type a field.
function annotationTypeFor(construct: AnnotatedConstruct, method: string, type: unknown): TypeElement | null {
  if (typeof type !== 'string' && !isTypeElement(type)) {
    throw wrongArgument(method, "an annotation type's canonical name or TypeElement", type);
  }
  const name = typeof type === 'string' ? type : type.getQualifiedName();
  const direct = construct.getAnnotationMirrors().find((mirror) => mirror.typeName === name);
  if (direct) return direct.getAnnotationType().asElement();
  const element = construct.universe.classNamed(name);
  if (element && element.kind !== 'ANNOTATION_TYPE') {
    throw new IllegalArgumentException(`${method}: ${name} is not an annotation type`);
  }
  // Null for `Deprecated` on a deprecated element would pass for an answer.
  const meant =
    !element && construct.getAnnotationMirrors().find((mirror) => mirror.typeName.endsWith(`.${name}`));
  if (meant)
    throw new IllegalArgumentException(`${method} takes a canonical name: ${meant.typeName}, not ${name}`);
  return element;
}

function nearest(
  construct: AnnotatedConstruct,
  type: TypeElement,
  pick: (mirrors: readonly AnnotationMirror[]) => AnnotationMirror[],
): AnnotationMirror[] {
  let found = pick(construct.getAnnotationMirrors());
  if (!isTypeElement(construct) || !isInheritedAnnotation(type)) return found;
  for (let parent = construct.getSuperclass(); !found.length && parent.kind === 'DECLARED';) {
    found = pick(parent.asElement().getAnnotationMirrors());
    parent = parent.asElement().getSuperclass();
  }
  return found;
}

/** An annotation's values, defaults included, as plain data. */
function plainAnnotation(mirror: AnnotationMirror, depth = 0): PlainAnnotation {
  // The defaults of an annotation type that contains itself have no end.
  if (depth > LIMITS.nestingDepth)
    throw new LimitError(
      `@${mirror.typeName} is nested more than ${LIMITS.nestingDepth} levels deep in an annotation's values and defaults`,
    );
  const pairs = [...mirror.valuesWithDefaults()];
  return Object.fromEntries(
    pairs.map(([element, value]) => [element.getSimpleName(), plainValue(value, depth)]),
  );
}

function plainValue({ content }: AnnotationValue, depth: number): PlainValue {
  switch (content.kind) {
    case 'ENUM_CONSTANT':
      return content.value.getSimpleName();
    case 'ANNOTATION':
      return plainAnnotation(content.value, depth + 1);
    case 'ARRAY':
      return content.value.map((item) => plainValue(item, depth));
    default:
      return content.value;
  }
}
