import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import { erasure } from '../types/erasure.js';
import { memberType } from '../types/member-type.js';
import { hasSameErasure, signatureMismatch } from '../types/signatures.js';
import { distinctMethods } from './duplicates.js';
import { memberIndexOf } from './member-index.js';
import { verdictAmongNamesakes } from './overriding.js';

/**
 * The methods of a name in the supertypes of a class, nearest first. One that a class on the way overrides
 * with the same signature is left out: that overrider is checked against it, and stands in for it from there on.
 */
export function inheritedNamesakes(type: TypeElement, name: string): readonly ExecutableElement[] {
  const index = memberIndexOf(type.universe);
  const isNew = !type.isInterface && index.parentsToSearch(type, name).length === 0;
  return isNew ? NONE : index.ask(collect, type, name);
}

function collect(type: TypeElement, name: string): ExecutableElement[] {
  const found = new Set<ExecutableElement>();
  const index = memberIndexOf(type.universe);
  for (const parent of index.parentsToSearch(type, name)) {
    if (!parent.info.site) {
      for (const method of index.askForMethods(compiledNamesakes, parent, name)) found.add(method);
      continue;
    }
    const own = distinctMethods(parent, name);
    for (const method of own) found.add(method);
    for (const other of inheritedNamesakes(parent, name))
      if (!own.some((method) => standsInFor(method, other))) found.add(other);
  }
  // An interface has the methods of `Object` too.
  if (type.isInterface)
    for (const method of type.universe.coreClass('Object').methods(name)) found.add(method);
  return [...found];
}

/** A class of the platform is known to be sound, so its method stands in for those that it repeats to the letter. */
function compiledNamesakes(type: TypeElement, name: string): ExecutableElement[] {
  const own = type.universe.isInPlatform(type) ? type.methods(name) : NONE;
  const found: ExecutableElement[] = [];
  for (const ancestor of memberIndexOf(type.universe).ancestorsOf(type)) {
    for (const other of distinctMethods(ancestor, name))
      if (ancestor === type || !own.some((method) => repeats(method, other))) found.push(other);
  }
  return found;
}

function repeats(method: ExecutableElement, other: ExecutableElement): boolean {
  const ours = method.info.compiled;
  const theirs = other.info.compiled;
  return (
    ours?.descriptor === theirs?.descriptor &&
    ours?.signature === theirs?.signature &&
    method.has(Flag.PUBLIC) &&
    // Overriding a method that is to be removed gets a warning of its own.
    !other.has(Flag.STATIC | Flag.DEPRECATED) &&
    areErasedAlike(method, other)
  );
}

function standsInFor(method: ExecutableElement, other: ExecutableElement): boolean {
  if (method.has(Flag.STATIC | Flag.PRIVATE) || !hasSameErasure(method.asType(), other.asType()))
    return false;
  const owner = method.getEnclosingElement();
  if (!verdictAmongNamesakes(method, other, owner).holds) return false;
  // A method further down can tell the two apart if this one overrides only by erasure (JLS 8.4.2).
  return (
    !signatureMismatch(method.asType(), memberType(owner.asType(), other)) && areErasedAlike(method, other)
  );
}

/** Whether two methods of one signature still have the same when they are seen through a raw type (JLS 4.8). */
function areErasedAlike(method: ExecutableElement, other: ExecutableElement): boolean {
  return (
    isInGenericClass(method) === isInGenericClass(other) ||
    !signatureMismatch(method.asType(), erasure(method.asType()))
  );
}

function isInGenericClass(method: ExecutableElement): boolean {
  return method.getEnclosingElement().asType().allTypeArguments.length > 0;
}

/** Whether two methods take as many parameters: a cheap test before any that needs substitution. */
export function hasSameArity(first: ExecutableElement, second: ExecutableElement): boolean {
  return first.asType().signature.parameterTypes.length === second.asType().signature.parameterTypes.length;
}
