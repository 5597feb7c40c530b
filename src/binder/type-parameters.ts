import { TypeParameterElement, type Parameterizable } from '../model/element/type-parameter-element.js';
import { FOREVER, Lazy, LAZY_NONE, mapAll } from '../model/lazy.js';
import type { TypeParameterNode } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import { resolveType } from './resolve-type.js';
import { scopeOf } from './scope/scope.js';
import type { Unit } from './unit.js';

/** The type parameters of a class, method or constructor. */
export function lazyTypeParameters(
  unit: Unit,
  owner: Parameterizable,
  nodes: readonly TypeParameterNode[],
): Lazy<readonly TypeParameterElement[]> {
  if (nodes.length === 0) return LAZY_NONE;
  return new Lazy(FOREVER, () =>
    mapAll(nodes, (node) => unit.declare(node, declareTypeParameter(unit, owner, node))),
  );
}

function declareTypeParameter(
  unit: Unit,
  enclosing: Parameterizable,
  node: TypeParameterNode,
): TypeParameterElement {
  const element: TypeParameterElement = new TypeParameterElement(unit.program, {
    name: node.name,
    flags: 0,
    enclosing,
    bounds:
      node.bounds.length === 0
        ? LAZY_NONE
        : new Lazy(
            unit.program,
            () => mapAll(node.bounds, (bound) => resolveType(scopeOf(unit, element), bound)),
            () => [],
          ),
    // javac 17 shows no container on a type parameter, nor what is in it.
    annotations:
      node.annotations.length === 0
        ? LAZY_NONE
        : new Lazy(unit.program, () =>
            lazyAnnotations(unit, element, node.annotations)
              .get()
              .filter((mirror) => mirror.info.origin === 'EXPLICIT'),
          ),
    site: unit.site(node.at),
    doc: null,
  });
  return element;
}
