import { Lazy } from '../model/lazy.js';
import { ArrayType } from '../model/type/array-type.js';
import { classType, type ClassType } from '../model/type/declared-type.js';
import { ExecutableType } from '../model/type/executable-type.js';
import { IntersectionType } from '../model/type/intersection-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import { TypeVariable } from '../model/type/type-variable.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { asArgumentFor, wildcardUpperBound } from './wildcards.js';

/** Replaces each of the variables `from` by the type at its place in `to`. What has none of them is kept. */
export function substitute(
  type: TypeMirror,
  from: readonly TypeMirror[],
  to: readonly TypeMirror[],
): TypeMirror {
  switch (type.kind) {
    case 'TYPEVAR': {
      const index = from.findIndex((one) => one.kind === 'TYPEVAR' && one.definition === type.definition);
      const replacement = index < 0 ? undefined : to[index];
      return replacement ? asArgumentFor(replacement, type) : type;
    }
    case 'DECLARED':
    case 'ERROR': {
      const typeArguments = substituteAll(type.typeArguments, from, to);
      const enclosing = type.enclosing && (substitute(type.enclosing, from, to) as ClassType);
      const isSame = typeArguments === type.typeArguments && enclosing === type.enclosing;
      return isSame ? type : classType(type.asElement(), typeArguments, enclosing, type.use);
    }
    case 'ARRAY': {
      const component = substitute(type.getComponentType(), from, to);
      return component === type.getComponentType() ? type : new ArrayType(component, type.use);
    }
    case 'INTERSECTION': {
      const bounds = substituteAll(type.getBounds(), from, to);
      return bounds === type.getBounds() ? type : new IntersectionType(bounds);
    }
    case 'WILDCARD':
      return substituteInWildcard(type, from, to);
    case 'EXECUTABLE':
      return substituteInExecutable(type, from, to);
    default:
      return type;
  }
}

/** `substitute` for each type. If nothing changes, the same list comes back. */
export function substituteAll(
  types: readonly TypeMirror[],
  from: readonly TypeMirror[],
  to: readonly TypeMirror[],
): readonly TypeMirror[] {
  const result = types.map((type) => substitute(type, from, to));
  return result.every((type, i) => type === types[i]) ? types : result;
}

/** A type from inside a generic class, as seen in one parameterization of that class. */
export function instantiate(type: TypeMirror, owner: ClassType): TypeMirror {
  if (!owner.asElement().isGeneric) return type;
  const declaration = owner.asElement().asType();
  if (owner === declaration) return type;
  const variables = declaration.allTypeArguments;
  const typeArguments = owner.allTypeArguments;
  return substitute(
    type,
    variables,
    typeArguments.length > variables.length ? typeArguments.slice(-variables.length) : typeArguments,
  );
}

function substituteInWildcard(
  type: WildcardType,
  from: readonly TypeMirror[],
  to: readonly TypeMirror[],
): TypeMirror {
  const { extendsBound, superBound, formal } = type.bounds;
  const written = extendsBound ?? superBound;
  let bound = written && substitute(written, from, to);
  if (!bound || bound === written) return type;
  // javac folds `? extends ? extends T`, and leaves the other nestings of wildcards as they fall.
  if (extendsBound && bound.kind === 'WILDCARD' && !bound.getSuperBound()) bound = wildcardUpperBound(bound);
  const bounds = { extendsBound: extendsBound && bound, superBound: superBound && bound, formal };
  return new WildcardType(type.universe, bounds, type.use);
}

function substituteInExecutable(
  type: ExecutableType,
  outerFrom: readonly TypeMirror[],
  outerTo: readonly TypeMirror[],
): ExecutableType {
  const { typeVariables: declared, parameterTypes, returnType, thrownTypes, receiverType } = type.signature;
  const isAffected = (variable: TypeVariable): boolean =>
    substitute(variable.getUpperBound(), outerFrom, outerTo) !== variable.getUpperBound();
  const isOwn = (part: TypeMirror): boolean =>
    part.kind === 'TYPEVAR'
      ? declared.some((own) => own.definition === part.definition)
      : partsOf(part).some(isOwn);
  // A variable whose bound changes is another variable. So is one that a type argument has in it, as in a method's
  // call of itself.
  const typeVariables: readonly TypeVariable[] =
    declared.length > 0 && (declared.some(isAffected) || outerTo.some(isOwn))
      ? declared.map((variable) => rebound(variable, () => substitute(variable.getUpperBound(), from, to)))
      : declared;
  const from = typeVariables === declared ? outerFrom : [...declared, ...outerFrom];
  const to = typeVariables === declared ? outerTo : [...typeVariables, ...outerTo];
  return new ExecutableType({
    typeVariables,
    parameterTypes: substituteAll(parameterTypes, from, to),
    returnType: substitute(returnType, from, to),
    thrownTypes: substituteAll(thrownTypes, from, to),
    receiverType: receiverType && substitute(receiverType, from, to),
  });
}

function rebound(variable: TypeVariable, bound: () => TypeMirror): TypeVariable {
  const { universe } = variable;
  const { element, capture } = variable.definition;
  return new TypeVariable({
    identity: universe.newIdentity(),
    element,
    capture,
    upperBound: new Lazy(universe, bound),
  });
}
