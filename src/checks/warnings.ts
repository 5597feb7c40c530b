import { nameAt, type Unit } from '../binder/unit.js';
import { isDeprecatedByComment } from '../elements/annotations.js';
import { hasDeprecatedTag } from '../elements/doc-comment.js';
import { warning } from '../messages/message.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import { isTypeElement, type Element } from '../model/element/element.js';
import type { Declaration, TypePart } from '../syntax/tree.js';
import { checkDeprecated, checkDeprecatedImports } from './deprecation.js';
import { checkPreview } from './preview-apis.js';
import { warnAs } from './suppression.js';
import { checkIdentityArgument } from './value-based.js';

/** The warnings about modifiers and about what a file or a fragment names. All but `deprecation` need no option. */
export function checkWarnings(unit: Unit): void {
  const { program } = unit;
  const bindings = unit.bindings();
  if (!unit.around) checkDeprecatedImports(unit);
  for (const tree of unit.nodes()) {
    if ('modifiers' in tree && (tree.modifiers.includes('strictfp') || hasDeprecatedTag(tree.doc)))
      checkDeclaration(unit, unit.elementOf(tree)!, tree);
  }
  const watchesIdentity = program.level.allows('identityParameters');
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
  checkPreview(unit, at, used);
  checkDeprecated(unit, at, used);
  const isUnsupported =
    isTypeElement(used) &&
    used.info.binaryName.startsWith('sun.') &&
    String(used.package.getEnclosingElement()) === 'jdk.unsupported';
  if (isUnsupported) unit.warning(at, 'sun.proprietary', used);
}
