import { memberIndexOf } from '../../elements/member-index.js';
import { classOf, outermostClassOf, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { enclosingBodyOf } from './enclosing-body.js';
import type { Scope } from './scope.js';

/** What a name was found to mean, and what stands against using it. */
export interface Found<E> {
  readonly element: E;
  /** The class of which it was found as a member. */
  readonly memberOf?: TypeElement;
  /** Another meaning that is as good. */
  readonly rival?: E | undefined;
  readonly isInaccessible?: boolean;
  /** Whether a static declaration stands between the name and what it means. */
  readonly isFromStaticContext?: boolean;
  /** Whether it is a member of an object that is not yet constructed. */
  readonly isEarly?: boolean;
}

/** A meaning with no rival. All have one shape, since every name passes through the same few functions. */
export function meaningOf<E>(element: E, memberOf?: TypeElement, isInaccessible = false): Found<E> {
  return { element, memberOf, rival: undefined, isInaccessible, isFromStaticContext: false, isEarly: false };
}

/** The member class of a name that a class declares or inherits (JLS 8.5). */
export function findMemberType(scope: Scope, type: TypeElement, name: string): Found<TypeElement> | null {
  return chooseMember(scope, type, memberIndexOf(type.universe).memberTypes(type, name));
}

/** The field of a name that a class declares or inherits (JLS 8.3). */
export function findField(scope: Scope, type: TypeElement, name: string): Found<VariableElement> | null {
  return chooseMember(scope, type, memberIndexOf(type.universe).fields(type, name));
}

/** The best of several meanings: the first accessible one, with the second as its rival. */
export function choose<E extends Element>(
  candidates: readonly E[],
  isUsable: (candidate: E) => boolean,
): Found<E> | null {
  if (candidates.length === 0) return null;
  const [element, rival] = [...new Set(candidates)].filter(isUsable);
  return element ? { ...meaningOf(element), rival } : meaningOf(candidates[0]!, undefined, true);
}

function chooseMember<E extends Element>(
  scope: Scope,
  type: TypeElement,
  candidates: readonly E[],
): Found<E> | null {
  if (candidates.length === 0) return null;
  if (candidates.length === 1)
    return meaningOf(candidates[0]!, type, !isAccessibleMember(scope, candidates[0]!, type));
  const found = choose(candidates, (member) => isAccessibleMember(scope, member, type));
  return found && { ...found, memberOf: type };
}

/** Whether code in a scope may use a member of a class (JLS 6.6.1). */
export function isAccessibleMember(scope: Scope, member: Element, site: TypeElement): boolean {
  if (member.has(Flag.PUBLIC)) return true;
  const owner = classOf(member.getEnclosingElement()!)!;
  const user = enclosingBodyOf(scope);
  if (member.has(Flag.PRIVATE))
    return owner === site && user !== null && outermostClassOf(user) === outermostClassOf(owner);
  if (owner.package === scope.unit.package)
    return member.has(Flag.PROTECTED) || site.package === owner.package;
  if (!member.has(Flag.PROTECTED)) return false;
  const index = memberIndexOf(scope.unit.program);
  for (let heir = user; heir; heir = heir.outerClass) {
    if (index.nearest(heir, member.info.name, (ancestor) => (ancestor === owner ? ancestor : null)).length)
      return true;
  }
  return false;
}
