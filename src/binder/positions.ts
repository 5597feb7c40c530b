import { childrenOf, isTypeElement, type Element } from '../model/element/element.js';
import type { Site } from '../source/source-file.js';
import type { ClassDeclaration } from '../syntax/tree.js';
import { programOf } from './program.js';
import type { Unit } from './unit.js';

/** Where javac points in a diagnostic about an element: the keyword of a class, else the name. */
export function diagnosticSiteOf(element: Element): Site | null {
  const unit = programOf(element).unitOf(element);
  const tree = isTypeElement(element) ? (unit?.treeOf(element) as ClassDeclaration | undefined) : undefined;
  return tree ? unit!.site(tree.keywordAt) : element.info.site;
}

/** The innermost declaration of the model that covers an offset of a file; null among the imports. */
export function declarationAt(unit: Unit, at: number): Element | null {
  let best: { element: Element; size: number } | null = null;
  const pending = outermostIn(unit);
  for (const element of pending) {
    const tree = unit.treeOf(element);
    if (!tree) continue;
    const start = 'start' in tree ? tree.start : tree.at;
    const end = 'start' in tree ? tree.end : tree.at + 1;
    if (at < start || at >= end) continue;
    // The variables of one declaration share its span; the last that starts by the offset is meant.
    if (!best || end - start < best.size || (end - start === best.size && tree.at <= at))
      best = { element, size: end - start };
    for (const child of childrenOf(element)) pending.push(child);
  }
  return best?.element ?? null;
}

/** Its package or module, and the classes that stand in no other of the unit. */
function outermostIn(unit: Unit): Element[] {
  const { tree, classes, around } = unit;
  const declared = [tree.package, tree.module].flatMap((node) => (node && unit.elementOf(node)) ?? []);
  const outermost = around ? classes.slice(0, 1) : classes.filter(({ element }) => !element.outerClass);
  return [...declared, ...outermost.map(({ element }) => element)].filter(
    (element) => !isInConstantBody(element),
  );
}

function isInConstantBody(element: Element | null): boolean {
  if (!element || element.kind === 'PACKAGE') return false;
  return (
    (isTypeElement(element) && element.getNestingKind() === 'ANONYMOUS') ||
    isInConstantBody(element.getEnclosingElement())
  );
}
