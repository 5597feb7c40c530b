import type { TypeElement } from '../model/element/type-element.js';
import { IllegalArgumentException } from '../model/exceptions.js';
import { ArrayType } from '../model/type/array-type.js';
import { classType, type ClassType } from '../model/type/declared-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import type { Universe } from '../model/universe.js';

const NOT_COMPONENTS = new Set(['VOID', 'EXECUTABLE', 'WILDCARD', 'PACKAGE', 'MODULE']);
const ODD_COMPONENTS = new Set(['NULL', 'NONE', 'INTERSECTION']);
const BOUNDS = new Set(['DECLARED', 'ARRAY', 'ERROR', 'TYPEVAR']);
const TYPE_ARGUMENTS = new Set([...BOUNDS, 'WILDCARD', 'NULL', 'INTERSECTION']);

/** `Types.getArrayType` */
export function arrayOf(component: TypeMirror): ArrayType {
  const { kind, universe } = component;
  if (NOT_COMPONENTS.has(kind) || (ODD_COMPONENTS.has(kind) && universe.level.has('checksArrayComponents'))) {
    throw new IllegalArgumentException(`${component} cannot be the component type of an array`);
  }
  return new ArrayType(component);
}

/** `Types.getWildcardType` */
export function wildcardOf(
  universe: Universe,
  extendsBound: TypeMirror | null,
  superBound: TypeMirror | null,
): WildcardType {
  if (extendsBound && superBound) throw new IllegalArgumentException('A wildcard has at most one bound');
  const bound = extendsBound ?? superBound;
  if (bound && !BOUNDS.has(bound.kind))
    throw new IllegalArgumentException(`${bound} cannot be the bound of a wildcard`);
  return new WildcardType(universe, { extendsBound, superBound, formal: null });
}

/** `Types.getDeclaredType` */
export function declaredTypeOf(
  containing: ClassType | null,
  element: TypeElement,
  typeArguments: readonly TypeMirror[],
): ClassType {
  if (containing && containing.asElement() !== element.outerClass) {
    throw new IllegalArgumentException(`${element} is not declared in ${containing}`);
  }
  const declaredOuter = element.asType().enclosing;
  const outer = containing?.allTypeArguments.length ? containing : null;
  if (!outer && typeArguments.length === 0) return element.rawType();
  if (!outer && declaredOuter?.allTypeArguments.length) {
    throw new IllegalArgumentException(
      `${element} is an inner class of a generic class: pass the containing type first`,
    );
  }
  const count = element.getTypeParameters().length;
  if (typeArguments.length !== count) {
    throw new IllegalArgumentException(
      `${element} takes ${count} type arguments, not ${typeArguments.length}`,
    );
  }
  const unfit = typeArguments.find((argument) => !TYPE_ARGUMENTS.has(argument.kind));
  if (unfit) throw new IllegalArgumentException(`${unfit} cannot be a type argument`);
  return classType(element, typeArguments, outer ?? declaredOuter);
}
