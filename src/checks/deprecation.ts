import { declarationAt } from '../binder/positions.js';
import type { Unit } from '../binder/unit.js';
import { isDeprecated } from '../elements/annotations.js';
import { warning } from '../messages/message.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import { classOf, outermostClassOf, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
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

/** The deprecated classes in imports. Since Java 9, a class that is only imported does not count. */
export function checkDeprecatedImports(unit: Unit): void {
  const isExcused = unit.program.level.allows('quietImports');
  for (const { tree, target } of unit.imports.all) {
    const isSingle = tree.starDotAt === null;
    const imported = target.get();
    if (!imported || imported.kind === 'PACKAGE') continue;
    let used: TypeElement | null = imported;
    for (const { dotAt } of (isSingle && tree.isStatic ? tree.name.slice(0, -1) : tree.name).toReversed()) {
      if (!used) break;
      const isOnlyImported = used === imported && isSingle && !tree.isStatic;
      const category = !(isOnlyImported && isExcused) && deprecationOf(unit, used);
      if (category) report(unit, dotAt, used, category);
      used = used.outerClass;
    }
  }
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
