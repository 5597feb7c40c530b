import { nameAt, type Unit } from '../binder/unit.js';
import { isDeprecatedByComment } from '../elements/annotations.js';
import { hasDeprecatedTag } from '../elements/doc-comment.js';
import { warning } from '../messages/message.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import { type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { isTypeKind } from '../model/kinds.js';
import type { Declaration, TypePart } from '../syntax/tree.js';
import { checkDeprecated, checkDeprecatedImport } from './deprecation.js';
import { checkPreview } from './preview-apis.js';
import { warnAs } from './suppression.js';
import { checkIdentityArgument, marksIdentity } from './value-based.js';

/** The warnings about modifiers and about what a file or a fragment names. All but `deprecation` need no option. */
export function checkWarnings(unit: Unit): void {
  const { program } = unit;
  const bindings = unit.bindings();
  if (!unit.around) checkImported(unit);
  for (const tree of unit.nodes()) {
    if ('modifiers' in tree && (tree.modifiers.includes('strictfp') || hasDeprecatedTag(tree.doc)))
      checkDeclaration(unit, unit.elementOf(tree)!, tree);
  }
  const watchesIdentity = marksIdentity(program.level);
  bindings.types.forEach((type, node) => {
    if (type.kind !== 'DECLARED') return;
    checkUse(unit, 'parts' in node ? nameAt(node.parts) : (node as TypePart).dotAt, type.asElement());
    if (watchesIdentity) checkIdentityArgument(unit, node.at, type);
  });
  bindings.variables.forEach((variable, name) => checkUse(unit, nameAt(name), variable));
  bindings.annotations.forEach((mirror, node) => {
    const type = mirror.getAnnotationType().asElement();
    checkUse(unit, nameAt(node.name), type);
    if (!program.level.has('warnsOfAnnotationElements')) return;
    for (const { name, at } of node.values)
      for (const used of type.methods(name ?? 'value')) checkDeprecated(unit, at, used);
  });
}

/** The classes that imports name. Since Java 9, it is no use of a deprecated class only to import it. */
function checkImported(unit: Unit): void {
  for (const { tree, target } of unit.imports.all) {
    const imported = target.get();
    if (!imported || imported.kind === 'PACKAGE') continue;
    const isSingle = tree.starDotAt === null;
    const isExcused = isSingle && !tree.isStatic && unit.program.level.allows('quietImports');
    let used: TypeElement | null = imported;
    for (
      let i = tree.name.length - (isSingle && tree.isStatic ? 2 : 1);
      used && i >= 0;
      used = used.outerClass
    ) {
      const { dotAt } = tree.name[i--]!;
      if (used !== imported || !isExcused) checkDeprecatedImport(unit, dotAt, used);
      checkInternal(unit, dotAt, used);
    }
  }
}

function checkDeclaration(unit: Unit, element: Element, tree: Declaration): void {
  const { level } = unit.program;
  const at = 'keywordAt' in tree ? (tree.keywordAt as number) : tree.at;
  if (tree.modifiers.includes('strictfp') && level.allows('redundantStrictfp'))
    warnAs(unit, 'strictfp', at, warning('strictfp'));
  const lacksAnnotation =
    element.kind !== 'PARAMETER' &&
    isDeprecatedByComment(element) &&
    !directAnnotation(element, 'java.lang.Deprecated');
  if (lacksAnnotation && level.allows('deprecationByAnnotation'))
    warnAs(unit, 'dep-ann', at, warning('missing.deprecated.annotation', element));
}

/** Reports the use, at some place in a file, of a class or member that is not final yet, deprecated or internal. */
export function checkUse(unit: Unit, at: number, used: Element): void {
  unit.program.onUse?.(unit.site(at), used);
  checkPreview(unit, at, used);
  checkDeprecated(unit, at, used);
  if (isTypeKind(used.kind)) checkInternal(unit, at, used as TypeElement);
}

function checkInternal(unit: Unit, at: number, used: TypeElement): void {
  const isUnsupported =
    used.info.binaryName.startsWith('sun.') &&
    String(used.package.getEnclosingElement()) === 'jdk.unsupported';
  if (isUnsupported) unit.warning(at, 'sun.proprietary', used);
}
