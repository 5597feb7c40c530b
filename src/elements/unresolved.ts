import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import { childrenOf, isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import { errorTypeIn, type TypeMirror } from '../model/type/type-mirror.js';

/** A place in a declaration where something could not be resolved. */
export interface Unresolved {
  /** The innermost element that holds it. */
  readonly element: Element;
  /** The part of that element: `the return type`, `the annotation @Id`. */
  readonly where: string;
  /** The error type; null for an annotation value that is in error. */
  readonly type: TypeMirror | null;
  /** All of this in a sentence. */
  readonly message: string;
}

/** Every error type and erroneous annotation value in an element and the elements inside it. */
export function unresolvedIn(element: Element): Unresolved[] {
  const found: Unresolved[] = [];
  const add = (where: string, type: TypeMirror | null): void => {
    const what = type ? `${type} cannot be resolved` : 'A value is in error';
    found.push({ element, where, type, message: `${what} in ${where} of ${element.reference}` });
  };
  const inType = (where: string, type: TypeMirror): void => {
    const error = errorTypeIn(type);
    if (error) add(where, error);
  };
  const inValue = (where: string, { content }: AnnotationValue): void => {
    if (content.kind === 'ERROR') add(where, null);
    else if (content.kind === 'TYPE') inType(where, content.value);
    else if (content.kind === 'ANNOTATION') inAnnotation(where, content.value);
    else if (content.kind === 'ARRAY') for (const item of content.value) inValue(where, item);
  };
  const inAnnotation = (where: string, mirror: AnnotationMirror): void => {
    inType(where, mirror.getAnnotationType());
    for (const value of mirror.getElementValues().values()) inValue(where, value);
  };

  for (const mirror of element.getAnnotationMirrors())
    inAnnotation(`the annotation @${mirror.typeName}`, mirror);
  for (const [where, type] of typesOf(element)) inType(where, type);
  const defaultValue = isExecutableElement(element) ? element.getDefaultValue() : null;
  if (defaultValue) inValue('the default value', defaultValue);
  return [...found, ...childrenOf(element).flatMap(unresolvedIn)];
}

function typesOf(element: Element): [where: string, type: TypeMirror][] {
  const each = (where: string, types: readonly TypeMirror[]): [string, TypeMirror][] =>
    types.map((type) => [where, type]);
  if (isTypeElement(element)) {
    return [
      ['the superclass', element.getSuperclass()],
      ...each('an interface', element.getInterfaces()),
      ...each('a permitted subclass', element.getPermittedSubclasses()),
    ];
  }
  if (isExecutableElement(element)) {
    return [['the return type', element.getReturnType()], ...each('a thrown type', element.getThrownTypes())];
  }
  return element.kind === 'TYPE_PARAMETER'
    ? each('a bound', element.getBounds())
    : [['the type', element.asType()]];
}
