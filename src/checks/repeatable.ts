import type { SourceClass } from '../binder/unit.js';
import { error, type Message } from '../messages/message.js';
import {
  containerOf,
  directAnnotation,
  isInheritedAnnotation,
  retentionOf,
  targetsOf,
  type Target,
} from '../model/annotation/meta-annotations.js';
import type { TypeElement } from '../model/element/type-element.js';
import { ArrayType } from '../model/type/array-type.js';
import { isSameType } from '../types/relation.js';

const RETENTIONS = ['SOURCE', 'CLASS', 'RUNTIME'];
// prettier-ignore
const DECLARATIONS: readonly Target[] = [
  'TYPE', 'FIELD', 'METHOD', 'PARAMETER', 'CONSTRUCTOR', 'LOCAL_VARIABLE', 'ANNOTATION_TYPE', 'PACKAGE', 'MODULE', 'RECORD_COMPONENT',
];
/** The targets that another one includes. */
const INCLUDED: Partial<Record<Target, readonly Target[]>> = {
  TYPE: ['ANNOTATION_TYPE'],
  TYPE_USE: ['TYPE', 'ANNOTATION_TYPE', 'TYPE_PARAMETER'],
};

/** That the container of a repeatable annotation type suits it (JLS 9.6.3). */
export function checkRepeatable({ unit, element }: SourceClass): void {
  const container = element.kind === 'ANNOTATION_TYPE' ? containerOf(element) : null;
  const message = container && (faultOfValue(element, container) ?? faultOfContainer(element, container));
  if (message)
    unit.report({ at: directAnnotation(element, 'java.lang.annotation.Repeatable')!.info.site!.at, message });
}

/** What is wrong with a container's `value` element, if anything. */
export function faultOfValue(type: TypeElement, container: TypeElement): Message | null {
  const [value] = container.methods('value');
  if (!value) return error('invalid.repeatable.annotation.no.value', container, type);
  return isSameType(value.getReturnType(), new ArrayType(type.asType()))
    ? null
    : error('invalid.repeatable.annotation.value.return', container, type);
}

function faultOfContainer(type: TypeElement, container: TypeElement): Message | null {
  const isDocumented = (one: TypeElement): boolean =>
    directAnnotation(one, 'java.lang.annotation.Documented') !== null;
  if (RETENTIONS.indexOf(retentionOf(container)) < RETENTIONS.indexOf(retentionOf(type)))
    return error('invalid.repeatable.annotation.retention', container, type);
  if (isDocumented(type) && !isDocumented(container))
    return error('invalid.repeatable.annotation.not.documented', container, type);
  if (isInheritedAnnotation(type) && !isInheritedAnnotation(container))
    return error('invalid.repeatable.annotation.not.inherited', container, type);
  const allowed = (targetsOf(type) ?? DECLARATIONS).flatMap((target) => [
    target,
    ...(INCLUDED[target] ?? []),
  ]);
  if ((targetsOf(container) ?? DECLARATIONS).some((target) => !allowed.includes(target)))
    return error('invalid.repeatable.annotation.incompatible.target', container, type);
  return needsMoreThanValue(container)
    ? error('invalid.repeatable.annotation.elem.nondefault', container)
    : null;
}

/** Whether a container has another element without a default. */
export function needsMoreThanValue(container: TypeElement): boolean {
  return container
    .methods()
    .some((method) => method.getSimpleName() !== 'value' && !method.getDefaultValue());
}
