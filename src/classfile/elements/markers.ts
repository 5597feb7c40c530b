import { Flag } from '../../model/flags.js';
import type { AnnotationInfo } from '../class-file.js';

/**
 * The annotations by which the JDK tells javac about its own classes. `ct.sym` lacks their classes, and has
 * markers with `+Annotation` after the name in their place.
 */
const JDK_ANNOTATION = /^Ljdk\/internal\/(?:javac\/)?(PreviewFeature|ValueBased)(?:\+Annotation)?;$/;

/** Whether it is one of the markers in `ct.sym`, which are no annotations. */
export const isMarker = ({ descriptor }: AnnotationInfo): boolean => descriptor.endsWith('+Annotation;');

/** The flags that an annotation or marker gives to the declaration that it is on. */
export function flagsGivenBy({ descriptor, values }: AnnotationInfo): number {
  if (descriptor === 'Ljava/lang/Deprecated;') return Flag.DEPRECATED;
  const name = JDK_ANNOTATION.exec(descriptor)?.[1];
  if (name === undefined) return 0;
  if (name === 'ValueBased') return Flag.VALUE_BASED;
  const isReflective = values.some(
    ([key, value]) => key === 'reflective' && value.tag === 'Z' && value.value,
  );
  return isReflective ? Flag.REFLECTIVE_PREVIEW : Flag.PREVIEW;
}
