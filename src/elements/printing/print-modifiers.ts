import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { isTypeElement, type Element } from '../../model/element/element.js';
import type { RecordComponentElement } from '../../model/element/record-component-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag, keywordOf, modifiersOf } from '../../model/flags.js';
import { canonicalConstructorOf } from '../records.js';
import { asWritten, printAnnotation } from './print-type.js';

/**
 * The modifiers of an element, each with a space after it, less those that go without saying. `inside` is
 * the class in whose body it is printed.
 */
export function printModifiers(element: Element, inside: TypeElement | null): string {
  const isAtHome = inside !== null && inside === element.getEnclosingElement();
  const implied = impliedByKind(element) | (isAtHome ? impliedByOwner(element, inside) : 0);
  return modifiersOf(element.info.flags & ~implied)
    .map((modifier) => `${keywordOf(modifier)} `)
    .join('');
}

/** The annotations that are written before the declaration of an element. */
export function printAnnotations(element: Element): string[] {
  const mirrors =
    element.kind === 'RECORD_COMPONENT'
      ? merged([element, ...impliedBy(element)])
      : merged(element.kind === 'ENUM_CONSTANT' ? [element, element.asType()] : [element]);
  return mirrors.map(printAnnotation);
}

function impliedByKind({ kind }: Element): number {
  switch (kind) {
    case 'INTERFACE':
    case 'ANNOTATION_TYPE':
      return Flag.ABSTRACT | Flag.STATIC;
    case 'RECORD':
      return Flag.FINAL | Flag.STATIC;
    case 'ENUM':
      // Which of the first three it has depends on the bodies of its constants (JLS 8.9).
      return Flag.ABSTRACT | Flag.SEALED | Flag.FINAL | Flag.STATIC;
    default:
      return 0;
  }
}

/** JLS 8.1.1.3, 8.9.2, 9.3, 9.4, 9.5 */
function impliedByOwner(member: Element, owner: TypeElement): number {
  const strict = owner.info.flags & Flag.STRICTFP;
  if (member.kind === 'CONSTRUCTOR') return strict | (owner.kind === 'ENUM' ? Flag.PRIVATE : 0);
  if (!owner.isInterface) return strict;
  if (isTypeElement(member)) return strict | Flag.PUBLIC | Flag.STATIC;
  return strict | Flag.PUBLIC | (member.kind === 'FIELD' ? Flag.STATIC | Flag.FINAL : Flag.ABSTRACT);
}

/** The implicit members to which a component hands the annotations that do not apply to itself (JLS 8.10.3). */
function impliedBy(component: RecordComponentElement): Element[] {
  const record = component.getEnclosingElement();
  const name = component.getSimpleName();
  const parameters = canonicalConstructorOf(record)?.getParameters() ?? [];
  return [...record.membersNamed(name), ...parameters].filter(
    (member) => member.has(Flag.MANDATED) && member.getSimpleName() === name,
  );
}

/** The annotations of things that one declaration stands for, each once and in source order. */
function merged(carriers: readonly Pick<Element, 'getAnnotationMirrors'>[]): AnnotationMirror[] {
  const all: AnnotationMirror[] = [];
  for (const carrier of carriers) {
    const mirrors = asWritten(carrier.getAnnotationMirrors());
    all.push(...mirrors.filter((mirror) => !all.some(({ typeName }) => typeName === mirror.typeName)));
  }
  return all.sort((a, b) => (a.info.site?.at ?? 0) - (b.info.site?.at ?? 0));
}
