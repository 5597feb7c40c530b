import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { isObjectClass, superclassChain } from '../types/ancestry.js';
import { whyNotInherited } from './inheritance.js';
import { memberIndexOf } from './member-index.js';
import { overrides } from './overriding.js';

/** `Elements.getAllMembers`: what a class declares, then what it inherits. As in javac, hidden members stay. */
export function allMembers(type: TypeElement): Element[] {
  const members: Element[] = [];
  const methodsByName = new Map<string, ExecutableElement[]>();
  const ancestors = memberIndexOf(type.universe).ancestorsOf(type);
  // javac does not look past a missing superclass, not even to `Object`.
  const reachesObject =
    ancestors.some((one) => one.isInterface) || isObjectClass([...superclassChain(type)].at(-1)!);
  for (const owner of reachesObject ? ancestors : ancestors.slice(0, -1)) {
    for (const member of owner.getEnclosedElements()) {
      if (member.kind === 'RECORD_COMPONENT') continue;
      if (owner !== type && (member.kind === 'CONSTRUCTOR' || whyNotInherited(member, type))) continue;
      if (member.kind === 'METHOD') {
        const namesakes = methodsByName.get(member.getSimpleName()) ?? [];
        const overridesIt = (method: ExecutableElement): boolean =>
          method.getEnclosingElement() !== owner && overrides(method, member, owner);
        if (owner !== type && namesakes.some(overridesIt)) continue;
        namesakes.push(member);
        methodsByName.set(member.getSimpleName(), namesakes);
      }
      members.push(member);
    }
  }
  return members;
}

/** The instance methods that a class declares or inherits, less those that another of them overrides there. */
export function effectiveMethods(type: TypeElement): ExecutableElement[] {
  const byName = new Map<string, ExecutableElement[]>();
  const all = memberIndexOf(type.universe)
    .ancestorsOf(type)
    .toReversed()
    .flatMap((owner) => owner.methods())
    .filter((method) => !method.has(Flag.STATIC))
    .filter((method) => method.getEnclosingElement() === type || !whyNotInherited(method, type));
  for (const method of all) {
    if (!byName.get(method.getSimpleName())?.push(method)) byName.set(method.getSimpleName(), [method]);
  }

  // An interface that declares `equals` again and `Object.equals` override each other; the concrete one stays.
  const replaces = (other: ExecutableElement, method: ExecutableElement): boolean =>
    (method.has(Flag.ABSTRACT) || other.getEnclosingElement() !== method.getEnclosingElement()) &&
    overrides(other, method, type) &&
    (!overrides(method, other, type) || other.has(Flag.ABSTRACT) === type.isInterface);
  // The nearest is the likeliest to override, which matters in a long chain.
  return all.filter(
    (method) => !byName.get(method.getSimpleName())!.findLast((other) => replaces(other, method)),
  );
}
