import type { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import { Flag } from '../model/flags.js';

/** Whether one module reads another (JLS 7.7.1). */
export function reads(reader: ModuleElement, other: ModuleElement): boolean {
  if (reader === other || reader.has(Flag.AUTOMATIC)) return true;
  const { universe } = reader;
  const { reads: added, roots, limit } = universe.moduleOptions;
  if (reader.isUnnamed())
    return roots.length || limit.length ? universe.allModules().includes(other) : !isIncubating(other);
  const extra = (added.get(reader.getQualifiedName()) ?? []).map((name) => ({ name, isTransitive: false }));
  const read = new Set([reader]);
  for (const module of read) {
    // Requiring one automatic module gives them all.
    if (module.has(Flag.AUTOMATIC) && other.has(Flag.AUTOMATIC)) return true;
    for (const { name, isTransitive } of module === reader
      ? [...module.info.requires, ...extra]
      : module.info.requires) {
      const required = module === reader || isTransitive ? universe.moduleNamed(name) : null;
      if (required === other) return true;
      if (required) read.add(required);
    }
  }
  return false;
}

/** Whether a module is resolved only if it is asked for (JEP 11). */
export function isIncubating(module: ModuleElement): boolean {
  return module.getQualifiedName().startsWith('jdk.incubator.');
}

/** Why code in a module cannot see a package; null if it can (JLS 7.4.3). */
export function visibilityBar(
  target: PackageElement,
  from: ModuleElement | null,
): 'not-read' | 'not-exported' | null {
  const home = target.getEnclosingElement();
  if (!home || !from || home === from) return null;
  if (!reads(from, home)) return 'not-read';
  const audience = home.info.audienceOf(target.getQualifiedName());
  if (audience === 'all' || audience.includes(from.getQualifiedName())) return null;
  const added = from.universe.moduleOptions.exports.get(
    `${home.getQualifiedName()}/${target.getQualifiedName()}`,
  );
  return added?.includes(from.getQualifiedName()) ? null : 'not-exported';
}

/** Whether code in a module can see a package. */
export function isVisibleFrom(target: PackageElement, from: ModuleElement | null): boolean {
  return visibilityBar(target, from) === null;
}
