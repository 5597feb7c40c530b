import { answerFor } from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import { union } from '../source/union.js';
import { erasure } from '../types/erasure.js';
import { methodTypeIn } from '../types/member-type.js';
import { hasSameErasure, signatureMismatch } from '../types/signatures.js';
import { distinctMethods } from './duplicates.js';
import { memberIndexOf, methodsAnswer } from './member-index.js';
import { verdictAmongNamesakes } from './overriding.js';

/**
 * The methods of a name in the supertypes of a class, nearest first. One that a class on the way overrides
 * with the same signature is left out: that overrider is checked against it, and stands in for it from there on.
 */
export function inheritedNamesakes(type: TypeElement, name: string): readonly ExecutableElement[] {
  const parents = memberIndexOf(type.universe).parentsToSearch(type, name);
  if (type.isInterface || parents.length > 1) return answerFor(collect, type, name);
  return parents.length === 0 ? NONE : handedDown(parents[0]!, name);
}

function collect(type: TypeElement, name: string): readonly ExecutableElement[] {
  const parents = memberIndexOf(type.universe).parentsToSearch(type, name);
  let found: readonly ExecutableElement[] = NONE;
  for (const parent of parents) found = union(found, handedDown(parent, name));
  // An interface has the methods of `Object` too.
  return type.isInterface ? union(found, type.universe.coreClass('Object').methods(name)) : found;
}

/** What the subclasses of a class find in it and above it. */
function handedDown(type: TypeElement, name: string): readonly ExecutableElement[] {
  return methodsAnswer(type.isFromSource ? sourceNamesakes : compiledNamesakes, type, name);
}

function sourceNamesakes(type: TypeElement, name: string): readonly ExecutableElement[] {
  const own = distinctMethods(type, name);
  const above = inheritedNamesakes(type, name);
  if (own.length === 0 || above.length === 0) return own.length === 0 ? above : own;
  return union(
    own,
    above.filter((other) => !own.some((method) => standsInFor(method, other))),
  );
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
  if (
    method.has(Flag.STATIC | Flag.PRIVATE) ||
    method.arity !== other.arity ||
    !hasSameErasure(method.asType(), other.asType())
  )
    return false;
  const owner = method.getEnclosingElement();
  if (!verdictAmongNamesakes(method, other, owner).holds) return false;
  // A method further down can tell the two apart if this one overrides only by erasure (JLS 8.4.2).
  return !signatureMismatch(method.asType(), methodTypeIn(owner, other)) && areErasedAlike(method, other);
}

/** Whether two methods of one signature still have the same when they are seen through a raw type (JLS 4.8). */
function areErasedAlike(method: ExecutableElement, other: ExecutableElement): boolean {
  return (
    method.getEnclosingElement().isGeneric === other.getEnclosingElement().isGeneric ||
    method.asType().isPlain ||
    !signatureMismatch(method.asType(), erasure(method.asType()))
  );
}
