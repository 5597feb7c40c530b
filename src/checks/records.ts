import { type SourceClass, type SourceMethod } from '../binder/unit.js';
import { isCanonicalConstructor, recordComponentFor } from '../elements/records.js';
import { accessName, accessRank, Flag } from '../model/flags.js';
import { isSameType } from '../types/relation.js';

/** The accessors and canonical constructor of a record (JLS 8.10). */
export function checkRecord(source: SourceClass): void {
  const { unit, element } = source;
  if (element.kind !== 'RECORD') return;
  for (const method of source.methods) {
    const isCanonical = isCanonicalConstructor(method.element);
    const fault = isCanonical ? faultOfCanonical(source, method) : faultOfAccessor(method);
    const key = isCanonical ? 'invalid.canonical.constructor.in.record' : 'invalid.accessor.method.in.record';
    if (fault) unit.error(method.tree.at, key, method.element, fault);
    else if (isCanonical) checkParameterTypes(source, method);
  }
}

function faultOfAccessor({ element, tree }: SourceMethod): string | null {
  const component = recordComponentFor(element);
  if (!component) return null;
  if (!element.has(Flag.PUBLIC)) return 'must be public';
  if (!isSameType(element.getReturnType(), component.asType()))
    return `must return ${component.asType()}, the type of its component`;
  if (tree.throws.length) return 'cannot have a throws clause';
  if (tree.typeParameters.length) return 'cannot be generic';
  return element.has(Flag.STATIC) ? 'cannot be static' : null;
}

function faultOfCanonical({ element: record }: SourceClass, { element, tree }: SourceMethod): string | null {
  const components = record.getRecordComponents();
  const parameters = element.getParameters();
  if (accessRank(element.info.flags) < accessRank(record.info.flags))
    return `must be at least ${accessName(record.info.flags)}, as the record is`;
  if (tree.typeParameters.length) return 'cannot be generic';
  if (tree.throws.length) return 'cannot have a throws clause';
  const haveSameNames = parameters.every(
    (parameter, i) => parameter.getSimpleName() === components[i]!.getSimpleName(),
  );
  return haveSameNames ? null : `must name its parameters ${components.join(', ')}, as the components are`;
}

function checkParameterTypes(
  { unit, element: record, tree: header }: SourceClass,
  { element, tree }: SourceMethod,
): void {
  for (const [i, { at, isVarArgs }] of tree.parameters.entries()) {
    const isSame = isSameType(
      element.getParameters()[i]!.asType(),
      record.getRecordComponents()[i]!.asType(),
    );
    if (!isSame || isVarArgs !== header.components[i]!.isVarArgs) {
      unit.error(
        at,
        'invalid.canonical.constructor.in.record',
        element,
        'must have exactly the types of the components',
      );
    }
  }
}

/** Components named like the methods of `Object` that take no argument (JLS 8.10.1). */
export function checkComponentNames({ unit, tree }: SourceClass): void {
  for (const { name, at } of tree.components) {
    const isTaken = unit.program
      .coreClass('Object')
      .methods(name)
      .some((method) => method.getParameters().length === 0);
    if (isTaken) unit.error(at, 'illegal.record.component.name', name);
  }
}
