import { whyNotInherited } from '../../elements/inheritance.js';
import { overloadCandidates } from '../../elements/overloads.js';
import { CONSTRUCTOR_NAME, type ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { classType, type DeclaredType } from '../../model/type/declared-type.js';
import { ExecutableType } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { WildcardType } from '../../model/type/wildcard-type.js';
import { ancestorsOf, isObjectClass } from '../../types/ancestry.js';
import { capture } from '../../types/capture.js';
import { erasure } from '../../types/erasure.js';
import { memberType } from '../../types/member-type.js';
import { isSubsignature } from '../../types/signatures.js';
import { instantiate } from '../../types/substitution.js';
import { asSuper } from '../../types/supertypes.js';
import { isAccessible, isAccessibleType, type Receiver } from '../access.js';
import type { Env } from '../env.js';
import { boundOf, classTypesOf } from '../type-queries.js';
import type { Candidate } from './applicability.js';

/** The methods of a name that are members of a receiver's type (JLS 15.12.1). */
export function methodsOf(env: Env, receiver: Receiver, name: string): Candidate[] {
  const candidates: Candidate[] = [];

  const bound = boundOf(receiver.type);
  for (const type of classTypesOf(bound)) {
    const heir = type.asElement();
    const site = capture(type) as DeclaredType;
    for (const element of overloadCandidates(heir, name)) {
      const owner = element.getEnclosingElement();
      if (owner !== heir && whyNotInherited(element, heir)) continue;
      if (type !== bound && candidates.some((other) => other.element === element)) continue;
      if (type !== bound && owner.isInterface && element.has(Flag.STATIC)) continue;
      if (type !== bound && element.has(Flag.PRIVATE)) continue;
      candidates.push(
        (isObjectClass(owner) && specialMethod(env, element, receiver.type)) || {
          element,
          type: memberType(site, element),
          isAccessible: isAccessible(env, element, receiver),
        },
      );
    }
    for (const element of uncoveredByErasure(site, candidates))
      candidates.push({
        element,
        type: memberType(site, element),
        isAccessible: isAccessible(env, element, receiver),
      });
  }
  return candidates;
}

/** In a raw type, an overrider may erase to another signature than what it overrides, and so not replace it (JLS 4.8). */
function uncoveredByErasure(site: DeclaredType, found: readonly Candidate[]): ExecutableElement[] {
  const isErased = ({ element }: Candidate): boolean => {
    const owner = element.getEnclosingElement();
    return element.arity > 0 && (site.isRaw || (owner.isGeneric && !!asSuper(site, owner)?.isRaw));
  };
  if (!found.some(isErased)) return [];
  const heir = site.asElement();
  const types = found.map(({ type }) => type);
  // Above a concrete class, javac looks only into the interfaces that have a default method.
  const isSearched = (owner: TypeElement): boolean =>
    !owner.isInterface || heir.has(Flag.ABSTRACT) || owner.methods().some((method) => method.isDefault());
  return ancestorsOf(heir)
    .filter(isSearched)
    .flatMap((owner) => owner.methods(found[0]!.element.getSimpleName()))
    .filter((method) => {
      const type = memberType(site, method);
      if (
        method.has(Flag.STATIC) ||
        whyNotInherited(method, heir) ||
        types.some((one) => isSubsignature(one, type))
      )
        return false;
      types.push(type);
      return true;
    });
}

/** `getClass` (JLS 4.3.2) and the `clone` of an array (JLS 10.7) have types that no declaration can give. */
function specialMethod(env: Env, element: ExecutableElement, site: TypeMirror): Candidate | null {
  const { universe } = element;
  const { signature } = element.asType();
  const name = element.getSimpleName();
  if (name === 'clone' && boundOf(site).kind === 'ARRAY') {
    const returnType = site.kind === 'ARRAY' ? site : signature.returnType;
    const type = new ExecutableType({ ...signature, returnType, thrownTypes: [] });
    return { element, type, isAccessible: isAccessibleType(env, site) };
  }
  if (name !== 'getClass') return null;
  const argument = new WildcardType(universe, {
    extendsBound: erasure(site),
    superBound: null,
    formal: null,
  });
  const returnType = classType(universe.coreClass('Class'), [argument], null);
  return { element, type: new ExecutableType({ ...signature, returnType }), isAccessible: true };
}

/** The constructors of a type. Those of an interface are the ones that an anonymous class of it calls. */
export function constructorsOf(env: Env, type: DeclaredType, kind: Receiver['kind']): Candidate[] {
  const owner = type.asElement().isInterface ? env.universe.coreClass('Object') : type.asElement();
  return (owner.membersNamed(CONSTRUCTOR_NAME) as readonly ExecutableElement[]).map((element) => ({
    element,
    type: memberType(type, element),
    isAccessible: isAccessible(env, element, { kind, type: kind === 'super' ? env.owner.asType() : type }),
  }));
}

/** The constructors of a generic class as generic methods that return it (JLS 15.9.3). */
export function diamondConstructorsOf(env: Env, type: DeclaredType, kind: Receiver['kind']): Candidate[] {
  const declared = type.asElement().asType();
  const variables = type
    .asElement()
    .getTypeParameters()
    .map((parameter) => parameter.asType());
  return constructorsOf(env, declared, kind).map((candidate) => {
    const { signature } = candidate.type;
    const typeVariables = [...variables, ...signature.typeVariables];
    const generic = new ExecutableType({ ...signature, typeVariables, returnType: declared });
    const outer = type.enclosing?.allTypeArguments.length ? type.enclosing : null;
    return { ...candidate, type: outer ? (instantiate(generic, outer) as ExecutableType) : generic };
  });
}
