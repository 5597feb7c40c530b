import { programOf } from '../binder/program.js';
import { wrongArgument } from '../model/arguments.js';
import { isElement, isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { isTypeMirror, type TypeMirror } from '../model/type/type-mirror.js';
import { contextOf, resolveTypeText } from './type-text.js';

/** A type, or an element that stands for its type: a variable, class, type parameter or record component. */
export type TypeLike = TypeMirror | Element;

const NOT_OF_VALUES = ['EXECUTABLE', 'PACKAGE', 'MODULE'];

/** The type of a value, as a mirror or an element gives it; null for a method, a package and anything else. */
export function valueTypeOf(value: unknown): TypeMirror | null {
  const type = isElement(value) && !isExecutableElement(value) ? value.asType() : value;
  return isTypeMirror(type) && !NOT_OF_VALUES.includes(type.kind) ? type : null;
}

/** The type that is asked about, for the function `where`. */
export function subjectType(where: string, subject: unknown): TypeMirror {
  const type = valueTypeOf(subject);
  if (!type) throw wrongArgument(where, 'a type, or a variable or class that has one', subject);
  return type;
}

/** The type that a subject is compared with. Text is resolved where the subject is; a class stands for its bare name. */
export function expectedType(where: string, subject: TypeLike, expected: unknown): TypeMirror {
  if (typeof expected === 'string') return resolveTypeText(programOf(subject), expected, contextOf(subject));
  const type = isTypeElement(expected) ? expected.rawType() : valueTypeOf(expected);
  if (!type) throw wrongArgument(where, 'type text or a TypeMirror to compare with', expected);
  if (type.universe !== subject.universe)
    throw new IllegalArgumentException(`${where}: ${type} belongs to another compilation`);
  return type;
}
