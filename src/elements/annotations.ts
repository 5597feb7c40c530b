import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import { directAnnotation, isInheritedAnnotation } from '../model/annotation/meta-annotations.js';
import type { Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import { superclassChain } from '../types/ancestry.js';
import { hasDeprecatedTag } from './doc-comment.js';

/** `Elements.getAllAnnotationMirrors`: the inherited annotations, farthest first, and then the element's own. */
export function allAnnotationMirrors(element: Element): AnnotationMirror[] {
  const present = [...element.getAnnotationMirrors()];
  if (element.kind !== 'CLASS' && element.kind !== 'ENUM' && element.kind !== 'RECORD') return present;
  for (const superclass of [...superclassChain(element)].slice(1)) {
    for (const mirror of superclass.getAnnotationMirrors()) {
      const isShadowed = present.some((nearer) => nearer.typeName === mirror.typeName);
      if (!isShadowed && isInheritedAnnotation(mirror.getAnnotationType().asElement()))
        present.unshift(mirror);
    }
  }
  return present;
}

/** `Elements.isDeprecated`: by annotation, doc comment or class-file attribute. */
export function isDeprecated(element: Element): boolean {
  if (element.has(Flag.DEPRECATED) || isDeprecatedByComment(element)) return true;
  // JLS 9.6.4.6: the annotation has no effect on a parameter.
  return element.kind !== 'PARAMETER' && directAnnotation(element, 'java.lang.Deprecated') !== null;
}

/** Whether an element has a `@deprecated` tag that javac heeds. */
export function isDeprecatedByComment(element: Element): boolean {
  return element.kind !== 'PACKAGE' && hasDeprecatedTag(element.info.doc);
}
