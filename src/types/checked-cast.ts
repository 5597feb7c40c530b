import type { DeclaredType } from '../model/type/declared-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable } from '../model/type/type-variable.js';
import { isSubclass } from './ancestry.js';
import { impliedForSubclass, sharedSupertypes } from './casting.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isReifiable } from './reifiable.js';
import { isContainedIn, isSubtype } from './relation.js';
import { asSubclass } from './subclass-view.js';
import { wildcardUpperBound } from './wildcards.js';

/** Whether a legal cast can be checked in full at run time, so that it is not unchecked (JLS 5.1.6.2). */
export function isCheckedCast(from: TypeMirror, to: TypeMirror): boolean {
  if (isReifiable(to) || from.kind === 'ERROR' || isCapturedSubtype(from, to)) return true;
  if (to.kind === 'INTERSECTION') return to.getBounds().every((bound) => isCheckedCast(from, bound));
  if (from.kind === 'TYPEVAR') return isCheckedCast(from.getUpperBound(), to);
  if (from.kind === 'INTERSECTION') return from.getBounds().some((bound) => isCheckedCast(bound, to));
  if (from.kind === 'ARRAY' && to.kind === 'ARRAY')
    return isCheckedCast(from.getComponentType(), to.getComponentType());
  if (from.kind !== 'DECLARED' || to.kind !== 'DECLARED') return false;
  if (isSubclass(from.asElement(), to.asElement())) return asksNothing(to);
  // Where the target implies no one type for the subclass, javac lets the cast pass only if that is a subtype.
  if (isSubclass(to.asElement(), from.asElement()))
    return isImplied(from, to) || (from.allTypeArguments.length > 0 && !impliedForSubclass(to, from));
  const shared = sharedSupertypes(from, to);
  return shared.length > 0 && shared.every(([ours, theirs]) => isImplied(ours, theirs));
}

/** Whether every `from` that is an instance of the class of `to` is a `to`. */
function isImplied(from: DeclaredType, to: DeclaredType): boolean {
  if (asksNothing(to)) return true;
  const implied = asSubclass(from, to.asElement())?.allTypeArguments;
  return (
    !!implied &&
    to.allTypeArguments.every((argument, i) => !!implied[i] && isContainedIn(implied[i], argument))
  );
}

/** Whether the arguments of a type allow all that the bounds of its class's parameters do. */
function asksNothing(type: DeclaredType): boolean {
  const formals = type.asElement().asType().allTypeArguments as readonly TypeVariable[];
  return type.allTypeArguments.every(
    (argument, i) =>
      argument.kind === 'WILDCARD' &&
      !argument.getSuperBound() &&
      isSubtype(formals[i]!.getUpperBound(), wildcardUpperBound(argument)),
  );
}
