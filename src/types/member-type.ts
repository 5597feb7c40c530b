import { isTypeElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import { type ExecutableType, isPlain } from '../model/type/executable-type.js';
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
  if (member.has(Flag.STATIC) || !isTypeElement(owner) || !owner.isGeneric) return type;
  if (site.kind !== 'DECLARED') return seenThrough(asOuterSuper(site, owner), type);
  if (site === owner.asType()) return type;
  const members = (site.views().members ??= new Map());
  let seen = members.get(member);
  if (!seen) members.set(member, (seen = seenThrough(viewOf(site, owner), type)));
  return seen;
}

/** One type in the signature of a method that is not generic, as a class that has the method sees it. */
export function partIn(heir: TypeElement, method: ExecutableElement, part: TypeMirror): TypeMirror {
  const owner = method.info.enclosing;
  if (owner === heir || !owner.isGeneric || isPlain(part) || method.has(Flag.STATIC)) return part;
  return seenThrough(viewOf(heir.asType(), owner), part);
}

function viewOf(site: DeclaredType, owner: TypeElement): DeclaredType | null {
  const { owners } = site.views();
  let base = owners.get(owner);
  if (base === undefined) owners.set(owner, (base = asOuterSuper(site, owner)));
  return base;
}

/** The type of a method in a class that declares or inherits it, for comparing it with another. */
export function methodTypeIn(heir: TypeElement, method: ExecutableElement): ExecutableType {
  const { type, enclosing } = method.info;
  const declared = type.get();
  return enclosing === heir || declared.isPlain ? declared : memberType(heir.asType(), method);
}

function seenThrough(base: DeclaredType | null, type: TypeMirror): TypeMirror {
  if (!base) return type;
  return base.allTypeArguments.length === 0 ? erasure(type) : instantiate(type, base);
}
