import { declarationAt } from '../binder/positions.js';
import { nameAt, type ElementNode, type Unit } from '../binder/unit.js';
import { isDeprecatedByComment } from '../elements/annotations.js';
import { warning, type Message } from '../messages/message.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import { classOf, outermostClassOf, type Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import { type Declaration, type TypePart } from '../syntax/tree.js';
import { checkPreview } from './preview-apis.js';
import { hasDeprecatedTag } from '../elements/doc-comment.js';

/** The warnings on declarations that javac gives without any `-Xlint` option. */
export function checkWarnings(unit: Unit): void {
  const { program } = unit;
  const bindings = unit.bindings();
  for (const tree of unit.nodes()) {
    if ('modifiers' in tree && (tree.modifiers.includes('strictfp') || hasDeprecatedTag(tree.doc)))
      checkDeclaration(unit, unit.elementOf(tree)!, tree);
  }
  bindings.types.forEach((type, node) => {
    if (type.kind !== 'DECLARED') return;
    const used = type.asElement();
    const at = 'parts' in node ? nameAt(node.parts) : (node as TypePart).dotAt;
    checkUse(unit, at, used);
    const isUnsupported =
      used.info.binaryName.startsWith('sun.') &&
      String(used.package.getEnclosingElement()) === 'jdk.unsupported';
    if (isUnsupported) unit.warning(at, 'sun.proprietary', used);
  });
  bindings.variables.forEach((variable, name) => checkUse(unit, nameAt(name), variable));
  bindings.annotations.forEach((mirror, node) => {
    const type = mirror.getAnnotationType().asElement();
    checkUse(unit, nameAt(node.name), type);
    if (!program.level.has('warnsOfAnnotationElements')) return;
    for (const { name, at } of node.values)
      for (const used of type.methods(name ?? 'value')) checkRemoval(unit, at, used);
  });
}

function checkDeclaration(unit: Unit, element: Element, tree: Declaration): void {
  const { level } = unit.program;
  if (tree.modifiers.includes('strictfp') && level.allows('redundantStrictfp'))
    warn(unit, element, tree, 'strictfp', warning('strictfp'));
  const lacksAnnotation =
    element.kind !== 'PARAMETER' &&
    isDeprecatedByComment(element) &&
    !directAnnotation(element, 'java.lang.Deprecated');
  if (lacksAnnotation && level.allows('deprecationByAnnotation'))
    warn(unit, element, tree, 'dep-ann', warning('missing.deprecated.annotation', element));
}

function warn(unit: Unit, element: Element, tree: Declaration, lint: string, message: Message): void {
  const at = 'keywordAt' in tree ? (tree.keywordAt as number) : tree.at;
  if (!isSuppressed(element, lint) && !isSuppressedInCode(unit, at, lint)) unit.report({ at, message });
}

/** Reports the use, at some place in a file, of a class or member that is not final yet or is to be removed. */
export function checkUse(unit: Unit, at: number, used: Element): void {
  unit.program.onUse?.(unit.site(at), used);
  checkPreview(unit, at, used);
  checkRemoval(unit, at, used);
}

/** Warns of the use, at some place in a file, of what is deprecated for removal (JLS 9.6.4.6). */
export function checkRemoval(unit: Unit, at: number, used: Element): void {
  // A compiled element's flag says all, without a mirror.
  if (!used.isFromSource && !used.has(Flag.DEPRECATED)) return;
  if (directAnnotation(used, 'java.lang.Deprecated')?.explicitValue('forRemoval')?.getValue() !== true)
    return;
  const user = declarationAt(unit, at) ?? unit.around?.owner;
  const home = user && classOf(user);
  if (
    !user ||
    isSuppressed(user, 'removal') ||
    isSuppressedInCode(unit, at, 'removal') ||
    (home && outermostClassOf(home) === outermostClassOf(classOf(used)!))
  )
    return;
  unit.warning(at, 'has.been.deprecated.for.removal', used.reference);
}

function isSuppressed(element: Element | null, lint: string): boolean {
  if (!element) return false;
  return (
    element.info.annotations.get().some((mirror) => suppresses(mirror, lint)) ||
    isSuppressed(element.getEnclosingElement(), lint)
  );
}

/** Code has annotated declarations that are no element's enclosing ones: variables, and the member that it is in. */
function isSuppressedInCode(unit: Unit, at: number, lint: string): boolean {
  const { around } = unit;
  if (!around) return false;
  const bindings = unit.bindings();
  const covers = (node: ElementNode): boolean =>
    'start' in node &&
    node.start <= at &&
    at < node.end &&
    node.annotations.some((annotation) => suppresses(bindings.annotations.get(annotation), lint));
  return (
    [...unit.nodes(), ...bindings.locals.keys()].some(covers) ||
    isSuppressed(around.owner, lint) ||
    isSuppressedInCode(around.unit, at, lint)
  );
}

function suppresses(mirror: AnnotationMirror | undefined, lint: string): boolean {
  if (mirror?.typeName !== 'java.lang.SuppressWarnings') return false;
  return !!mirror.explicitValue('value')?.items.some((item) => item.getValue() === lint);
}
