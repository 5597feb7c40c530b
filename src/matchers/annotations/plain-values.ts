import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../../model/annotation/annotation-value.js';
import { plainConstant } from '../constants.js';

/** An annotation's values by the name of their element, defaults included. A missing one has what is written. */
export function valuesByName(mirror: AnnotationMirror): Map<string, AnnotationValue> {
  return new Map(
    mirror.info.writtenValues?.get() ??
      [...mirror.valuesWithDefaults()].map(([element, value]) => [element.getSimpleName(), value]),
  );
}

/** An annotation as an asymmetric matcher sees it. */
export function namedValues(mirror: AnnotationMirror): Record<string, unknown> {
  return Object.fromEntries([...valuesByName(mirror)].map(([name, value]) => [name, namedValue(value)]));
}

/** A value as an asymmetric matcher sees it: an enum constant is its simple name, and a class its qualified name. */
export function namedValue({ content }: AnnotationValue): unknown {
  switch (content.kind) {
    case 'ARRAY':
      return content.value.map(namedValue);
    case 'ANNOTATION':
      return namedValues(content.value);
    case 'ENUM_CONSTANT':
      return content.value.getSimpleName();
    case 'TYPE':
    case 'ERROR':
      return String(content.value);
    default:
      return plainConstant(content.value, content.kind);
  }
}
