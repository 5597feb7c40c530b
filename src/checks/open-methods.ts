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
  for (const owner of reached)
    for (const parent of owner.parents()) if (leavesMethodsOpen(parent)) reached.add(parent);
  return [...reached].flatMap((owner) => answer(ownOpenMethods, owner));
}

/** For each class whose methods are all sound as overriders, the open methods that they override. */
export type Settled = Map<TypeElement, Methods>;

/** What the check of overriding has left for the checks of inheritance to look at. */
export class OpenMethods {
  /** A class that `settled` lacks only costs time. */
  constructor(private readonly settled: Settled) {}

  /**
   * `methodsToImplement`, in another order and less those that a method of the class or above it soundly overrides.
   * If none of these is at fault in the class, then none of the others is.
   */
  of(type: TypeElement): Methods {
    return this.#leftOpen(type) ?? methodsToImplement(type);
  }

  /** Null where an overrider may be at fault, or a raw type may part it from what it overrides (JLS 4.8). */
  #leftOpen(type: TypeElement): Methods | null {
    if (!type.isFromSource) return answer(methodsToImplement, type);
    return this.settled.has(type) ? answer(this.#findLeftOpen, type) : null;
  }

  readonly #findLeftOpen = (type: TypeElement): Methods | null => {
    let inherited: Methods = NONE;
    for (const parent of type.parents().filter(leavesMethodsOpen)) {
      const open = this.#leftOpen(parent);
      if (!open || (parent.isGeneric && hasRawSupertype(type))) return null;
      inherited = union(inherited, open);
    }
    const settled = new Set(this.settled.get(type));
    return union(
      ownOpenMethods(type),
      inherited.filter((method) => !settled.has(method)),
    );
  };
}

function hasRawSupertype({ info }: TypeElement): boolean {
  return !!info.superclass.get()?.isRaw || info.interfaces.get().some((type) => type.isRaw);
}

const leavesMethodsOpen = (type: TypeElement): boolean => type.has(Flag.ABSTRACT) || type.kind === 'ENUM';

function ownOpenMethods(type: TypeElement): Methods {
  return type.info.members.get().some(isOpen) ? distinctMethods(type).filter(isOpen) : NONE;
}
