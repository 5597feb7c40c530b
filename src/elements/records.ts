import { isExecutableElement } from '../model/element/element.js';
import { CONSTRUCTOR_NAME, type ExecutableElement } from '../model/element/executable-element.js';
import type { RecordComponentElement } from '../model/element/record-component-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { erasure } from '../types/erasure.js';

/** Whether a constructor takes exactly the components of its record (JLS 8.10.4). */
export function isCanonicalConstructor(executable: ExecutableElement): boolean {
  const record = executable.getEnclosingElement();
  if (executable.kind !== 'CONSTRUCTOR' || record.kind !== 'RECORD') return false;
  const components = record.getRecordComponents();
  const parameters = executable.asType().getParameterTypes();
  return (
    parameters.length === components.length &&
    parameters.every((type, i) => erasure(type).identity === erasure(components[i]!.asType()).identity)
  );
}

/** The record component of which a method is the accessor, or null. */
export function recordComponentFor(accessor: ExecutableElement): RecordComponentElement | null {
  const components = accessor.getEnclosingElement().getRecordComponents();
  return components.find((component) => component.getAccessor() === accessor) ?? null;
}

/** The canonical constructor of a record; null for any other class. */
export function canonicalConstructorOf(record: TypeElement): ExecutableElement | null {
  const constructors = record.membersNamed(CONSTRUCTOR_NAME).filter(isExecutableElement);
  return constructors.find(isCanonicalConstructor) ?? null;
}
