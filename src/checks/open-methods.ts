import { distinctMethods } from '../elements/duplicates.js';
import { answer } from '../model/element/answers.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import { union } from '../source/union.js';

type Methods = readonly ExecutableElement[];

/** Whether a member is an abstract or default method. */
export const isOpen = (member: Element): boolean => member.has(Flag.ABSTRACT | Flag.DEFAULT);

/** The abstract and default methods of a class and above it. A concrete superclass has answered for its own. */
export function methodsToImplement(type: TypeElement): Methods {
  if (!type.parents().some(leavesMethodsOpen)) return ownOpenMethods(type);
  const reached = new Set([type]);
  const methods: ExecutableElement[] = [];
  for (const owner of reached) {
    for (const parent of owner.parents()) if (leavesMethodsOpen(parent)) reached.add(parent);
    const own = answer(ownOpenMethods, owner);
    for (let i = 0; i < own.length; i++) methods.push(own[i]!);
  }
  return methods;
}

/** Notes that no method of a class has a fault as an overrider, and which open methods they override. */
export function noteSoundOverrides(type: TypeElement, overridden: Methods): void {
  type.answers().set(noteSoundOverrides, overridden);
}

/**
 * `methodsToImplement`, in another order and less those that a method of the class or above it soundly overrides.
 * If none of these is at fault in the class, then none of the others is.
 */
export function methodsLeftOpen(type: TypeElement): Methods {
  return answer(findLeftOpen, type) ?? methodsToImplement(type);
}

/** Null where an overrider is at fault, or a raw type may part it from what it overrides (JLS 4.8). */
function findLeftOpen(type: TypeElement): Methods | null {
  if (!type.info.site) return methodsToImplement(type);
  const overridden = type.answers().get(noteSoundOverrides) as Methods | undefined;
  if (!overridden) return null;
  const parents = type.parents();
  let inherited: Methods = NONE;
  for (let i = 0; i < parents.length; i++) {
    if (!leavesMethodsOpen(parents[i]!)) continue;
    const open = answer(findLeftOpen, parents[i]!);
    if (!open || (parents[i]!.isGeneric && hasRawSupertype(type))) return null;
    inherited = union(inherited, open);
  }
  const settled = new Set(overridden);
  return union(
    ownOpenMethods(type),
    settled.size > 0 ? inherited.filter((method) => !settled.has(method)) : inherited,
  );
}

function hasRawSupertype({ info }: TypeElement): boolean {
  return !!info.superclass.get()?.isRaw || info.interfaces.get().some((type) => type.isRaw);
}

const leavesMethodsOpen = (type: TypeElement): boolean => type.has(Flag.ABSTRACT) || type.kind === 'ENUM';

function ownOpenMethods(type: TypeElement): Methods {
  return type.info.members.get().some(isOpen) ? distinctMethods(type).filter(isOpen) : NONE;
}
