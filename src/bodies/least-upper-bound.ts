import type { TypeElement } from '../model/element/type-element.js';
import { ArrayType } from '../model/type/array-type.js';
import { classType, type DeclaredType } from '../model/type/declared-type.js';
import { intersectionOf } from '../model/type/intersection-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { isSubclass } from '../types/ancestry.js';
import { isContainedIn, isSubtype } from '../types/relation.js';
import { arrayInterfaces, asSuper } from '../types/supertypes.js';
import { wildcardUpperBound } from '../types/wildcards.js';
import { classesAbove } from './type-queries.js';

/** The least upper bound of some reference types (JLS 4.10.4). */
export function leastUpperBound(types: readonly TypeMirror[], merging = new Set<string>()): TypeMirror {
  const distinct = [...new Map(types.map((type) => [type.identity, type])).values()];
  const rest = distinct.filter((type) => type.kind !== 'NULL');
  if (rest.length <= 1) return rest[0] ?? types[0]!;
  const widest = rest.reduce((wider, type) => (isSubtype(wider, type) ? type : wider));
  if (widest.kind === 'ERROR' || rest.every((type) => isSubtype(type, widest))) return widest;

  if (rest.every((type) => type.kind === 'ARRAY')) {
    const components = rest.map((type) => type.getComponentType());
    return components.some((component) => component.isPrimitive())
      ? intersectionOf(arrayInterfaces(widest.universe))
      : new ArrayType(leastUpperBound(components, merging));
  }
  return sharedVariable(rest) ?? sharedClasses(rest, merging);
}

/** The nearest type variable that bounds all the types. */
function sharedVariable(types: readonly TypeMirror[]): TypeMirror | null {
  for (let bound = types[0]!; bound.kind === 'TYPEVAR'; bound = bound.getUpperBound()) {
    const candidate = bound;
    if (types.every((type) => type.kind === 'TYPEVAR' && isSubtype(type, candidate))) return candidate;
  }
  return null;
}

function sharedClasses(types: readonly TypeMirror[], merging: Set<string>): TypeMirror {
  const shared = classesAbove(types[0]!).filter((one) => types.every((type) => asSuper(type, one)));
  const isMinimal = (one: TypeElement): boolean =>
    !shared.some((other) => other !== one && isSubclass(other, one));
  const bounds = shared
    .filter(isMinimal)
    .sort((a, b) => Number(a.isInterface) - Number(b.isInterface))
    .map((one) => types.map((type) => asSuper(type, one)!).reduce((a, b) => merge(a, b, merging)));
  return bounds.length ? intersectionOf(bounds) : types[0]!.universe.objectType;
}

/** The least parameterization that contains two others of one class. */
function merge(first: DeclaredType, second: DeclaredType, merging: Set<string>): DeclaredType {
  const element = first.asElement();
  if (first.identity === second.identity) return first;
  if (first.isRaw || second.isRaw) return element.rawType() as DeclaredType;
  const pair = `${first.identity} ${second.identity}`;
  const typeArguments = first.typeArguments.map((ours, i) => {
    const theirs = second.typeArguments[i]!;
    if (isContainedIn(theirs, ours)) return ours;
    if (isContainedIn(ours, theirs)) return theirs;
    // The exact answer is an infinite type. Like javac, this cuts it where it starts to repeat.
    let extendsBound: TypeMirror | null = null;
    if (!merging.has(pair)) {
      merging.add(pair);
      extendsBound = leastUpperBound([wildcardUpperBound(ours), wildcardUpperBound(theirs)], merging);
      merging.delete(pair);
    }
    const formal = element.getTypeParameters()[i]!.asType();
    return new WildcardType(element.universe, { extendsBound, superBound: null, formal });
  });
  return classType(element, typeArguments, first.enclosing) as DeclaredType;
}
