import type { TypeElement } from '../model/element/type-element.js';
import type { PrimitiveKind } from '../model/kinds.js';
import type { PrimitiveType } from '../model/type/simple-types.js';
import type { TypeMirror } from '../model/type/type-mirror.js';

const BOXES: Readonly<Record<PrimitiveKind, string>> = {
  BOOLEAN: 'Boolean',
  BYTE: 'Byte',
  SHORT: 'Short',
  INT: 'Integer',
  LONG: 'Long',
  CHAR: 'Character',
  FLOAT: 'Float',
  DOUBLE: 'Double',
};
const KIND_OF_BOX = new Map(
  Object.entries(BOXES).map(([kind, box]) => [`java.lang.${box}`, kind as PrimitiveKind]),
);

/** JLS 5.1.7 */
export function boxedClass(type: PrimitiveType): TypeElement {
  return type.universe.coreClass(BOXES[type.kind]);
}

/** The primitive type that a box, or a variable bounded by one, converts to (JLS 5.1.8); else null. */
export function unboxedType(type: TypeMirror): PrimitiveType | null {
  if (type.kind === 'TYPEVAR') return unboxedType(type.getUpperBound());
  if (type.kind === 'INTERSECTION') return unboxedType(type.getBounds()[0]!);
  const kind = type.kind === 'DECLARED' ? KIND_OF_BOX.get(type.asElement().getQualifiedName()) : undefined;
  return kind ? type.universe.primitive(kind) : null;
}
