import { allAnnotationMirrors } from '../elements/annotations.js';
import { childrenOf, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { isQualifiedName, splitModule } from './names.js';

/** Some root elements and all that they declare, in source order. A package or module stands only for itself. */
export function elementsWithin(roots: readonly Element[]): Element[] {
  return roots.flatMap((root) => [root, ...elementsWithin(childrenOf(root))]);
}

/** The annotation types that are present on an element, inherited ones included and, in javac 17, missing ones not. */
export function annotationTypesOn(element: Element): TypeElement[] {
  return allAnnotationMirrors(element)
    .map((mirror) => mirror.getAnnotationType())
    .filter((type) => type.kind !== 'ERROR' || element.universe.level.has('offersMissingAnnotations'))
    .map((type) => type.asElement());
}

/** The annotation types within some root elements, in the order in which javac offers them. */
export function annotationTypesWithin(roots: readonly Element[]): TypeElement[] {
  const present = [...new Set(elementsWithin(roots).flatMap(annotationTypesOn))];
  // That is the order of a java.util.HashMap keyed by `module/name`, and it shows in what processors write.
  let buckets = 1;
  while (present.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (type: TypeElement): number => {
    const hash = javaHashCode(`${moduleNameOf(type)}/${type.getQualifiedName()}`);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return present.sort((a, b) => bucketOf(a) - bucketOf(b));
}

/** Whether an entry of `getSupportedAnnotationTypes` covers a type. As in javac, a malformed one covers nothing. */
export function covers(pattern: string, type: TypeElement): boolean {
  const [module, name] = splitModule(pattern);
  if (module !== null && (!isQualifiedName(module) || module !== moduleNameOf(type))) return false;
  if (name === '*' || name.endsWith('.*')) return type.getQualifiedName().startsWith(name.slice(0, -1));
  return name === type.getQualifiedName();
}

function moduleNameOf(type: TypeElement): string {
  return type.package.getEnclosingElement()?.getQualifiedName() ?? '';
}

function javaHashCode(text: string): number {
  return text.split('').reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0, 0);
}
