import type { SourceClass, Unit } from '../binder/unit.js';
import { whyNotInherited } from '../elements/inheritance.js';
import { memberIndexOf } from '../elements/member-index.js';
import { closelyOverloadedNames } from '../elements/overloads.js';
import type { ErrorKeyOf } from '../messages/keys.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { notionalClass } from '../model/element/stand-ins.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeParameterElement } from '../model/element/type-parameter-element.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import { IntersectionType } from '../model/type/intersection-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { groupBy } from '../source/group-by.js';
import { ancestorsOf, isObjectClass, isSubclass } from '../types/ancestry.js';
import { capture } from '../types/capture.js';
import { memberType } from '../types/member-type.js';
import { isReturnTypeAssignable, isReturnTypeSubstitutable } from '../types/return-types.js';
import { hasSameErasure, isOverrideEquivalent, isSubsignature } from '../types/signatures.js';
import { directSupertypes } from '../types/supertypes.js';
import { inheritedNamesakes } from '../elements/namesakes.js';
import { distinctMethods } from '../elements/duplicates.js';
import { overrideFault } from './override-rules.js';

/** A method, with its type as the heir sees it. */
interface Seen {
  readonly method: ExecutableElement;
  readonly owner: TypeElement;
  readonly type: ExecutableType;
}

/** Methods that a class inherits from different places and that cannot stand together (JLS 8.4.8.3, 8.4.8.4, 9.4.1.3). */
export function checkInheritedConflicts({ unit, element, tree }: SourceClass): void {
  for (const name of namesThatMayConflict(element)) {
    const namesakes = inheritedNamesakes(element, name);
    if (namesakes.length < 2) continue;
    const inherited = namesakes.filter((method) => !whyNotInherited(method, element));
    if (inherited.length > 1)
      checkNamesakes(unit, tree.keywordAt, element, [...distinctMethods(element, name), ...inherited]);
  }
}

/** Conflicts within one supertype are that supertype's own, unless type arguments bring them about. */
function namesThatMayConflict(heir: TypeElement): Iterable<string> {
  if (hasOneSettledSupertype(heir)) return NONE;
  const supertypes = directSupertypes(heir.asType()).filter(
    (type): type is DeclaredType => type.kind === 'DECLARED' && !isObjectClass(type.asElement()),
  );
  const settled = supertypes.find(keepsSignaturesApart);
  const main = settled ?? supertypes[0];
  if (!main || (settled && supertypes.length === 1)) return NONE;
  const index = memberIndexOf(heir.universe);
  const names = new Set<string>();
  for (const type of supertypes) {
    if (type === settled) continue;
    const parent = type.asElement();
    const isSound = heir.universe.isInPlatform(parent) && keepsSignaturesApart(type);
    const own = type.isRaw ? index.namesIn(parent) : isSound ? NONE : closelyOverloadedNames(parent);
    // What it shares with the main supertype meets nothing new.
    for (const owner of type === main ? NONE : index.ancestorsOf(parent))
      if (!isSubclass(main.asElement(), owner)) for (const name of owner.info.memberNames()) names.add(name);
    for (const name of own) names.add(name);
  }
  return names;
}

function hasOneSettledSupertype(heir: TypeElement): boolean {
  const superclass = heir.parents().length === 1 ? heir.getSuperclass() : null;
  return superclass?.kind === 'DECLARED' && keepsSignaturesApart(superclass);
}

/** Whether a supertype only renames its type variables, so that no two of its methods come to be alike. */
function keepsSignaturesApart(type: DeclaredType): boolean {
  const typeArguments = type.allTypeArguments;
  if (typeArguments.length === 0) return !type.isRaw;
  if (typeArguments.length === 1) return typeArguments[0]!.kind === 'TYPEVAR';
  const variables = new Set(
    typeArguments.filter(({ kind }) => kind === 'TYPEVAR').map(({ identity }) => identity),
  );
  return variables.size === typeArguments.length;
}

/** The same for the bounds of a type parameter, which stand for a class that has them all as supertypes (JLS 4.9). */
export function checkBoundConflicts(unit: Unit, parameter: TypeParameterElement): void {
  checkIntersection(unit, parameter.info.site!.at, parameter.getBounds(), parameter);
}

/** The same for any types that are joined by `&`. */
export function checkIntersection(
  unit: Unit,
  at: number,
  types: readonly TypeMirror[],
  name: TypeParameterElement | TypeMirror,
): void {
  const bounds = types.filter((bound) => bound.kind === 'DECLARED');
  if (bounds.length < 2) return;
  const heir = notionalClass(new IntersectionType(bounds.map(capture)));
  const methods = [...new Set(bounds.flatMap((bound) => ancestorsOf(bound.asElement())))].flatMap((owner) =>
    owner.methods(),
  );
  const inherited = methods.filter((method) => !method.has(Flag.PRIVATE));
  for (const namesakes of groupBy(inherited, ({ info }) => info.name).values()) {
    if (namesakes.length < 2) continue;
    checkNamesakes(unit, at, heir, namesakes, name);
    const ofClasses = namesakes.filter((method) => !method.getEnclosingElement().isInterface);
    for (const other of namesakes.filter(
      (method) => method.has(Flag.ABSTRACT | Flag.DEFAULT) && !ofClasses.includes(method),
    )) {
      const type = memberType(heir.asType(), other);
      const method = ofClasses.find((one) => isSubsignature(memberType(heir.asType(), one), type));
      const message = method && !method.has(Flag.ABSTRACT) && overrideFault(heir, method, other);
      if (message) unit.report({ at, message });
    }
  }
}

