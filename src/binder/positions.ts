import { childrenOf, isTypeElement, type Element } from '../model/element/element.js';
import type { Site } from '../source/source-file.js';
import type { ClassDeclaration } from '../syntax/tree.js';
import { programOf } from './program.js';
import type { Unit } from './unit.js';

/** Where javac points in a diagnostic about an element: the keyword of a class, else the name. */
export function diagnosticSiteOf(element: Element): Site | null {
  const unit = programOf(element).unitOf(element);
  const tree = isTypeElement(element)
    ? (unit?.trees.get(element) as ClassDeclaration | undefined)
    : undefined;
  return tree ? unit!.site(tree.keywordAt) : element.info.site;
}

/** The innermost declaration of the model that covers an offset of a file; null among the imports. */
export function declarationAt(unit: Unit, at: number): Element | null {
  // Members and their parameters are declared on first need.
  for (const { element } of unit.classes) childrenOf(element).forEach(childrenOf);
  let best: { element: Element; size: number } | null = null;
  for (const [element, tree] of unit.trees) {
    const [start, end] = 'start' in tree ? [tree.start, tree.end] : [tree.at, tree.at + 1];
    if (at < start || at >= end || isInConstantBody(element)) continue;
    // The variables of one declaration share its span; the last that starts by the offset is meant.
    if (!best || end - start < best.size || (end - start === best.size && tree.at <= at))
      best = { element, size: end - start };
  }
  return best?.element ?? null;
}

function isInConstantBody(element: Element | null): boolean {
  if (!element || element.kind === 'PACKAGE') return false;
  return (
    (isTypeElement(element) && element.getNestingKind() === 'ANONYMOUS') ||
    isInConstantBody(element.getEnclosingElement())
  );
}
