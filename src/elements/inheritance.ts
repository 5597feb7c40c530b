import { classOf, isTypeElement, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { isObjectClass, isSubclass, superclassOf } from '../types/ancestry.js';
import { isSubsignature } from '../types/signatures.js';
import { memberIndexOf } from './member-index.js';

/** Why a subclass does not inherit a member. */
export type NotInherited = 'private' | 'package-access' | 'protected-in-interface' | 'static-in-interface';

/** Why access keeps a member from being inherited by a subclass of its class; null if nothing does (JLS 8.2). */
export function whyNotInherited(member: Element, heir: TypeElement): NotInherited | null {
  if (member.has(Flag.PUBLIC) && !member.has(Flag.STATIC)) return null;
  const owner = classOf(member.getEnclosingElement()!)!;
  if (member.has(Flag.PUBLIC))
    return member.kind === 'METHOD' && owner.isInterface && owner !== heir ? 'static-in-interface' : null;
  if (member.has(Flag.PRIVATE)) return owner === heir ? null : 'private';
  if (member.has(Flag.PROTECTED)) return heir.isInterface ? 'protected-in-interface' : null;
  // Package access is lost for good at the first class of another package.
  for (
    let between: TypeElement | null = heir;
    between && between !== owner;
    between = superclassOf(between)
  ) {
    if (between.package !== owner.package) return 'package-access';
  }
  return heir.isInterface ? 'package-access' : null;
}

/** Whether a class declares a member, or inherits it without hiding it. Overriding does not count. */
export function isMemberOf(member: Element, type: TypeElement): boolean {
  const owner = member.getEnclosingElement();
  if (owner === type) return true;
  return (
    isTypeElement(owner) &&
    isSubclass(type, owner) &&
    !whyNotInherited(member, type) &&
    !isHiddenIn(member, owner, type)
  );
}

/** Whether every way up from a class to the member's own passes a declaration that hides it. */
function isHiddenIn(member: Element, owner: TypeElement, type: TypeElement): boolean {
  if (!owner.isInterface && !isObjectClass(owner)) {
    // There is one way up to a class.
    let below: TypeElement | null = type;
    while (below && below !== owner && !declaresHider(below, member)) below = superclassOf(below);
    return below !== owner;
  }
  // An interface has the members of `Object`, which is not among its parents.
  const leadsToOwner = (one: TypeElement): boolean =>
    one === owner ||
    (isObjectClass(owner) && (one.isInterface || one.parents().some((parent) => parent.isInterface)));
  const stopsAt = (one: TypeElement): TypeElement | null =>
    one !== owner && declaresHider(one, member) ? one : leadsToOwner(one) ? owner : null;
  return !memberIndexOf(type.universe).nearest(type, member.info.name, stopsAt).includes(owner);
}

function declaresHider(type: TypeElement, member: Element): boolean {
  const name = member.getSimpleName();
  if (isTypeElement(member)) return type.info.memberType(name) !== null;
  if (member.kind !== 'METHOD') return type.field(name) !== null;
  const hides = (other: Element): boolean =>
    other.kind === 'METHOD' && other.has(Flag.STATIC) && isSubsignature(other.asType(), member.asType());
  return type.membersNamed(name).some(hides);
}