function checkNamesakes(
  unit: Unit,
  at: number,
  heir: TypeElement,
  namesakes: readonly ExecutableElement[],
  name: Element | TypeMirror = heir,
): void {
  const instanceMethods = namesakes.filter((method) => !method.has(Flag.STATIC));
  for (const methods of groupBy(instanceMethods, (method) => method.arity).values()) {
    if (methods.length < 2) continue;
    const all = methods.map((method) => ({
      method,
      owner: method.getEnclosingElement(),
      type: memberType(heir.asType(), method),
    }));
    const remaining = all.filter((one) => one.owner !== heir && !all.some((rival) => replaces(rival, one)));
    for (const [i, first] of remaining.entries()) {
      for (const second of remaining.slice(i + 1)) {
        const key = conflictOf(first, second, remaining);
        if (key) unit.error(at, key, name, first.method.reference, second.method.reference);
      }
    }
    for (const second of remaining.length > 1 ? remaining : NONE) {
      if (
        remaining.some(
          (one) => one !== second && isSubsignature(one.type, second.type) && !one.method.has(Flag.ABSTRACT),
        )
      )
        continue;
      const first = all.find((one) => clashesThoughOverridden(one, second, all, remaining));
      if (first)
        unit.error(
          at,
          'name.clash.same.erasure.no.override/inherited',
          name,
          first.method.reference,
          second.method.reference,
        );
    }
  }
}

/** A method that one supertype has overridden still takes its erasure from a method of another (JLS 8.4.8.3). */
function clashesThoughOverridden(
  first: Seen,
  second: Seen,
  all: readonly Seen[],
  remaining: readonly Seen[],
): boolean {
  return (
    !remaining.includes(first) &&
    first.method.has(Flag.ABSTRACT) &&
    second.method.has(Flag.ABSTRACT) &&
    second.owner.isInterface &&
    !isSubclass(first.owner, second.owner) &&
    !isSubclass(second.owner, first.owner) &&
    hasSameErasure(first.method.asType(), second.method.asType()) &&
    !isOverrideEquivalent(first.type, second.type) &&
    !all.some(
      ({ method, type }) =>
        isSubsignature(type, first.type) &&
        (isSubsignature(type, second.type) || (first.owner.isInterface && !method.has(Flag.ABSTRACT))),
    )
  );
}

/** Whether one method keeps another from being inherited: by overriding it, or as a class's implementation of it. */
function replaces(rival: Seen, other: Seen): boolean {
  if (implementsInClass(rival, other)) return true;
  if (rival.owner === other.owner) return false;
  const implementsIt =
    other.owner.isInterface && !rival.owner.isInterface && !rival.method.has(Flag.ABSTRACT);
  if (implementsIt) return isSubsignature(rival.type, other.type);
  // Overriding is settled where the rival is declared; later type arguments cannot bring it about.
  const isBelow = !isObjectClass(other.owner) || !rival.owner.isInterface;
  return (
    isBelow &&
    isSubclass(rival.owner, other.owner) &&
    isSubsignature(rival.method.asType(), memberType(rival.owner.asType(), other.method))
  );
}

/** Whether type arguments make a class's concrete method the implementation of an abstract one beside or above it. */
function implementsInClass(rival: Seen, other: Seen): boolean {
  return (
    !other.owner.isInterface &&
    !rival.owner.isInterface &&
    other.method.has(Flag.ABSTRACT) &&
    !rival.method.has(Flag.ABSTRACT) &&
    isSubclass(rival.owner, other.owner) &&
    isSubsignature(rival.type, other.type) &&
    isReturnTypeSubstitutable(rival.type, other.type)
  );
}

function conflictOf(first: Seen, second: Seen, remaining: readonly Seen[]): ErrorKeyOf<3> | null {
  const isConcrete = ({ method, owner }: Seen): boolean => !owner.isInterface && !method.has(Flag.ABSTRACT);
  if (!isOverrideEquivalent(first.type, second.type)) {
    const clash =
      !isConcrete(first) &&
      !isConcrete(second) &&
      !isSubclass(first.owner, second.owner) &&
      hasSameErasure(first.method.asType(), second.method.asType());
    return clash ? 'name.clash.same.erasure.no.override/inherited' : null;
  }
  const areOfClasses = !first.owner.isInterface && !second.owner.isInterface;
  if (isConcrete(first) || isConcrete(second)) return areOfClasses ? 'concrete.inheritance.conflict' : null;

  const alike = remaining.filter((one) => isOverrideEquivalent(one.type, first.type));
  const unites = (one: Seen): boolean => {
    const fits = one === first || one === second ? isReturnTypeAssignable : isReturnTypeSubstitutable;
    return fits(one.type, first.type) && fits(one.type, second.type);
  };
  if (!alike.some(unites)) {
    const isOfOneType =
      first.owner === second.owner && first.owner.universe.level.has('namesConflictWithinOneType');
    return isOfOneType ? 'incompatible.diff.ret.same.type' : 'types.incompatible/results';
  }
  if (areOfClasses) return 'concrete.inheritance.conflict';
  // An abstract method of a class settles a conflict of defaults.
  const defaults = [first, second].filter(({ method }) => method.isDefault()).length;
  if (defaults === 0 || alike.some(({ owner }) => !owner.isInterface)) return null;
  return defaults === 2 ? 'types.incompatible/defaults' : 'types.incompatible/abstract-and-default';
}
