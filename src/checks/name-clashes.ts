import { type SourceClass, type SourceMethod } from '../binder/unit.js';
import { whyNotInherited } from '../elements/inheritance.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import { errorTypeIn } from '../model/type/type-mirror.js';
import { methodTypeIn } from '../types/member-type.js';
import { hasSameErasure, isSubsignature } from '../types/signatures.js';
import { distinctMethods } from '../elements/duplicates.js';

/**
 * Methods that would have the same signature in a class file although neither overrides the other (JLS 8.4.8.3).
 * `overridden` and `others` are the methods above this one that have its name and arity.
 */
export function checkNameClashes(
  { unit, element: owner }: SourceClass,
  { element: method, tree }: SourceMethod,
  overridden: readonly ExecutableElement[],
  others: readonly ExecutableElement[],
): void {
  const siblings = distinctMethods(owner, tree.name);
  if (others.length === 0 && (siblings.length === 0 || (siblings.length === 1 && siblings[0] === method)))
    return;
  if (method.asType().signature.parameterTypes.some(errorTypeIn)) return;
  const clashes = (subject: ExecutableElement, other: ExecutableElement): boolean =>
    other !== subject &&
    other.arity === subject.arity &&
    hasSameErasure(other.asType(), subject.asType()) &&
    (other.getEnclosingElement() === owner || !whyNotInherited(other, owner)) &&
    !isSubsignature(method.asType(), methodTypeIn(owner, other));
  const isStatic = method.has(Flag.STATIC);
  const direct = others.find(
    (other) => !(isStatic && other.getEnclosingElement().isInterface) && clashes(method, other),
  );
  if (direct) {
    const key = isStatic ? 'name.clash.same.erasure.no.hide' : 'name.clash.same.erasure.no.override';
    unit.error(tree.at, key, method, direct.reference);
  }
  for (const subject of isStatic ? NONE : overridden) {
    const isRival = (other: ExecutableElement): boolean => other !== method && clashes(subject, other);
    const indirect = siblings.find(isRival) ?? others.find(isRival);
    if (indirect && !whyNotInherited(subject, owner))
      unit.error(
        tree.at,
        'name.clash.same.erasure.no.override.1',
        method,
        subject.reference,
        indirect.reference,
      );
  }
}
