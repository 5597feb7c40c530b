import { declarationAt } from '../binder/positions.js';
import type { ElementNode, Unit } from '../binder/unit.js';
import { isDeprecated } from '../elements/annotations.js';
import type { Message } from '../messages/message.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { Element } from '../model/element/element.js';
import type { JavacCategory } from '../source/lint.js';

/**
 * Reports a warning of a category, unless a declaration around it suppresses that (JLS 9.6.4.5). `judgedAt` is where
 * to start looking, for the warnings that javac lets only an outer declaration suppress.
 */
export function warnAs(
  unit: Unit,
  category: JavacCategory,
  at: number,
  message: Message,
  judgedAt = at,
): void {
  if (!isSuppressedAt(unit, judgedAt, category)) unit.report({ at, message });
}

/** Whether a category is suppressed at some place in a file or a fragment. */
export function isSuppressedAt(unit: Unit, at: number, category: JavacCategory): boolean {
  if (isSuppressedOn(declarationAt(unit, at), category)) return true;
  const { around } = unit;
  if (!around) return false;
  // Code has annotated declarations that are no element's enclosing ones: variables, and the member that it is in.
  const bindings = unit.bindings();
  const covers = (node: ElementNode): boolean =>
    'start' in node &&
    node.start <= at &&
    at < node.end &&
    node.annotations.some((annotation) => suppresses(bindings.annotations.get(annotation), category));
  return (
    [...bindings.locals.keys()].some(covers) ||
    isSuppressedOn(around.owner, category) ||
    (around.unit.around !== null && isSuppressedAt(around.unit, at, category))
  );
}

/** Whether an element or one around it suppresses a category. To be deprecated is to suppress `deprecation`. */
function isSuppressedOn(element: Element | null, category: JavacCategory): boolean {
  if (!element || element.kind === 'PACKAGE') return false;
  return (
    element.info.annotations.get().some((mirror) => suppresses(mirror, category)) ||
    (category === 'deprecation' && isDeprecated(element)) ||
    isSuppressedOn(element.getEnclosingElement(), category)
  );
}

function suppresses(mirror: AnnotationMirror | undefined, category: JavacCategory): boolean {
  if (mirror?.typeName !== 'java.lang.SuppressWarnings') return false;
  return !!mirror.explicitValue('value')?.items.some((item) => item.getValue() === category);
}
