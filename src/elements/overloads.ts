import { sharedAnswer } from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import { groupBy } from '../source/group-by.js';
import { union } from '../source/union.js';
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
  const methods = memberIndexOf(type.universe)
    .ancestorsOf(type)
    .flatMap((owner) => owner.methods());
  const names = [...groupBy(methods, ({ info }) => info.name)]
    .filter(([, namesakes]) => namesakes.length > 1)
    .map(([name]) => name);
  return names.filter((name) => hasClosePair(overloadCandidates(type, name)));
}

function hasClosePair(methods: readonly ExecutableElement[]): boolean {
  const ofInstances = methods.filter((method) => !method.has(Flag.STATIC));
  return ofInstances.some((method, i) =>
    ofInstances.some((earlier, j) => j < i && !areOverloads(method, earlier)),
  );
}

function collect(type: TypeElement, name: string): readonly ExecutableElement[] {
  const own = distinctMethods(type, name);
  const parents = type.closesCycle() ? NONE : memberIndexOf(type.universe).parentsToSearch(type, name);
  let above: readonly ExecutableElement[] = NONE;
  let ways = 0;
  for (const parent of type.isInterface ? [...parents, type.universe.coreClass('Object')] : parents) {
    const list = overloadCandidates(parent, name);
    if (list.length > 0) ways++;
    above = union(above, list);
  }
  if (ways === 0) return own;
  const inherited = above.filter(
    (method) => !(method.has(Flag.STATIC) && method.getEnclosingElement().isInterface),
  );
  // What comes by one way alone has been weighed already.
  const rivals = ways > 1 ? own.concat(inherited) : own;
  return own.concat(inherited.filter((method) => !isReplaced(method, rivals, type)));
}

function isReplaced(
  method: ExecutableElement,
  rivals: readonly ExecutableElement[],
  type: TypeElement,
): boolean {
  return rivals.some((rival) => replaces(rival, method, type));
}

function replaces(rival: ExecutableElement, method: ExecutableElement, type: TypeElement): boolean {
  const below = rival.getEnclosingElement();
  const above = method.getEnclosingElement();
  if (below === above || areOverloads(rival, method)) return false;
  // `Object.equals` and an interface's `equals` override each other. A class has the one, an interface the other.
  if (type.isInterface ? isObjectClass(below) : below.isInterface && isObjectClass(above)) return false;
  // An abstract method stands for the concrete one above it, which an interface may bring in again.
  if (!above.isInterface && isSubclass(above, below)) return false;
  return verdictAmongNamesakes(rival, method, type).holds;
}
