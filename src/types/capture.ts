import type { TypeElement } from '../model/element/type-element.js';
import { TypeParameterElement, type Parameterizable } from '../model/element/type-parameter-element.js';
import { Lazy, LAZY_NONE } from '../model/lazy.js';
import { classType, type ClassType, type DeclaredType } from '../model/type/declared-type.js';
import { intersectionOf } from '../model/type/intersection-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { TypeVariable } from '../model/type/type-variable.js';
import type { WildcardType } from '../model/type/wildcard-type.js';
import { ancestorsOf } from './ancestry.js';
import { isSameType, isSubtype } from './relation.js';
import { substitute } from './substitution.js';
import { asSuper } from './supertypes.js';
import { hasWildcard } from './wildcards.js';

/** Capture conversion (JLS 5.1.10). */
export function capture(type: TypeMirror): TypeMirror {
  if (type.kind !== 'DECLARED' || !hasWildcard(type.allTypeArguments)) return type;
  const enclosing = type.enclosing && (capture(type.enclosing) as ClassType);
  return classType(type.asElement(), captureArguments(type), enclosing, type.use);
}

function captureArguments(type: DeclaredType): readonly TypeMirror[] {
  const formals = type.asElement().asType().typeArguments as readonly TypeVariable[];
  if (formals.length !== type.typeArguments.length) return type.typeArguments;
  const captured: TypeMirror[] = type.typeArguments.map((argument, i) => {
    if (argument.kind !== 'WILDCARD') return argument;
    return freshVariable(argument, formals[i]!.asElement().getGenericElement(), () => {
      const declared = substitute(formals[i]!.getUpperBound(), formals, captured);
      const written = argument.getExtendsBound();
      return written ? greatestLowerBound(written, declared) : declared;
    });
  });
  // javac replaces a variable whose two bounds meet by that bound.
  for (const [i, argument] of captured.entries()) {
    if (argument === type.typeArguments[i] || argument.kind !== 'TYPEVAR') continue;
    const [upper, lower] = [argument.getUpperBound(), argument.getLowerBound()];
    if (lower.kind !== 'NULL' && lower.kind !== 'ERROR' && upper.kind !== 'ERROR' && isSameType(upper, lower))
      captured[i] = upper;
  }
  return captured;
}

/** The variable that captures a wildcard among the type arguments of `generic`. */
export function freshVariable(
  wildcard: WildcardType,
  generic: Parameterizable,
  bound: () => TypeMirror,
): TypeVariable {
  const { universe } = wildcard;
  const upperBound = new Lazy(universe, bound, () => universe.objectType);
  const element = new TypeParameterElement(universe, {
    name: '<captured wildcard>',
    enclosing: generic,
    bounds: new Lazy(universe, () => [upperBound.get()]),
    flags: 0,
    annotations: LAZY_NONE,
    site: null,
    doc: null,
  });
  const origin = { wildcard, serial: universe.nextSerial() % 1000 };
  return new TypeVariable({ identity: `capture ${element.identity}`, element, upperBound, capture: origin });
}

/** JLS 5.1.10. Two unrelated classes have none, and give an error type. */
export function greatestLowerBound(first: TypeMirror, second: TypeMirror): TypeMirror {
  if (isSubtype(first, second)) return first;
  if (isSubtype(second, first)) return second;
  const flatten = (type: TypeMirror): readonly TypeMirror[] =>
    type.kind === 'INTERSECTION' ? type.getBounds() : [type];
  const adds = (type: TypeMirror): boolean => type.kind !== 'DECLARED' || !asSuper(first, type.asElement());
  const all = [...flatten(first), ...flatten(second).filter(adds)];
  // Of two that are below each other, as types with a missing class in them may be, the first stays.
  const least = all.filter(
    (type, i) =>
      !all.some((other, j) => j !== i && isSubtype(other, type) && (j < i || !isSubtype(type, other))),
  );
  const isInterface = (type: TypeMirror): boolean => type.kind === 'DECLARED' && type.asElement().isInterface;
  const classes = least.filter((type) => !isInterface(type));
  // The order decides which of two parameterizations a supertype is seen through. javac puts the deeper class first.
  const interfaces = (least.filter(isInterface) as DeclaredType[]).sort(
    (a, b) => depthOf(b.asElement()) - depthOf(a.asElement()) || (String(a) < String(b) ? -1 : 1),
  );
  if (classes.length <= 1) return intersectionOf([...classes, ...interfaces]);
  const lower = classes.find((type) => type.kind === 'TYPEVAR' && type.getLowerBound().kind !== 'NULL');
  if (lower?.kind !== 'TYPEVAR') return first.universe.missingClass('<any>').asType();
  return [...least.filter((type) => type !== lower), lower.getLowerBound()].reduce(greatestLowerBound);
}

function depthOf(element: TypeElement): number {
  const depths = new Map<TypeElement, number>();
  for (const ancestor of ancestorsOf(element).reverse())
    depths.set(ancestor, Math.max(0, ...ancestor.parents().map((parent) => depths.get(parent)!)) + 1);
  return depths.get(element)!;
}
