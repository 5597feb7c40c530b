import { reads, isVisibleFrom } from '../../elements/visibility.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { Program } from '../program.js';
import { nameText, type Unit } from '../unit.js';

/** Whether a file imports any module. */
export function importsModules({ tree }: Unit): boolean {
  return tree.moduleImports.length > 0 || tree.classes[0]?.isImplicit === true;
}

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
  return [...modules].flatMap((module) =>
    exportsOf(program, module).filter(
      (one) => isExportedTo(importer, module, one) && isVisibleFrom(one, importer),
    ),
  );
}

/** Whether the module of a file reads another. The unnamed module reads those of the module graph. */
export function readsModule({ program, package: home }: Unit, module: ModuleElement): boolean {
  const reader = program.sourceModule ?? home.getEnclosingElement();
  return !reader || reader.isUnnamed() ? program.allModules().includes(module) : reads(reader, module);
}

/** The directives of the sources' module are read from its tree, since binding them takes its imports. */
function exportsOf(program: Program, module: ModuleElement): PackageElement[] {
  const written = program.unitOf(module)?.tree.module?.directives;
  return written
    ? written.flatMap(({ kind, name }) => (kind === 'exports' ? program.packageNamed(nameText(name)) : []))
    : module.getDirectives().flatMap((one) => (one.kind === 'EXPORTS' ? one.getPackage() : []));
}

function isExportedTo(
  importer: ModuleElement | null,
  module: ModuleElement,
  exported: PackageElement,
): boolean {
  const audience = module.info.audienceOf(exported.getQualifiedName());
  return audience === 'all' || audience.includes(importer?.getQualifiedName() ?? '');
}
