import type { Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Cast } from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import { isCheckedCast } from '../../types/checked-cast.js';
import { erasure } from '../../types/erasure.js';
import { isSameType } from '../../types/relation.js';
import { asOuterSuper } from '../../types/supertypes.js';
import { isUncheckedConversion } from '../../types/unchecked-conversion.js';
import type { Env } from '../env.js';
import { unwrapped } from '../flow/nodes.js';
import type { Value } from '../operands/value.js';
import { classTypesOf, isReference } from '../type-queries.js';
import { lint } from './lint.js';
import { isSignaturePolymorphic } from './polymorphic.js';

/** Warns of a value of a raw type that is taken for a parameterized one (JLS 5.1.9). */
export function lintConversion(env: Env, at: number, from: TypeMirror, to: TypeMirror): void {
  if (isUncheckedConversion(from, to)) lint(env, 'unchecked', at, 'prob.found.req/conversion', from, to);
}

/** Warns of a legal cast that cannot be checked (JLS 5.1.6.2), or that changes nothing. */
export function lintCast(env: Env, node: Cast, from: TypeMirror, to: TypeMirror): void {
  if (env.lint.size === 0 || from.kind === 'ERROR' || to.kind === 'ERROR' || to.kind === 'INTERSECTION')
    return;
  if (env.lint.has('unchecked') && isReference(from) && isReference(to) && !isCheckedCast(from, to))
    lint(env, 'unchecked', node.operand.at, 'prob.found.req/cast', from, to);
  if (env.lint.has('cast') && isSameType(from, to) && !hasPurpose(env, node))
    lint(env, 'cast', node.at, 'redundant.cast', to);
}

/** A cast may be there for its annotations, or to give a call through a method handle its type. */
function hasPurpose({ facts }: Env, { type, operand }: Cast): boolean {
  const inner = unwrapped(operand);
  const callee = inner.kind === 'call' ? facts.calls.get(inner)?.element : undefined;
  let isAnnotated = false;
  walk(type, ({ kind }) => void (isAnnotated ||= kind === 'annotation'));
  return isAnnotated || (!!callee && isSignaturePolymorphic(callee));
}

/** Whether a member of an instance is reached through a raw type (JLS 4.8). */
export function isRawSite(site: TypeMirror, member: Element): boolean {
  const owner = member.getEnclosingElement() as TypeElement;
  if (member.has(Flag.STATIC) || !owner.isGeneric) return false;
  return classTypesOf(site).some((type) => asOuterSuper(type, owner)?.isRaw);
}

/** Warns of an assignment to a field whose type a raw type hides. */
export function lintAssigned(env: Env, { at, variable, site }: Value): void {
  if (!site || !variable || variable.kind === 'LOCAL' || !env.lint.has('unchecked')) return;
  const type = variable.asType();
  if (isRawSite(site, variable) && !isSameType(type, erasure(type)))
    lint(env, 'unchecked', at, 'unchecked.assign.to.var', variable, site);
}
