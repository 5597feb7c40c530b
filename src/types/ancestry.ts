import type { TypeElement } from '../model/element/type-element.js';

/** Whether a class is `java.lang.Object`. */
export function isObjectClass(element: TypeElement): boolean {
  return element.getQualifiedName() === 'java.lang.Object';
}

/** The class that a class extends; null for `Object`, an interface, or when it is missing. */
export function superclassOf(element: TypeElement): TypeElement | null {
  const first = element.parents[0];
  return first && !first.isInterface ? first : null;
}

/** A class and its superclasses, nearest first. */
export function* superclassChain(element: TypeElement): Generator<TypeElement> {
  for (let current: TypeElement | null = element; current; current = superclassOf(current)) yield current;
}

/** The classes from one up to an ancestor, both included, trying superclasses first; null if it is none. */
export function routeTo(element: TypeElement, ancestor: TypeElement): TypeElement[] | null {
  if (element === ancestor) return [element];
  if (!ancestor.isInterface) {
    const route = [element];
    for (let current = superclassOf(element); current; current = superclassOf(current)) {
      route.push(current);
      if (current === ancestor) return route;
    }
    return isObjectClass(ancestor) ? [element, ancestor] : null;
  }
  const route = [element];
  const nextParent = [0];
  const seen = new Set<TypeElement>();
  while (route.length) {
    const parent = route.at(-1)!.parents[nextParent[nextParent.length - 1]!++];
    if (parent === ancestor) return [...route, parent];
    if (!parent) {
      route.pop();
      nextParent.pop();
    } else if (!seen.has(parent)) {
      seen.add(parent);
      route.push(parent);
      nextParent.push(0);
    }
  }
  return null;
}

/** Whether a class is another or inherits from it. */
export function isSubclass(element: TypeElement, ancestor: TypeElement): boolean {
  if (element === ancestor) return true;
  if (ancestor.isInterface) return element.parents.includes(ancestor) || routeTo(element, ancestor) !== null;
  for (let current = superclassOf(element); current; current = superclassOf(current))
    if (current === ancestor) return true;
  return isObjectClass(ancestor);
}

/** A class and all that it inherits from, each once and each before its own supertypes; `Object` is last. */
export function ancestorsOf(element: TypeElement): TypeElement[] {
  const object = element.universe.coreClass('Object');
  const finished = [object];
  const seen = new Set([element, object]);
  const stack = element === object ? [] : [{ element, pending: [...element.parents] }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.pending.pop();
    if (!parent) finished.push(stack.pop()!.element);
    else if (!seen.has(parent)) {
      seen.add(parent);
      stack.push({ element: parent, pending: [...parent.parents] });
    }
  }
  return finished.reverse();
}
