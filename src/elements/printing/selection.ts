import { isTypeElement, type Element } from '../../model/element/element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { accessRank, Flag } from '../../model/flags.js';
import { isObjectClass } from '../../types/ancestry.js';
import { hidingVerdict } from '../hiding.js';
import { allMembers, effectiveMethods } from '../members.js';

/** The levels of access, in the order of `accessRank`. */
export const VISIBILITIES = ['private', 'package', 'protected', 'public'] as const;

/** What to print of an element. */
export interface PrintOptions {
  /** How many levels of members: 0 is the declaration alone. By default, all. */
  readonly depth?: number;
  /** The least access that a member must have. By default `'private'`, which is every member. */
  readonly visibility?: (typeof VISIBILITIES)[number];
  /** Adds the members that a class inherits, other than those of `Object`, with the types that they have in it. */
  readonly inherited?: boolean;
  /** Adds what the language declares: default constructors, the members of records and enums. */
  readonly implicit?: boolean;
  /** Adds doc comments. */
  readonly docComments?: boolean;
  /** Adds the initializers of fields and the arguments of enum constants, where they come from a source. */
  readonly initializers?: boolean;
}

/** The members to print of those that a class declares. Record components belong to its header. */
export function declaredMembers(type: TypeElement, options: PrintOptions): Element[] {
  return type
    .getEnclosedElements()
    .filter((member) => member.kind !== 'RECORD_COMPONENT' && isSelected(member, options));
}

/** The members to print of those that a class inherits and neither overrides nor hides, by their class. */
export function inheritedMembers(type: TypeElement, options: PrintOptions): Map<TypeElement, Element[]> {
  const members = allMembers(type);
  const effective = new Set<Element>(effectiveMethods(type));
  const isInherited = (member: Element): boolean =>
    member.kind === 'METHOD' && !member.has(Flag.STATIC)
      ? effective.has(member)
      : !members.some((other) => hidingVerdict(other, member).holds);

  const byOwner = new Map<TypeElement, Element[]>();
  for (const member of members) {
    const owner = member.getEnclosingElement();
    if (!isTypeElement(owner) || owner === type || isObjectClass(owner)) continue;
    if (!isSelected(member, options) || !isInherited(member)) continue;
    if (!byOwner.has(owner)) byOwner.set(owner, []);
    byOwner.get(owner)!.push(member);
  }
  return byOwner;
}

/** The classes to print of a package, by the names of their files, so that the order of the files does not count. */
export function packageMembers(element: PackageElement, options: PrintOptions): TypeElement[] {
  return element
    .getEnclosedElements()
    .filter((type) => isSelected(type, options))
    .map((type) => ({ type, file: /([^/\\(]*)\.\w+\)?$/.exec(String(type.info.file))?.[1] ?? '' }))
    .sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file))
    .map(({ type }) => type);
}

function isSelected(member: Element, { visibility = 'private', implicit }: PrintOptions): boolean {
  if (member.has(Flag.MANDATED) && !implicit) return false;
  return accessRank(member.info.flags) >= VISIBILITIES.indexOf(visibility);
}
