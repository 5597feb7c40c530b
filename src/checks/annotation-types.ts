import { type SourceClass, type SourceMethod, type Unit } from '../binder/unit.js';
import { constantKindOf } from '../model/constant.js';
import type { ExecutableElement } from '../model/element/executable-element.js';

import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isOverrideEquivalent } from '../types/signatures.js';

/** The declaration of an annotation type and its elements (JLS 9.6, 9.6.1). */
export function checkAnnotationType(source: SourceClass): void {
  const { unit, element, tree } = source;
  if (element.kind !== 'ANNOTATION_TYPE') return;
  if (tree.interfaces[0]) unit.error(tree.interfaces[0].at, 'cant.extend.intf.annotation');
  if (tree.typeParameters[0]) unit.error(tree.typeParameters[0].at, 'intf.annotation.cant.have.type.params');
  for (const method of source.methods) checkElement(unit, method);
}

function checkElement(unit: Unit, { element, tree }: SourceMethod): void {
  const parameter = tree.parameters[0] ?? tree.receiver;
  if (parameter) unit.error(parameter.at, 'intf.annotation.members.cant.have.params');
  if (tree.throws[0]) unit.error(tree.throws[0].at, 'throws.not.allowed.in.intf.annotation');
  if (tree.typeParameters[0])
    unit.error(tree.typeParameters[0].at, 'intf.annotation.members.cant.have.type.params');
  const type = element.getReturnType();
  if (tree.returnType && !isElementType(type.kind === 'ARRAY' ? type.getComponentType() : type)) {
    unit.error(tree.returnType.at, 'invalid.annotation.member.type', type);
  }
  for (const owner of [
    unit.program.coreClass('Annotation', 'java.lang.annotation'),
    unit.program.coreClass('Object'),
  ]) {
    const clashes = (other: ExecutableElement): boolean =>
      other.has(Flag.PUBLIC | Flag.PROTECTED) && isOverrideEquivalent(other.asType(), element.asType());
    if (owner.methods(tree.name).some(clashes))
      unit.error(tree.at, 'intf.annotation.member.clash', element, owner);
  }
}

function isElementType(type: TypeMirror): boolean {
  if (type.kind === 'ERROR' || constantKindOf(type)) return true;
  const element = type.kind === 'DECLARED' ? type.asElement() : null;
  return (
    element?.kind === 'ENUM' ||
    element?.kind === 'ANNOTATION_TYPE' ||
    element?.getQualifiedName() === 'java.lang.Class'
  );
}
