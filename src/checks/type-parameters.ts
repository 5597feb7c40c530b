import { type SourceClass, type SourceMethod, typeNameAt, type Unit } from '../binder/unit.js';
import type { TypeParameterElement } from '../model/element/type-parameter-element.js';
import { LIMITS } from '../source/limits.js';
import type { TypeParameterNode } from '../syntax/tree.js';
import { conflictingParameterizations } from './hierarchy.js';
import { checkBoundConflicts } from './inherited-conflicts.js';

/** The bounds of type parameters (JLS 4.4). */
export function checkTypeParameters(source: SourceClass): void {
  const { unit, methods } = source;
  checkDeclared(unit, source);
  for (const method of methods) if (method.tree.typeParameters.length > 0) checkDeclared(unit, method);
}

function checkDeclared(unit: Unit, { element, tree }: SourceClass | SourceMethod): void {
  tree.typeParameters.forEach((node, i) => {
    if (node.bounds.length > 0) checkBounds(unit, element.getTypeParameters()[i]!, node);
  });
}

function checkBounds(
  unit: Unit,
  parameter: TypeParameterElement,
  { at, bounds: nodes }: TypeParameterNode,
): void {
  if (parameter.closesCycle()) return unit.error(at, 'cyclic.inheritance/variable', parameter);
  if (parameter.exceedsBoundLimit())
    return unit.error(
      at,
      'limit.generics',
      `${parameter} is bounded by a chain of more than ${LIMITS.nestingDepth} type variables`,
    );
  const bounds = parameter.info.bounds.get();
  for (const [i, bound] of bounds.entries()) {
    const node = nodes[i]!;
    if (bound.kind === 'ERROR') continue;
    if (i > 0 && bounds[0]!.kind === 'TYPEVAR')
      return unit.error(node.at, 'type.var.may.not.be.followed.by.other.bounds/bound', bounds[0]!);
    if (bound.kind !== 'DECLARED') {
      if (i > 0 || bound.kind !== 'TYPEVAR') unit.error(node.at, 'type.found.req/supertype', bound);
    } else if (i > 0 && !bound.asElement().isInterface) {
      unit.error(typeNameAt(node), 'intf.expected.here', bound.asElement());
    } else if (
      bounds
        .slice(0, i)
        .some((earlier) => earlier.kind === 'DECLARED' && earlier.asElement() === bound.asElement())
    ) {
      return unit.error(node.at, 'repeated.interface', bound.asElement());
    }
  }
  const conflict = conflictingParameterizations(bounds);
  if (conflict) unit.error(at, 'cant.inherit.diff.arg/class', parameter, ...conflict);
  checkBoundConflicts(unit, parameter);
}
