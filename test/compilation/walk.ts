import {
  elementTree,
  ElementScanner,
  findUnresolved,
  getLocalAndInheritedMethods,
  isExecutableElement,
  isSubtypeOf,
  isTypeElement,
  isVariableElement,
  type Compilation,
  type Element,
  type TypeMirror,
} from 'expect-java';

const MOST_TYPES = 12;
const MOST_MEMBERS = 40;

/** Asks a model everything about some elements and what is in them. Gives the number of elements that it met. */
export function walk(model: Compilation, roots: readonly Element[] = model.rootElements): number {
  const all: Element[] = [];
  new (class extends ElementScanner<void> {
    override scan(elements: Element | Iterable<Element>): void {
      if ('kind' in elements) all.push(elements);
      super.scan(elements);
    }
  })().scan(roots);
  for (const root of roots) {
    findUnresolved(root);
    String(elementTree(root, { inherited: true, implicit: true, docComments: true }));
  }
  for (const element of all) question(model, element);
  const types = all.map((element) => element.asType()).filter(isValueType);
  const step = Math.ceil(types.length / MOST_TYPES);
  relate(
    model,
    types.filter((_, i) => i % step === 0),
  );
  return all.length;
}

const isValueType = ({ kind }: TypeMirror) => !['EXECUTABLE', 'PACKAGE', 'MODULE'].includes(kind);

function question({ elements, types }: Compilation, element: Element): void {
  JSON.stringify([element, element.asType()]);
  elements.getDocComment(element);
  elements.isDeprecated(element);
  elements.getModuleOf(element);
  elements.getFileObjectOf(element);
  for (const mirror of elements.getAllAnnotationMirrors(element)) {
    [mirror, ...elements.getElementValuesWithDefaults(mirror).values()].join();
    const type = mirror.getAnnotationType().asElement();
    if (type.kind === 'ANNOTATION_TYPE') element.getAnnotationsByType(type);
  }
  if (element.kind === 'MODULE') element.getDirectives().join();
  if (isVariableElement(element)) element.getConstantValue();
  if (isExecutableElement(element)) {
    types.erasure(element.asType());
    elements.isCanonicalConstructor(element);
    elements.recordComponentFor(element);
  }
  if (!isTypeElement(element)) return;
  elements.isFunctionalInterface(element);
  getLocalAndInheritedMethods(element);
  const members = elements.getAllMembers(element).slice(0, MOST_MEMBERS);
  for (const member of members) {
    String(types.asMemberOf(element.asType(), member));
    for (const other of members.filter((one) => one.getSimpleName() === member.getSimpleName())) {
      elements.hides(member, other);
      if (isExecutableElement(member) && isExecutableElement(other))
        elements.overrides(member, other, element);
    }
  }
}

function relate({ types }: Compilation, pool: readonly TypeMirror[]): void {
  for (const type of pool) {
    [types.erasure(type), types.capture(type), ...types.directSupertypes(type)].join();
    for (const other of pool) {
      types.isSameType(type, other);
      types.isAssignable(type, other);
      types.contains(type, other);
      isSubtypeOf(type, other);
    }
  }
}
