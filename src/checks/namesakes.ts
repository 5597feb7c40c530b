import { programOf } from '../binder/program.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { ancestorsOf } from '../types/ancestry.js';

/** The methods that a class declares, all or of one name, less those that were reported as duplicates. */
export function soundMethods(type: TypeElement, name?: string): ExecutableElement[] {
  const duplicates = programOf(type).unitOf(type)?.bindings.duplicates;
  const methods = type.methods(name);
  return duplicates?.size ? methods.filter((method) => !duplicates.has(method)) : methods;
}

/** The methods of a name in all the supertypes of a class, nearest first. */
export function inheritedNamesakes(type: TypeElement, name: string): ExecutableElement[] {
  return ancestorsOf(type)
    .slice(1)
    .flatMap((ancestor) => soundMethods(ancestor, name));
}

/** The direct supertypes of a class that cannot be found. */
export function missingSupertypesOf(type: TypeElement): TypeMirror[] {
  return [type.getSuperclass(), ...type.getInterfaces()].filter(({ kind }) => kind === 'ERROR');
}

/** Whether a supertype of a class, however far up, is missing. What it inherits is then unknown. */
export function isIncomplete(type: TypeElement): boolean {
  return ancestorsOf(type).some((ancestor) => missingSupertypesOf(ancestor).length > 0);
}
