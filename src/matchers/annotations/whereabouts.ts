import { overrides } from '../../elements/overriding.js';
import { isCanonicalConstructor } from '../../elements/records.js';
import {
  annotationsOfType,
  isInheritedAnnotation,
  retentionOf,
  targetsOf,
} from '../../model/annotation/meta-annotations.js';
import {
  classOf,
  isElement,
  isExecutableElement,
  isTypeElement,
  type Element,
} from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { elementName, kindName, shortName } from '../../types/explain/names.js';
import { lines } from '../format.js';

/** Says where an annotation is that is not on the receiver, and why; empty if it is nowhere near. */
export function whereabouts(receiver: Element | TypeMirror, type: TypeElement): string {
  if (!isElement(receiver))
    return lines(onPartOfType(receiver, type, 'a part of the type'), onDeclaration(receiver, type));
  return lines(
    onTypeOf(receiver, type),
    isTypeElement(receiver) && onSupertype(receiver, type),
    receiver.kind === 'METHOD' && onOverridden(receiver, type),
    onRecordPart(receiver, type),
    notRetained(receiver, type),
  );
}

function carries(construct: Element | TypeMirror, type: TypeElement): boolean {
  return annotationsOfType(construct.getAnnotationMirrors(), type).length > 0;
}

function annotatedPart(whole: TypeMirror, type: TypeElement): TypeMirror | undefined {
  return carries(whole, type)
    ? whole
    : partsOf(whole)
        .map((part) => annotatedPart(part, type))
        .find(Boolean);
}

function onPartOfType(whole: TypeMirror, type: TypeElement, place: string): string | null {
  const part = annotatedPart(whole, type);
  return part ? `It is on ${place}: ${shortName(part)} (JLS 9.7.4).` : null;
}

function onTypeOf(element: Element, type: TypeElement): string | null {
  const [own, getter] = isExecutableElement(element)
    ? [element.getReturnType(), 'getReturnType()']
    : [element.asType(), 'asType()'];
  if (!carries(own, type)) return onPartOfType(element.asType(), type, 'a part of its type');
  return `It is on the type, ${shortName(own)}, not on the declaration (JLS 9.7.4): assert on ${getter}.`;
}

function onDeclaration(mirror: TypeMirror, type: TypeElement): string | null {
  const declarations = [mirror.use?.writtenIn, 'asElement' in mirror ? mirror.asElement() : null];
  const found = declarations.find((element) => element && carries(element, type));
  return found
    ? `It is on the declaration of ${elementName(found)}. A type mirror has only type annotations (JLS 9.7.4).`
    : null;
}

function onSupertype(element: TypeElement, type: TypeElement): string | null {
  const found = ancestorsOf(element).find((ancestor) => carries(ancestor, type));
  if (!found) return null;
  if (found.isInterface)
    return `It is on the interface ${found}, and only a superclass passes annotations on (JLS 9.6.4.3).`;
  return isInheritedAnnotation(type)
    ? `It is inherited from the superclass ${found}: pass { inherited: true } as the third argument.`
    : `It is on the superclass ${found}, but @${type.getSimpleName()} is not @Inherited (JLS 9.6.4.3).`;
}

function onOverridden(method: ExecutableElement, type: TypeElement): string | null {
  const owner = method.getEnclosingElement();
  const found = ancestorsOf(owner)
    .flatMap((ancestor) => ancestor.methods(method.getSimpleName()))
    .find((other) => carries(other, type) && overrides(method, other, owner));
  return found
    ? `It is on the overridden ${elementName(found)}, and methods inherit no annotations (JLS 9.6.4.3).`
    : null;
}

function onRecordPart(element: Element, type: TypeElement): string | null {
  const parts = recordPartsOf(element);
  const found = parts.includes(element) ? parts.filter((part) => carries(part, type)) : [];
  if (found.length === 0) return null;
  const names = found.map(
    (part) =>
      `the ${part.kind === 'METHOD' ? 'accessor' : part.kind === 'PARAMETER' ? 'constructor parameter' : kindName(part)}`,
  );
  const targets = targetsOf(type);
  const rule = targets ? `where its @Target (${targets.join(', ')}) allows` : 'to implicit members only';
  return `It is on ${names.join(' and ')} of that name. An annotation on a record component goes ${rule} (JLS 8.10.3).`;
}

/** The component, field, accessor and canonical constructor's parameter that share an element's name. */
function recordPartsOf(element: Element): Element[] {
  const record = classOf(element);
  const name = element.getSimpleName();
  const component = record?.getRecordComponents().find((one) => one.getSimpleName() === name);
  if (!record || !component) return [];
  const canonical = record.getEnclosedElements().filter(isExecutableElement).find(isCanonicalConstructor);
  const parameter = canonical?.getParameters().find((one) => one.getSimpleName() === name);
  return [component, record.field(name), component.getAccessor(), parameter].filter((part) => !!part);
}

function notRetained(element: Element, type: TypeElement): string | null {
  if (classOf(element)?.info.file?.getKind() !== 'CLASS' || retentionOf(type) !== 'SOURCE') return null;
  return `@${type.getSimpleName()} has SOURCE retention, so a class file does not retain it (JLS 9.6.4.2).`;
}
