import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSubclass } from '../../types/ancestry.js';
import { isCastable } from '../../types/casting.js';
import { classesAbove } from '../type-queries.js';
import { inferPatternType } from './inferred-type.js';

/** Whether every instance of a class is one of a permitted subclass. */
function isDivided(element: TypeElement): boolean {
  return (
    element.has(Flag.SEALED) && (element.isInterface || element.has(Flag.ABSTRACT)) && element.kind !== 'ENUM'
  );
}

/** The classes below an abstract sealed one that a value of a type can have; any other class is its own. */
export function leavesOf(top: TypeElement, type: TypeMirror): TypeElement[] {
  const all = new Set([top]);
  for (const element of all) {
    if (!isDivided(element)) continue;
    for (const subclass of element.getPermittedSubclasses().map((one) => one.asElement()))
      if (mayHave(type, subclass)) all.add(subclass);
  }
  return [...all].filter((element) => !isDivided(element));
}

function mayHave(type: TypeMirror, subclass: TypeElement): boolean {
  const instance = subclass.getTypeParameters().length
    ? inferPatternType(subclass, type)
    : subclass.rawType();
  return !!instance && isCastable(type, instance);
}

/** The abstract sealed classes above some types that have a subclass of a class, though not that class itself. */
export function sealedAround(element: TypeElement, types: readonly TypeMirror[]): TypeElement[] {
  if (element.has(Flag.FINAL)) return [];
  return [...new Set(types.flatMap(classesAbove))].filter(
    (other) =>
      isDivided(other) &&
      !isSubclass(element, other) &&
      leavesOf(other, other.rawType()).some((leaf) => isSubclass(leaf, element)),
  );
}
