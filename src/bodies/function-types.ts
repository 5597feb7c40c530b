import { argumentOutOfBounds } from '../checks/bounds.js';
import { functionalVerdict } from '../elements/functional-interface.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { notionalClass } from '../model/element/stand-ins.js';
import type { TypeElement } from '../model/element/type-element.js';
import { classType, type DeclaredType } from '../model/type/declared-type.js';
import { ExecutableType, type Signature } from '../model/type/executable-type.js';
import { IntersectionType } from '../model/type/intersection-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { greatestLowerBound } from '../types/capture.js';
import { erasure } from '../types/erasure.js';
import { shortName } from '../types/explain/names.js';
import { memberType } from '../types/member-type.js';
import { isSubtype } from '../types/relation.js';
import { isReturnTypeSubstitutable } from '../types/return-types.js';
import { adaptTo, isSubsignature } from '../types/signatures.js';
import { substitute } from '../types/substitution.js';
import { BoundSet } from './inference/bound-set.js';
import { freshVariables, mentionsAny } from './inference/variable.js';
import { isClass } from './type-queries.js';

const ABSTRACT_METHODS = new WeakMap<TypeElement, readonly ExecutableElement[] | null>();

/** The function type of a functional interface type (JLS 9.9); null for any other type. */
export function functionTypeOf(type: TypeMirror): Signature | null {
  const methods = abstractMethodsOf(type);
  if (!methods) return null;
  const ground = withoutWildcards(type);
  return preferredOf(methods.map((method) => memberType(ground, method)))?.type.signature ?? null;
}

/** Whether lambdas can have a type. */
export function isFunctional(type: TypeMirror): boolean {
  return abstractMethodsOf(type) !== null;
}

/** Why a type is not a functional interface. */
export function whyNotFunctional(type: TypeMirror): string {
  const verdict = type.kind === 'DECLARED' ? functionalVerdict(type.asElement()) : null;
  const reason = {
    'one-method': '',
    'not-an-interface': '',
    sealed: ': it is sealed',
    'no-method': ': it has no abstract method',
    'several-methods': `: it has the abstract methods ${verdict?.methods.join(', ')}`,
  }[verdict?.rule ?? 'not-an-interface'];
  return `${shortName(type)} is not a functional interface${reason}.`;
}

/** Why a lambda cannot have the type that it would have for a raw target or one with wildcards, if so (JLS 9.9). */
export function whyIllFormed(ground: TypeMirror, target: TypeMirror): string | null {
  if (
    target.kind === 'DECLARED' &&
    target.isRaw &&
    !methodsIfFunctional(notionalClass(new IntersectionType([target]), 'INTERFACE'))
  )
    return `As a raw type, ${shortName(target)} has several abstract methods (JLS 4.8).`;
  if (target.kind !== 'DECLARED' || !hasWildcards(target)) return null;
  const types = [withoutWildcards(ground), ...(ground === target ? [] : [ground])] as DeclaredType[];
  const type = types.find((one) => argumentOutOfBounds(one) >= 0);
  if (!type) return null;
  return `${shortName(target)} would be taken for ${shortName(type)}, which is not within its bounds.`;
}

/** Of abstract methods with equivalent signatures, the one that stands for all, throwing what they all allow. */
export function preferredOf(
  types: readonly ExecutableType[],
): { index: number; type: ExecutableType } | null {
  if (types.length === 1) return { index: 0, type: types[0]! };
  const returnsSubtype = (one: ExecutableType, other: ExecutableType): boolean =>
    isSubtype(one.getReturnType(), (adaptTo(one, other) ?? erasure(other)).getReturnType());
  const indexBy = (returns: typeof returnsSubtype): number =>
    types.findIndex((one) => types.every((other) => isSubsignature(one, other) && returns(one, other)));
  const narrowest = indexBy(returnsSubtype);
  const index = narrowest < 0 ? indexBy(isReturnTypeSubstitutable) : narrowest;
  const preferred = types[index];
  if (!preferred) return null;
  const clauses = types.map((other) => (adaptTo(preferred, other) ?? erasure(other)).getThrownTypes());
  const thrownTypes = clauses
    .flat()
    .filter((thrown) => clauses.every((clause) => clause.some((allowed) => isSubtype(thrown, allowed))));
  return { index, type: new ExecutableType({ ...preferred.signature, thrownTypes }) };
}

