import type { Element } from '../element/element.js';
import type { TypeElement } from '../element/type-element.js';
import type { AnnotationMirror } from './annotation-mirror.js';

/** A constant of `java.lang.annotation.ElementType`. */
// prettier-ignore
export type Target =
  | 'TYPE' | 'FIELD' | 'METHOD' | 'PARAMETER' | 'CONSTRUCTOR' | 'LOCAL_VARIABLE' | 'ANNOTATION_TYPE'
  | 'PACKAGE' | 'TYPE_PARAMETER' | 'TYPE_USE' | 'MODULE' | 'RECORD_COMPONENT';

/** The annotation of a type, by canonical name, that is directly on an element. */
export function directAnnotation(element: Element, typeName: string): AnnotationMirror | null {
  return element.info.annotations.get().find((mirror) => mirror.typeName === typeName) ?? null;
}

function metaAnnotation(type: TypeElement, simpleName: string): AnnotationMirror | null {
  return directAnnotation(type, `java.lang.annotation.${simpleName}`);
}

/** The targets in an annotation type's `@Target`; null if it has none. */
export function targetsOf(type: TypeElement): readonly Target[] | null {
  const known = type.info.targets as readonly Target[] | null | undefined;
  if (known !== undefined) return known;
  const value = metaAnnotation(type, 'Target')?.explicitValue('value');
  if (!value || value.items.some((item) => item.content.kind !== 'ENUM_CONSTANT')) return null;
  return value.items.map((item) => String(item) as Target);
}

/** Whether an annotation type may stand on a target. With no `@Target`, javac 17 takes any declaration but a type parameter. */
export function appliesTo(type: TypeElement, target: Target): boolean {
  const targets = targetsOf(type);
  if (targets) return targets.includes(target);
  return target === 'TYPE_PARAMETER'
    ? type.universe.level.has('untargetedOnTypeParameters')
    : target !== 'TYPE_USE';
}

/** The targets that make an annotation one of this declaration, rather than of its type (JLS 9.6.4.1). */
export function targetsFor({ kind }: Element): readonly Target[] {
  switch (kind) {
    case 'CLASS':
    case 'INTERFACE':
    case 'ENUM':
    case 'RECORD':
      return ['TYPE', 'TYPE_USE'];
    case 'ANNOTATION_TYPE':
      return ['ANNOTATION_TYPE', 'TYPE', 'TYPE_USE'];
    case 'TYPE_PARAMETER':
      return ['TYPE_PARAMETER', 'TYPE_USE'];
    default:
      return [kind === 'ENUM_CONSTANT' ? 'FIELD' : kind];
  }
}

/** The retention policy of an annotation type (JLS 9.6.4.2). */
export function retentionOf(type: TypeElement): 'SOURCE' | 'CLASS' | 'RUNTIME' {
  const policy = String(metaAnnotation(type, 'Retention')?.explicitValue('value'));
  return policy === 'SOURCE' || policy === 'RUNTIME' ? policy : 'CLASS';
}

/** Whether an annotation type is `@Inherited`. */
export function isInheritedAnnotation(type: TypeElement): boolean {
  return metaAnnotation(type, 'Inherited') !== null;
}

/** The container that an annotation type's `@Repeatable` names. */
export function containerOf(type: TypeElement): TypeElement | null {
  const content = metaAnnotation(type, 'Repeatable')?.explicitValue('value')?.content;
  return content?.kind === 'TYPE' && content.value.kind === 'DECLARED' ? content.value.asElement() : null;
}

/** The annotations of a type among some, with those in its container taken out of it. */
export function annotationsOfType(
  mirrors: readonly AnnotationMirror[],
  type: TypeElement,
): AnnotationMirror[] {
  const container = containerOf(type);
  return mirrors.flatMap((mirror) => {
    const element = mirror.getAnnotationType().asElement();
    if (element === type) return [mirror];
    const contained = element === container ? (mirror.explicitValue('value')?.items ?? []) : [];
    return contained.flatMap(({ content }) => (content.kind === 'ANNOTATION' ? [content.value] : []));
  });
}
