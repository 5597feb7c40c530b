import { sharedTable } from '../model/element/answers.js';
import type { TypeElement } from '../model/element/type-element.js';
import { NONE } from '../model/lazy.js';
import { ArrayType } from '../model/type/array-type.js';
import {
  classType,
  type ClassType,
  type DeclaredType,
  ErasedSupertype,
  type ErrorType,
} from '../model/type/declared-type.js';
import { IntersectionType, withClassFirst } from '../model/type/intersection-type.js';
import { isUnresolvedName, type TypeMirror } from '../model/type/type-mirror.js';
import type { Universe } from '../model/universe.js';
import { isObjectClass, routeTo } from './ancestry.js';
import { instantiate } from './substitution.js';
import { hasWildcard } from './wildcards.js';

/** The interfaces of every array type (JLS 4.10.3). */
export function arrayInterfaces(universe: Universe): DeclaredType[] {
  return [universe.coreClass('Serializable', 'java.io').asType(), universe.coreClass('Cloneable').asType()];
}

/** The direct supertypes of a type, as javac lists them: the class first. */
export function directSupertypes(type: TypeMirror): readonly TypeMirror[] {
  switch (type.kind) {
    case 'DECLARED': {
      // javac keeps a missing superclass here, and drops a missing interface.
      const listed = declaredSupertypes(type.asElement()).filter(
        (supertype, i) => i === 0 || !isUnresolvedName(supertype),
      );
      return listed.map((supertype) => seenFrom(type, supertype));
    }
    case 'ARRAY':
      return [arraySupertype(type)];
    case 'INTERSECTION':
      return type.getBounds();
    case 'TYPEVAR': {
      const bound = type.getUpperBound();
      return withClassFirst(bound.kind === 'INTERSECTION' ? bound.getBounds() : [bound]);
    }
    default:
      return NONE;
  }
}

function declaredSupertypes(element: TypeElement): readonly ClassType[] {
  const superclass = element.isInterface ? element.universe.objectType : element.getSuperclass();
  const interfaces = element.getInterfaces();
  return superclass.kind === 'DECLARED' || superclass.kind === 'ERROR'
    ? [superclass, ...interfaces]
    : interfaces;
}

function seenFrom(type: DeclaredType, supertype: ClassType): ClassType {
  if (!type.hasErasedSupertypes) return instantiate(supertype, type) as ClassType;
  const raw = supertype.asElement().rawType();
  return raw.kind === 'ERROR' ? raw : new ErasedSupertype(raw.asElement(), NONE, raw.enclosing, null);
}

function arraySupertype(type: ArrayType): TypeMirror {
  const component = type.getComponentType();
  if (component.isPrimitive() || isUnresolvedName(component) || component.equals(type.universe.objectType)) {
    return new IntersectionType(arrayInterfaces(type.universe));
  }
  const supertype =
    component.kind === 'INTERSECTION' ? component.components[0] : directSupertypes(component)[0];
  return new ArrayType(supertype ?? component);
}

/** The direct supertype of a type that is of one of its class's parents. */
function stepUp(type: DeclaredType, parent: TypeElement): DeclaredType {
  const element = type.asElement();
  const listed = parent.isInterface
    ? element.getInterfaces().find((one) => one.asElement() === parent)
    : element.getSuperclass();
  const isListed = listed?.kind === 'DECLARED' && listed.asElement() === parent;
  return seenFrom(type, isListed ? listed : parent.rawType()) as DeclaredType;
}

/** The types from one up to its supertype of a class, both included; null if it has none. */
export function supertypePath(type: TypeMirror, ancestor: TypeElement): TypeMirror[] | null {
  switch (type.kind) {
    case 'DECLARED': {
      const route = routeTo(type.asElement(), ancestor);
      if (!route) return null;
      let current = type;
      return [type, ...route.slice(1).map((parent) => (current = stepUp(current, parent)))];
    }
    case 'ARRAY': {
      const all = [type.universe.objectType, ...arrayInterfaces(type.universe)];
      const found = all.find((supertype) => supertype.asElement() === ancestor);
      return found ? [type, found] : null;
    }
    case 'ERROR':
      return isObjectClass(ancestor) ? [type, ancestor.asType()] : null;
    case 'TYPEVAR':
    case 'INTERSECTION':
      for (const bound of type.kind === 'TYPEVAR' ? [type.getUpperBound()] : type.getBounds()) {
        const rest = supertypePath(bound, ancestor);
        if (rest) return [type, ...rest];
      }
      return isObjectClass(ancestor) ? [type, ancestor.asType()] : null;
    default:
      return null;
  }
}

/** The supertype of a type that is of a certain class, such as the `Collection<X>` of a list; or null. */
export function asSuper(type: TypeMirror, ancestor: TypeElement): DeclaredType | null {
  if (type.kind !== 'DECLARED') return endOfPath(type, ancestor);
  if (type.asElement() === ancestor) return type;
  const route = routeTo(type.asElement(), ancestor, true);
  if (!route) return null;
  const reached = route.slice(1).reduce(stepUp, type);
  return reached.asElement() === ancestor ? reached : platformSuper(reached, ancestor);
}

function endOfPath(type: TypeMirror, ancestor: TypeElement): DeclaredType | null {
  return (supertypePath(type, ancestor)?.at(-1) as DeclaredType | undefined) ?? null;
}

/** Most classes of the platform hand their type arguments up as they are, so the classes between can be passed over. */
function platformSuper(type: DeclaredType, ancestor: TypeElement): DeclaredType | null {
  const element = type.asElement();
  const { typeArguments } = type;
  const isUsual =
    ancestor.shared &&
    !type.enclosing &&
    !type.hasErasedSupertypes &&
    typeArguments.length === element.info.typeParameterCount &&
    !hasWildcard(typeArguments);
  if (!isUsual) return endOfPath(type, ancestor);
  const known = sharedTable<readonly number[] | null>(element.shared!, placesHandedUp);
  let places = known.get(ancestor.shared);
  if (places === undefined) known.set(ancestor.shared, (places = placesHandedUp(element, ancestor)));
  if (!places) return endOfPath(type, ancestor);
  return places.length
    ? (classType(
        ancestor,
        places.map((place) => typeArguments[place]!),
        null,
      ) as DeclaredType)
    : ancestor.asType();
}

/** Which type parameter of a class each type argument of its supertype is; null if they are not all just that. */
function placesHandedUp(element: TypeElement, ancestor: TypeElement): readonly number[] | null {
  const declared = element.asType();
  const supertype = endOfPath(declared, ancestor);
  if (!supertype || supertype.enclosing || supertype.hasErasedSupertypes || supertype.use) return null;
  const places = supertype.typeArguments.map((argument) =>
    declared.typeArguments.findIndex((variable) => variable.equals(argument)),
  );
  return places.includes(-1) ? null : places;
}

/** `asSuper` of a type, or else of the nearest of its enclosing types that has one. */
export function asOuterSuper(type: TypeMirror, ancestor: TypeElement): DeclaredType | null {
  const found = asSuper(type, ancestor);
  return (
    found ?? (type.kind === 'DECLARED' && type.enclosing ? asOuterSuper(type.enclosing, ancestor) : null)
  );
}

/** Whether a type is or extends a missing class, with the same type arguments if any are asked for. */
export function extendsMissing(type: TypeMirror, missing: ErrorType): boolean {
  let top = type;
  while (top.kind === 'DECLARED' && !isObjectClass(top.asElement()))
    top = directSupertypes(top)[0] ?? type.universe.objectType;
  return top.equals(missing) || (top.kind === 'ERROR' && top.asElement().rawType().equals(missing));
}
