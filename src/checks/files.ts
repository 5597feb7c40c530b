import { nameText, type Unit } from '../binder/unit.js';
import { reads } from '../elements/visibility.js';
import { Flag } from '../model/flags.js';
import { NONE } from '../model/lazy.js';

/** What may stand in a file of some name, and names that a class and a package compete for (JLS 7.1, 7.4, 7.6). */
export function checkFile(unit: Unit): void {
  const { tree, program, fileObject } = unit;
  tree.warnings?.forEach(({ code, message, at }) =>
    unit.report({ at, message: { kind: 'WARNING', code, text: () => message } }),
  );
  const isModuleInfo = fileObject.isNameCompatible('module-info', 'SOURCE');
  if (tree.module && !isModuleInfo) unit.error(tree.module.at, 'module.decl.sb.in.module-info.java');
  if (tree.package && isModuleInfo) unit.error(tree.package.at, 'no.pkg.in.module-info.java');
  const annotation = tree.package?.annotations[0];
  if (annotation && !unit.isPackageInfo) unit.error(annotation.at, 'pkg.annotations.sb.in.package-info.java');

  const { sourceModule } = program;
  const rival =
    tree.package && sourceModule && program.library.platformModuleOf(unit.package.getQualifiedName());
  if (
    rival &&
    rival.getQualifiedName() !== sourceModule.getQualifiedName() &&
    reads(sourceModule, rival) &&
    rival.info.audienceOf(unit.package.getQualifiedName()) === 'all'
  ) {
    unit.error(tree.package.at, 'package.in.other.module', unit.package, rival);
  }

  const parts = tree.package?.name ?? NONE;
  for (let i = 1; i < parts.length; i++) {
    const namesake = program.topLevelClass(nameText(parts.slice(0, i)), parts[i]!.name);
    if (namesake) unit.error(tree.package!.at, 'pkg.clashes.with.class.of.same.name', namesake);
  }

  for (const { element, tree: declaration } of unit.classes) {
    if (element.outerClass) continue;
    const at = declaration.keywordAt;
    if (element.has(Flag.PUBLIC) && !fileObject.isNameCompatible(declaration.name, 'SOURCE')) {
      unit.error(at, 'class.public.should.be.in.file', element, declaration.name);
    }
    if (tree.package && program.isObservablePackage(element.getQualifiedName())) {
      unit.error(at, 'clash.with.pkg.of.same.name', element);
    }
  }
}
