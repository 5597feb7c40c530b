import { sharedAnswer } from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { isObjectClass, isSubclass } from '../types/ancestry.js';
import { distinctMethods } from './duplicates.js';
import { memberIndexOf, methodsAnswer } from './member-index.js';
import { areOverloads, verdictAmongNamesakes } from './overriding.js';

/**
 * The methods of a name that a call on a class can mean (JLS 15.12.1): its own, then those above it that are neither
 * overridden nor hidden there. Those that access keeps from being inherited stay, so that an error can name them.
 */
export function overloadCandidates(type: TypeElement, name: string): readonly ExecutableElement[] {
  return methodsAnswer(collect, type, name);
}

/** The names of which a class has two instance methods that some type arguments could make alike. */
export function closelyOverloadedNames(type: TypeElement): readonly string[] {
  return sharedAnswer(findCloseOverloads, type);
}

function findCloseOverloads(type: TypeElement): readonly string[] {
  return [...memberIndexOf(type.universe).namesIn(type)].filter((name) => {
    const methods = overloadCandidates(type, name).filter((method) => !method.has(Flag.STATIC));
    return methods.some((method, i) => methods.some((other, j) => j < i && !areOverloads(method, other)));
  });
}

function collect(type: TypeElement, name: string): readonly ExecutableElement[] {
  const own = distinctMethods(type, name);
  const parents = type.closesCycle() ? [] : memberIndexOf(type.universe).parentsToSearch(type, name);
  const lists = [...parents, ...(type.isInterface ? [type.universe.coreClass('Object')] : [])]
    .map((parent) => overloadCandidates(parent, name))
    .filter((list) => list.length > 0);
  if (lists.length === 0) return own;
  const inherited = [...new Set(lists.flat())].filter(
    (method) => !(method.has(Flag.STATIC) && method.getEnclosingElement().isInterface),
  );
  // What comes by one way alone has been weighed already.
  const rivals = lists.length > 1 ? [...own, ...inherited] : own;
  return [...own, ...inherited.filter((method) => !rivals.some((rival) => replaces(rival, method, type)))];
}

function replaces(rival: ExecutableElement, method: ExecutableElement, type: TypeElement): boolean {
  const [below, above] = [rival.getEnclosingElement(), method.getEnclosingElement()];
  if (below === above || areOverloads(rival, method)) return false;
  // `Object.equals` and an interface's `equals` override each other. A class has the one, an interface the other.
  if (type.isInterface ? isObjectClass(below) : below.isInterface && isObjectClass(above)) return false;
  // An abstract method stands for the concrete one above it, which an interface may bring in again.
  if (!above.isInterface && isSubclass(above, below)) return false;
  return verdictAmongNamesakes(rival, method, type).holds;
}
