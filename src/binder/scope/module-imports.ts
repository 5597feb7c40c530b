import { reads, isVisibleFrom } from '../../elements/visibility.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import { nameText, type Unit } from '../unit.js';

/** The packages that a file imports through modules: those it names, and `java.base` if it is compact (JLS 7.3, 7.5.5). */
export function packagesOfImportedModules({ program, tree, package: home }: Unit): readonly PackageElement[] {
  const names = tree.moduleImports.map(({ name }) => nameText(name));
  if (tree.classes[0]?.isImplicit) names.push('java.base');
  const modules = new Set(names.flatMap((name) => program.moduleNamed(name) ?? []));
  for (const module of modules) {
    for (const { name, isTransitive } of module.info.requires) {
      const required = isTransitive && program.moduleNamed(name);
      if (required) modules.add(required);
    }
  }
  const importer = tree.module ? program.sourceModule : home.getEnclosingElement();
  return [...modules].flatMap((module) => exportedTo(importer, module));
}

/** Whether the module of a file reads another. The unnamed module reads those of the module graph. */
export function readsModule({ program, package: home }: Unit, module: ModuleElement): boolean {
  const reader = program.sourceModule ?? home.getEnclosingElement();
  return !reader || reader.isUnnamed() ? program.allModules().includes(module) : reads(reader, module);
}

function exportedTo(importer: ModuleElement | null, module: ModuleElement): PackageElement[] {
  return module.getDirectives().flatMap((directive) => {
    if (directive.kind !== 'EXPORTS') return [];
    const targets = directive.getTargetModules();
    const isExported = !targets || (importer !== null && targets.includes(importer));
    return isExported && isVisibleFrom(directive.getPackage(), importer) ? [directive.getPackage()] : [];
  });
}