/** The parameterization of a type with wildcards that a lambda's declared parameters call for (JLS 18.5.3). */
export function withParameters(type: TypeMirror, parameters: readonly TypeMirror[]): TypeMirror {
  if (type.kind === 'INTERSECTION')
    return new IntersectionType(type.getBounds().map((bound) => withParameters(bound, parameters)));
  if (type.kind !== 'DECLARED' || !hasWildcards(type) || !isFunctional(type)) return type;
  const element = type.asElement();
  const unknowns = freshVariables(element.getTypeParameters().map((parameter) => parameter.asType()));
  const bounds = new BoundSet();
  bounds.declare(unknowns);
  const declared = functionTypeOf(classType(element, unknowns, type.enclosing))!.parameterTypes;
  if (!declared.every((parameter, i) => parameters[i] && bounds.same(parameter, parameters[i]))) return type;
  const typeArguments = unknowns.map((unknown, i) =>
    bounds.freeIn(unknown).size ? type.typeArguments[i]! : bounds.apply(unknown),
  );
  return classType(element, typeArguments, type.enclosing);
}

/** The non-wildcard parameterization of a type (JLS 9.9). */
export function withoutWildcards(type: TypeMirror): TypeMirror {
  if (type.kind === 'INTERSECTION') return new IntersectionType(type.getBounds().map(withoutWildcards));
  if (type.kind !== 'DECLARED' || !hasWildcards(type)) return type;
  const formals = type.asElement().asType().typeArguments;
  const typeArguments = type.typeArguments.map((argument, i) => {
    if (argument.kind !== 'WILDCARD') return argument;
    const { extendsBound, superBound } = argument.bounds;
    const declared = type.asElement().getTypeParameters()[i]!.asType().getUpperBound();
    if (superBound) return superBound;
    if (mentionsAny(declared, formals)) return extendsBound ?? type.universe.objectType;
    const bound = substitute(declared, formals, type.typeArguments);
    if (!extendsBound || isClass(bound, 'java.lang.Object')) return extendsBound ?? bound;
    const lowest = greatestLowerBound(extendsBound, bound);
    return lowest.kind === 'ERROR' ? extendsBound : lowest;
  });
  return classType(type.asElement(), typeArguments, type.enclosing);
}

function hasWildcards({ typeArguments }: DeclaredType): boolean {
  return typeArguments.some(({ kind }) => kind === 'WILDCARD');
}

function abstractMethodsOf(type: TypeMirror): readonly ExecutableElement[] | null {
  if (type.kind === 'INTERSECTION') return abstractMethodsOfAll(type);
  if (type.kind !== 'DECLARED') return null;
  const element = type.asElement();
  if (!ABSTRACT_METHODS.has(element)) ABSTRACT_METHODS.set(element, methodsIfFunctional(element));
  return ABSTRACT_METHODS.get(element)!;
}

function abstractMethodsOfAll(type: IntersectionType): readonly ExecutableElement[] | null {
  const isInterface = (bound: TypeMirror): boolean =>
    bound.kind === 'DECLARED' &&
    (bound.asElement().kind === 'INTERFACE' || isClass(bound, 'java.lang.Object'));
  const interfaces = type.getBounds().filter(isInterface);
  // javac 17 passes over a class, which the JLS does not allow here.
  const isLenient = !type.universe.level.has('refusesClassesAsLambdaTargets');
  if (!type.getBounds().every((bound, i) => isInterface(bound) || (i === 0 && isLenient))) return null;
  // javac asks this of the generic interfaces, so that no type argument makes two methods alike.
  const generic = interfaces.map((one) =>
    one.kind === 'DECLARED' && !one.isRaw ? one.asElement().asType() : one,
  );
  return methodsIfFunctional(notionalClass(new IntersectionType(generic), 'INTERFACE'));
}

function methodsIfFunctional(element: TypeElement): readonly ExecutableElement[] | null {
  const { holds, methods } = functionalVerdict(element);
  return holds ? methods : null;
}
