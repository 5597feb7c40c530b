import { sharedAnswer, type SharedFacts } from '../model/element/answers.js';
import type { TypeElement } from '../model/element/type-element.js';

/** Whether a class is `java.lang.Object`. */
export function isObjectClass(element: TypeElement): boolean {
  return element.getQualifiedName() === 'java.lang.Object';
}

/** The class that a class extends; null for `Object`, an interface, or when it is missing. */
export function superclassOf(element: TypeElement): TypeElement | null {
  const first = element.parents()[0];
  return first && !first.isInterface ? first : null;
}

/** A class and its superclasses, nearest first. */
export function* superclassChain(element: TypeElement): Generator<TypeElement> {
  for (let current: TypeElement | null = element; current; current = superclassOf(current)) yield current;
}

/**
 * The classes from one up to an ancestor, both included, trying superclasses first; null if it is none. With
 * `isShort` it ends at the first class of the platform, whose ancestors need not be made.
 */
export function routeTo(element: TypeElement, ancestor: TypeElement, isShort = false): TypeElement[] | null {
  const route = [element];
  if (element === ancestor) return route;
  if (element.shared && !isSubclass(element, ancestor)) return null;
  if (element.shared && isShort) return route;
  const leads = (parent: TypeElement): boolean | undefined =>
    parent === ancestor || (isShort && parent.shared ? isSubclass(parent, ancestor) : undefined);
  if (!ancestor.isInterface) {
    for (let current = superclassOf(element); current; current = superclassOf(current)) {
      route.push(current);
      const verdict = leads(current);
      if (verdict !== undefined) return verdict ? route : null;
    }
    return isObjectClass(ancestor) ? [element, ancestor] : null;
  }
  const nextParent = [0];
  let seen: Set<TypeElement> | undefined;
  while (route.length) {
    const parent = route[route.length - 1]!.parents()[nextParent[nextParent.length - 1]!++];
    if (!parent) {
      route.pop();
      nextParent.pop();
      continue;
    }
    const verdict = leads(parent);
    if (verdict === false || seen?.has(parent)) continue;
    route.push(parent);
    if (verdict) return route;
    (seen ??= new Set()).add(parent);
    nextParent.push(0);
  }
  return null;
}

/** Whether a class is another or inherits from it. */
export function isSubclass(element: TypeElement, ancestor: TypeElement): boolean {
  if (element === ancestor) return true;
  if (element.shared)
    return sharedAnswer(platformAncestors, element).has(ancestor.shared) || isObjectClass(ancestor);
  if (ancestor.isInterface)
    return element.parents().includes(ancestor) || routeTo(element, ancestor, true) !== null;
  for (let current = superclassOf(element); current; current = superclassOf(current)) {
    if (current === ancestor) return true;
    if (current.shared) return isSubclass(current, ancestor);
  }
  return isObjectClass(ancestor);
}

function platformAncestors(element: TypeElement): ReadonlySet<SharedFacts | null> {
  return new Set(ancestorsOf(element).flatMap(({ shared }) => shared ?? []));
}

/** A class and all that it inherits from, each once and each before its own supertypes; `Object` is last. */
export function ancestorsOf(element: TypeElement): TypeElement[] {
  const object = element.universe.coreClass('Object');
  const finished = [object];
  const seen = new Set([element, object]);
  const stack = element === object ? [] : [{ element, pending: [...element.parents()] }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.pending.pop();
    if (!parent) finished.push(stack.pop()!.element);
    else if (!seen.has(parent)) {
      seen.add(parent);
      stack.push({ element: parent, pending: [...parent.parents()] });
    }
  }
  return finished.reverse();
}
