import { declarationAt } from '../binder/positions.js';
import type { Unit } from '../binder/unit.js';
import { isDeprecated } from '../elements/annotations.js';
import { warning } from '../messages/message.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import { classOf, outermostClassOf, type Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import { warnAs } from './suppression.js';

/** Warns of the use, at some place in a file, of what is deprecated (JLS 9.6.4.6). */
export function checkDeprecated(unit: Unit, at: number, used: Element): void {
  const category = deprecationOf(unit, used);
  if (!category) return;
  const user = declarationAt(unit, at) ?? unit.around?.owner;
  const home = user && classOf(user);
  if (!user || (home && outermostClassOf(home) === outermostClassOf(classOf(used)!))) return;
  report(unit, at, used, category);
}

/** Warns of a deprecated class that an import names. */
export function checkDeprecatedImport(unit: Unit, at: number, used: Element): void {
  const category = deprecationOf(unit, used);
  if (category) report(unit, at, used, category);
}

/** The category under which the use of an element is warned of; null if it is not. */
export function deprecationOf({ program }: Unit, used: Element): 'removal' | 'deprecation' | null {
  // A compiled element's flag says all, without a mirror.
  if (!used.isFromSource && !used.has(Flag.DEPRECATED)) return null;
  if (directAnnotation(used, 'java.lang.Deprecated')?.explicitValue('forRemoval')?.getValue() === true)
    return 'removal';
  return program.lint.has('deprecation') && isDeprecated(used) ? 'deprecation' : null;
}

function report(unit: Unit, at: number, used: Element, category: 'removal' | 'deprecation'): void {
  const key = category === 'removal' ? 'has.been.deprecated.for.removal' : 'has.been.deprecated';
  warnAs(unit, category, at, warning(key, used.reference));
}
