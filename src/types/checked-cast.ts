import { classType, type ClassType, type DeclaredType } from '../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { isCapturedSubtype } from './hierarchy.js';
import { isReifiable } from './reifiable.js';
import { asSuper } from './supertypes.js';

/** Whether a legal cast can be checked in full at run time, so that it is not unchecked (JLS 5.1.6.2). */
export function isCheckedCast(from: TypeMirror, to: TypeMirror): boolean {
  if (isReifiable(to) || from.kind === 'ERROR' || isCapturedSubtype(from, to)) return true;
  if (to.kind === 'INTERSECTION') return to.getBounds().every((bound) => isCheckedCast(from, bound));
  if (from.kind === 'TYPEVAR') return isCheckedCast(from.getUpperBound(), to);
  if (from.kind === 'INTERSECTION') return from.getBounds().some((bound) => isCheckedCast(bound, to));
  if (from.kind === 'ARRAY' && to.kind === 'ARRAY')
    return isCheckedCast(from.getComponentType(), to.getComponentType());
  return from.kind === 'DECLARED' && to.kind === 'DECLARED' && isCapturedSubtype(impliedBy(from, to), to);
}

/** The class of `to`, with the type arguments that being a `from` implies, and `?` for the others. */
function impliedBy(from: DeclaredType, to: DeclaredType): TypeMirror {
  const declared = to.asElement().asType();
  const implied = new Map<string, TypeMirror>();
  const match = (formal: TypeMirror, actual: TypeMirror | undefined): void => {
    if (!actual) return;
    if (formal.kind === 'TYPEVAR') implied.set(formal.identity, actual);
    else if (formal.kind === actual.kind)
      partsOf(formal).forEach((part, i) => match(part, partsOf(actual)[i]));
  };
  const supertype = asSuper(declared, from.asElement());
  if (supertype) match(supertype, from);
  const unbounded = new WildcardType(from.universe, { extendsBound: null, superBound: null, formal: null });
  const build = (type: ClassType): ClassType =>
    classType(
      type.asElement(),
      type.typeArguments.map((variable) => implied.get(variable.identity) ?? unbounded),
      type.enclosing && build(type.enclosing),
    );
  return build(declared);
}
