import { familyOf } from '../model-object.js';
import type { ExecutableElement } from './executable-element.js';
import type { ModuleElement } from './module-element.js';
import type { PackageElement } from './package-element.js';
import type { RecordComponentElement } from './record-component-element.js';
import type { TypeElement } from './type-element.js';
import type { TypeParameterElement } from './type-parameter-element.js';
import type { VariableElement } from './variable-element.js';

/** Any element. Narrow it with a type guard or by comparing its `kind`. */
export type Element =
  | ModuleElement
  | PackageElement
  | TypeElement
  | VariableElement
  | ExecutableElement
  | TypeParameterElement
  | RecordComponentElement;

/** An element that has a qualified name. */
export type QualifiedNameable = ModuleElement | PackageElement | TypeElement;

/** Whether a value is an element. */
export function isElement(value: unknown): value is Element {
  return familyOf(value) === 'Element';
}

function guard<E extends Element>(...kinds: E['kind'][]): (value: unknown) => value is E {
  const all = new Set<string>(kinds);
  return (value): value is E => familyOf(value) === 'Element' && all.has((value as Element).kind);
}

/** Whether a value is a class, interface, enum, record or annotation type. */
export const isTypeElement = guard<TypeElement>('CLASS', 'INTERFACE', 'ENUM', 'RECORD', 'ANNOTATION_TYPE');
/** Whether a value is a method or constructor. */
export const isExecutableElement = guard<ExecutableElement>('METHOD', 'CONSTRUCTOR');
/** Whether a value is a field, enum constant or parameter. */
export const isVariableElement = guard<VariableElement>('FIELD', 'ENUM_CONSTANT', 'PARAMETER');
/** Whether a value is a type parameter. */
export const isTypeParameterElement = guard<TypeParameterElement>('TYPE_PARAMETER');
/** Whether a value is a record component. */
export const isRecordComponentElement = guard<RecordComponentElement>('RECORD_COMPONENT');
/** Whether a value is a package. */
export const isPackageElement = guard<PackageElement>('PACKAGE');
/** Whether a value is a module. */
export const isModuleElement = guard<ModuleElement>('MODULE');

/** The element itself if it is a class, or else the nearest class around it. */
export function classOf(element: Element): TypeElement | null {
  let current: Element | null = element;
  while (current && !isTypeElement(current)) current = current.getEnclosingElement();
  return current;
}

/** The package that an element is or is in; null for a module. */
export function packageOf(element: Element): PackageElement | null {
  return element.kind === 'PACKAGE' ? element : (classOf(element)?.package ?? null);
}

/** The top-level class that a class is or is in. */
export function outermostClassOf(element: TypeElement): TypeElement {
  while (element.outerClass) element = element.outerClass;
  return element;
}

/** The elements that are declared as part of one: type parameters, then parameters or members. */
export function childrenOf(element: Element): readonly Element[] {
  if (isTypeElement(element)) return [...element.getTypeParameters(), ...element.getEnclosedElements()];
  return isExecutableElement(element) ? [...element.getTypeParameters(), ...element.getParameters()] : [];
}
