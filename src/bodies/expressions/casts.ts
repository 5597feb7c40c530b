import { castConstant } from '../../binder/constants/conversions.js';
import { resolveType } from '../../binder/resolve-type.js';
import { checkIntersection } from '../../checks/inherited-conflicts.js';
import { constantKindOf } from '../../model/constant.js';
import { IntersectionType } from '../../model/type/intersection-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Cast } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import { isCastable } from '../../types/casting.js';
import { namesApart } from '../../types/explain/names.js';
import { isSameType, isSubtype } from '../../types/relation.js';
import { asSuper } from '../../types/supertypes.js';
import { isAssignableValue } from '../conversions.js';
import type { Env } from '../env.js';
import { whyIllFormed, withoutWildcards } from '../function-types.js';
import { Value } from '../operands/value.js';
import { boundOf, boxed, classesAbove, isReference } from '../type-queries.js';
import { lintCast } from '../warnings/conversions.js';

/** JLS 15.16 */
export function typeCast(env: Env, node: Cast): Value {
  const type = node.additionalBounds.length ? intersection(env, node) : resolveType(env.scope, node.type);
  const operand = env.operand(node.operand);
  if (operand.kind === 'lambda' || operand.kind === 'reference') {
    // The type that a lambda's parameters call for need only be castable to a type with wildcards.
    const ground = operand.kind === 'lambda' ? operand.groundOf(type) : type;
    const isSound = !whyIllFormed(ground, type) && isCastable(withoutWildcards(ground), type);
    env.assign(operand, isSound ? ground : type);
    return new Value(node.at, capture(type));
  }
  const value = operand.settle();
  const isLegal = checkCast(env, node.operand.at, value.type, type);
  if (isLegal) lintCast(env, node, value.type, type);
  const kind = isLegal && constantKindOf(type);
  return new Value(
    node.at,
    capture(type),
    kind && value.constant ? castConstant(value.constant, kind) : null,
  );
}

/** Whether a cast is allowed (JLS 5.5). If not, that is reported. */
export function checkCast(env: Env, at: number, from: TypeMirror, to: TypeMirror): boolean {
  if (isCastAllowed(from, to)) return true;
  const why = (): string => {
    const [ours, theirs] = namesApart(from, to);
    return `A value of type ${ours} can never be a ${theirs}, so no cast converts it (JLS 5.5).`;
  };
  env.mismatch({ at, why });
  return false;
}

/** Whether a type is that of an object. If not, that is reported. */
export function checkReference(env: Env, at: number, type: TypeMirror): boolean {
  if (isReference(type) && type.kind !== 'NULL') return true;
  if (type.kind === 'VOID') env.fault(at, 'illegal.start.of.type/void');
  else env.fault(at, 'type.found.req/reference', type);
  return false;
}

function isCastAllowed(from: TypeMirror, to: TypeMirror): boolean {
  if (from.kind === 'ERROR' || to.kind === 'ERROR') return true;
  if (from.kind === 'VOID' || to.kind === 'VOID') return false;
  if (from.isPrimitive() && to.isPrimitive()) return (from.kind === 'BOOLEAN') === (to.kind === 'BOOLEAN');
  if (from.isPrimitive()) return isAssignableValue(from, to);
  if (to.isPrimitive()) return isAssignableValue(from, to) || isSubtype(boxed(to), boundOf(from));
  return from.kind === 'NULL' || isCastable(from, to);
}

function intersection(env: Env, { type, additionalBounds }: Cast): TypeMirror {
  const nodes = [type, ...additionalBounds];
  const bounds = nodes.map((node) => resolveType(env.scope, node));
  for (const [i, bound] of bounds.entries()) {
    const { at } = nodes[i]!;
    if (bound.kind === 'ERROR') return bound;
    if (i === 0 && bound.kind === 'TYPEVAR')
      return env.fault(nodes[1]!.at, 'type.var.may.not.be.followed.by.other.bounds', bound).type;
    if (bound.kind !== 'DECLARED') return env.fault(at, 'type.found.req/class', bound).type;
    if (i > 0 && !bound.asElement().isInterface) return env.fault(at, 'intf.expected.here', bound).type;
    for (const earlier of bounds.slice(0, i)) {
      if (earlier.kind === 'DECLARED' && earlier.asElement() === bound.asElement())
        return env.fault(at, 'repeated.interface', bound).type;
      const clash = classesAbove(bound).find((above) => {
        const theirs = asSuper(earlier, above);
        return theirs && !isSameType(theirs, asSuper(bound, above)!);
      });
      if (clash)
        return env.fault(type.at, 'cant.inherit.diff.arg', asSuper(earlier, clash)!, asSuper(bound, clash)!)
          .type;
    }
  }
  const joined = new IntersectionType(bounds);
  checkIntersection(env.scope.unit, type.at, bounds, joined);
  return joined;
}
