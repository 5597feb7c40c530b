import { wrongArgument } from '../model/arguments.js';
import { isElement, type Element } from '../model/element/element.js';
import { constants } from '../model/kinds.js';

/** The levels of access (JLS 6.6), from the narrowest. `DEFAULT` is package access. */
export const Visibility = constants('PRIVATE', 'DEFAULT', 'PROTECTED', 'PUBLIC');
/** The name of a level of access. */
export type Visibility = keyof typeof Visibility;

/** The access that an element's own modifiers give it, implicit ones included. Packages and modules are public. */
export function visibilityOf(element: Element): Visibility {
  if (!isElement(element)) throw wrongArgument('visibilityOf', 'an Element', element);
  if (element.kind === 'PACKAGE' || element.kind === 'MODULE') return 'PUBLIC';
  const modifiers = element.getModifiers();
  return (['PRIVATE', 'PROTECTED', 'PUBLIC'] as const).find((access) => modifiers.has(access)) ?? 'DEFAULT';
}

/** The narrowest access of an element and those around it: a public field of a private class is `PRIVATE`. */
export function effectiveVisibilityOf(element: Element): Visibility {
  if (!isElement(element)) throw wrongArgument('effectiveVisibilityOf', 'an Element', element);
  const levels = new Set<Visibility>();
  for (let at: Element | null = element; at; at = at.getEnclosingElement()) levels.add(visibilityOf(at));
  return Object.values(Visibility).find((level) => levels.has(level))!;
}
