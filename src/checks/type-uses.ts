import { type Unit, isVoid } from '../binder/unit.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import { partsOf } from '../model/type/type-mirror.js';
import type { NamedTypeNode, TypePart } from '../syntax/tree.js';
import { argumentOutOfBounds } from './bounds.js';

/** Types that are not well-formed (JLS 4.5, 10.1). */
export function checkTypeUses(unit: Unit): void {
  const { types } = unit.bindings();
  types.forEach((type, node) => {
    if (!('kind' in node)) return;
    if (node.kind === 'named') {
      const isBare = node.parts.length === 1 && node.parts[0]!.typeArguments.length === 0;
      if (!isBare && type.kind === 'DECLARED') checkNamed(unit, node);
    } else if (node.kind === 'array' && isVoid(node.component))
      unit.error(node.component.at, 'void.not.allowed.here/type');
  });
}

function checkNamed(unit: Unit, node: NamedTypeNode): void {
  let qualifier: DeclaredType | null = null;
  // javac does not look at what stands before an annotated name with type arguments.
  let first = node.parts.length - 1;
  while (first > 0 && !(node.parts[first]!.annotations.length && node.parts[first]!.typeArguments.length))
    first--;
  for (let i = first; i < node.parts.length; i++) {
    const part = node.parts[i]!;
    const type = unit.bindings().typeUpTo(node, i);
    if (type?.kind !== 'DECLARED') continue;
    if (qualifier?.allTypeArguments.length) checkSelection(unit, part, type, qualifier);
    if (part.typeArguments.length) checkArguments(unit, part, type);
    qualifier = type;
  }
}

function checkSelection(unit: Unit, part: TypePart, type: DeclaredType, qualifier: DeclaredType): void {
  const element = type.asElement();
  if (!element.outerInstance)
    unit.error(part.dotAt, 'cant.select.static.class.from.param.type', element, qualifier);
  else if (part.argumentsAt < 0 && element.getTypeParameters().length) {
    unit.error(part.dotAt, 'improperly.formed.type.param.missing', element);
  }
}

function checkArguments(unit: Unit, part: TypePart, type: DeclaredType): void {
  if (type.enclosing?.isRaw)
    return unit.error(
      part.argumentsAt,
      'improperly.formed.type.inner.raw.param',
      type.asElement(),
      type.enclosing,
    );
  const index = argumentOutOfBounds(type);
  if (index < 0) return;
  const parameter = type.asElement().getTypeParameters()[index]!;
  const declaration = `${parameter} extends ${parameter.getBounds().join(' & ')}`;
  const argument = type.typeArguments[index]!;
  // javac points at every argument that is this same plain class or variable.
  const isPlain = partsOf(argument).length === 0 && argument.kind !== 'WILDCARD';
  for (const [i, { at }] of part.typeArguments.entries()) {
    if (i === index || (isPlain && argument.equals(type.typeArguments[i])))
      unit.error(at, 'not.within.bounds', argument, declaration, type.asElement());
  }
}
