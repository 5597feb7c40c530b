import { isTypeElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { erasure } from './erasure.js';
import { instantiate } from './substitution.js';
import { asOuterSuper } from './supertypes.js';

/** The type of a member as seen in a type that has it (JLS 4.5.2, 4.8). */
export function memberType(site: TypeMirror, member: ExecutableElement): ExecutableType;
export function memberType(site: TypeMirror, member: Element): TypeMirror;
export function memberType(site: TypeMirror, member: Element): TypeMirror {
  const type = member.asType();
  const owner = member.getEnclosingElement();
  if (member.has(Flag.STATIC) || !isTypeElement(owner) || owner.asType().allTypeArguments.length === 0)
    return type;
  if (site.kind !== 'DECLARED') return typeSeenFrom(site, type, owner);
  if (site === owner.asType()) return type;
  let seen = site.memberTypes.get(member);
  if (!seen) site.memberTypes.set(member, (seen = typeSeenFrom(site, type, owner)));
  return seen;
}

function typeSeenFrom(site: TypeMirror, type: TypeMirror, owner: TypeElement): TypeMirror {
  const base = asOuterSuper(site, owner);
  if (!base) return type;
  return base.allTypeArguments.length === 0 ? erasure(type) : instantiate(type, base);
}
