import { programOf } from '../binder/program.js';
import { expectedType, type TypeLike } from '../compilation/operands.js';
import { selectElement, type SelectOptions } from '../compilation/selector.js';
import { contextOf } from '../compilation/type-text.js';
import { wrongArgument } from '../model/arguments.js';
import { isElement, isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import type { ModelObject } from '../model/model-object.js';
import { isDeclaredType, type TypeMirror } from '../model/type/type-mirror.js';
import type { Call } from './matcher.js';
import { requireResolved } from './missing.js';

/** The receiver of a matcher on types or elements, once it has been accepted. */
function receivedBy(call: Call): TypeLike {
  return call.received as TypeLike;
}

/** Checks that a model object is of the receiver's compilation. */
export function ofSameCompilation<T extends ModelObject>(call: Call, object: T): T {
  if (object.universe === receivedBy(call).universe) return object;
  throw new IllegalArgumentException(`${call.name}: ${object} belongs to another compilation`);
}

/** An expected type, with no missing class in it. A class stands for its bare name. */
export function typeOperand(call: Call, value: unknown): TypeMirror {
  return requireResolved(call, expectedType(call.name, receivedBy(call), value));
}

/** An expected type for a `Types` method. A class stands for its `asType()`, as it does as a receiver. */
export function mirrorOperand(call: Call, value: unknown): TypeMirror {
  return typeOperand(call, isTypeElement(value) ? value.asType() : value);
}

/** An expected element: itself, or a selector that is read where the receiver is. */
export function elementOperand(call: Call, value: unknown, prefer?: SelectOptions['prefer']): Element {
  if (isElement(value)) return ofSameCompilation(call, value);
  if (typeof value !== 'string') throw wrongArgument(call.name, 'a selector or an Element', value);
  const received = receivedBy(call);
  return selectElement(programOf(received), value, { context: contextOf(received), prefer });
}

/** An expected method or constructor. */
export function executableOperand(call: Call, value: unknown): ExecutableElement {
  const element = elementOperand(call, value, 'method');
  if (!isExecutableElement(element))
    throw wrongArgument(call.name, "a method, as in 'p.A#run(int)'", element);
  return element;
}

/** An expected class, given by name, as an element or as a type. `role` says what it is for. */
export function classOperand(call: Call, value: unknown, role: string): TypeElement {
  const isUsable = typeof value === 'string' || isTypeElement(value) || isDeclaredType(value);
  const type = isUsable ? typeOperand(call, value) : value;
  if (!isDeclaredType(type)) throw wrongArgument(call.name, role, type);
  if (typeof value === 'string' && type.allTypeArguments.length > 0)
    throw wrongArgument(call.name, `${role}, without type arguments`, value);
  return type.asElement();
}
