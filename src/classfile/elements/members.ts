import type { TypeElement, TypeInfo, ValueMember } from '../../model/element/type-element.js';
import { FOREVER, Lazy, NONE } from '../../model/lazy.js';
import type { Loader } from './loader.js';
import { methodElement } from './methods.js';
import type { MemberInfo, Outline } from './outline.js';
import { componentElement, fieldElement } from './variables.js';

/** The fields, methods and record components of a class file. Each becomes an element only when it is asked for. */
export function lazyMembers(
  loader: Loader,
  outline: Outline,
  owner: () => TypeElement,
): Pick<TypeInfo, 'members' | 'membersNamed'> {
  let elements: Map<MemberInfo, ValueMember> | undefined;
  const elementOf = (member: MemberInfo): ValueMember => {
    let element = (elements ??= new Map()).get(member);
    if (!element) elements.set(member, (element = create(loader, member, owner())));
    return element;
  };
  return {
    members: new Lazy(FOREVER, () => outline.members.map(elementOf)),
    membersNamed: (name) => outline.membersByName.get(name)?.map(elementOf) ?? NONE,
  };
}

function create(loader: Loader, member: MemberInfo, owner: TypeElement): ValueMember {
  if ('exceptions' in member) return methodElement(loader, member, owner);
  return 'constant' in member ? fieldElement(loader, member, owner) : componentElement(loader, member, owner);
}
