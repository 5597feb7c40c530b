import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { accessRank, Flag } from '../model/flags.js';
import { isSubclass, superclassOf } from '../types/ancestry.js';
import { memberType } from '../types/member-type.js';
import { isSubsignature } from '../types/signatures.js';

/**
 * The instance methods of a class that its package can call, less those that a later one replaces. As in auto-common,
 * this is not quite membership (JLS 8.4.8): an interface has nothing of `Object`, and one of two alike methods.
 */
export function localAndInheritedMethods(type: TypeElement): ExecutableElement[] {
  const all = supertypesFirst(type)
    .flatMap((owner) => owner.methods())
    .filter((method) => !method.has(Flag.STATIC) && isVisibleFrom(method, type));
  const laterByName = new Map<string, ExecutableElement[]>();
  const isKept = (method: ExecutableElement): boolean => {
    const later = laterByName.get(method.getSimpleName()) ?? [];
    const isReplaced = later.findLast((other) => replaces(other, method, type)) !== undefined;
    later.push(method);
    laterByName.set(method.getSimpleName(), later);
    return !isReplaced;
  };
  return all.reverse().filter(isKept).reverse();
}

/** Each class after its interfaces and then its superclass. A loop, since a chain may be longer than the stack. */
function supertypesFirst(type: TypeElement): TypeElement[] {
  const done = new Set<TypeElement>();
  const stack = [type];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parents = [...top.parents().filter((parent) => parent.isInterface), superclassOf(top)];
    const next = parents.find((parent) => parent && !done.has(parent));
    if (next) stack.push(next);
    else done.add(stack.pop()!);
  }
  return [...done];
}

function isVisibleFrom(method: ExecutableElement, type: TypeElement): boolean {
  if (method.has(Flag.PUBLIC | Flag.PROTECTED)) return true;
  return !method.has(Flag.PRIVATE) && method.getEnclosingElement().package === type.package;
}

function replaces(later: ExecutableElement, method: ExecutableElement, type: TypeElement): boolean {
  const [below, above] = [later.getEnclosingElement(), method.getEnclosingElement()];
  if (
    below === above ||
    accessRank(later.info.flags) < accessRank(method.info.flags) ||
    !isVisibleFrom(method, below)
  )
    return false;
  if (!isSubsignature(memberType(type.asType(), later), memberType(type.asType(), method))) return false;
  return type.isInterface || (above.isInterface && !later.has(Flag.ABSTRACT)) || isSubclass(below, above);
}
