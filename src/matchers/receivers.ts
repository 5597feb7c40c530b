import { valueTypeOf } from '../compilation/operands.js';
import { isElement, isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import {
  isDeclaredType,
  isErrorType,
  isExecutableType,
  isTypeMirror,
  type TypeMirror,
} from '../model/type/type-mirror.js';
import type { Receiver } from './matcher.js';

/** Takes the values that pass a guard as they are. */
export function receiverOf<T>(description: string, is: (value: unknown) => value is T): Receiver<T> {
  return {
    description,
    accept: (value) => (is(value) && !isMissing(value) ? value : null),
    advise: adviseOnElement,
  };
}

/** The element of an error type is empty, so nothing that is asked of it means anything. */
function isMissing(value: unknown): boolean {
  return isElement(value) && value.has(Flag.MISSING);
}

function adviseOnElement(value: unknown): string | null {
  if (isMissing(value) || isErrorType(value)) return 'It stands for something that cannot be found.';
  if (typeof value === 'string') return 'Look it up first, with model.element(selector) or model.type(text).';
  return isDeclaredType(value) ? 'For the class of a type, use asElement().' : null;
}

/** A type, or an element that stands for its type. */
export const A_TYPE: Receiver<TypeMirror> = {
  description: 'a type, or a variable or class that has one',
  accept: valueTypeOf,
  advise: (value) =>
    isExecutableElement(value) || isExecutableType(value)
      ? 'For the result of a method, use getReturnType() or toHaveReturnType().'
      : adviseOnElement(value),
};

/** Any element. */
export const AN_ELEMENT: Receiver<Element> = receiverOf('an Element', isElement);

/** Anything that has a kind and can carry annotations. */
export const AN_ELEMENT_OR_TYPE: Receiver<Element | TypeMirror> = receiverOf(
  'an Element or a TypeMirror',
  (value) => isElement(value) || isTypeMirror(value),
);

/** A method or constructor. */
export const AN_EXECUTABLE: Receiver<ExecutableElement> = receiverOf(
  'a method or constructor',
  isExecutableElement,
);

/** A method or constructor, or the type of one, such as `asMemberOf` gives. */
export const A_SIGNATURE: Receiver<ExecutableType> = {
  description: 'a method, a constructor or an ExecutableType',
  accept: (value) => (isExecutableElement(value) ? value.asType() : isExecutableType(value) ? value : null),
  advise: AN_EXECUTABLE.advise,
};

/** A class or interface, or a type of one. */
export const A_CLASS: Receiver<TypeElement> = {
  description: 'a class or interface',
  accept: (value) =>
    isDeclaredType(value) ? value.asElement() : isTypeElement(value) && !isMissing(value) ? value : null,
  advise: adviseOnElement,
};
