import type { Import } from '../binder/scope/imports.js';
import { readsModule } from '../binder/scope/module-imports.js';
import { invisible, resolveTypeName } from '../binder/scope/names.js';
import { scopeOf } from '../binder/scope/scope.js';
import { packageHint } from '../binder/scope/suggestions.js';
import { nameText, type Unit, nameAt } from '../binder/unit.js';
import { whyNotInherited } from '../elements/inheritance.js';
import { error } from '../messages/message.js';
import { packageOf, type Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { didYouMean, nearest } from '../source/suggest.js';
import type { DottedName } from '../syntax/tree.js';
import { ancestorsOf } from '../types/ancestry.js';
import { checkPreview } from './preview-apis.js';

/** Imports of what is not there, under the wrong name, or in conflict with each other (JLS 7.5). */
export function checkImports(unit: Unit): void {
  const imported = new Map<string, { type: TypeElement; isStatic: boolean }>();
  for (const one of unit.imports.all) {
    const { tree } = one;
    const target = one.target.get();
    const isUsable =
      target && (target.kind === 'PACKAGE' || target.has(Flag.PUBLIC) || target.package === unit.package);
    if (tree.isStatic && tree.starDotAt === null && !isUsable)
      unit.report({
        at: tree.at,
        message: error('static.imp.only.classes.and.interfaces'),
        missingPackage: unit.imports.missingPackageIn(tree),
      });
    if (!target) continue;
    if (target.kind === 'PACKAGE') {
      checkPackage(unit, one, target.getQualifiedName());
      continue;
    }
    const isSingle = tree.starDotAt === null;
    const written = tree.isStatic && isSingle ? tree.name.slice(0, -1) : tree.name;
    if (target.outerClass) checkCanonical(unit, written);
    else if (isUsable) checkPreview(unit, nameAt(written), target);
    if (!isSingle) continue;

    const { name } = tree.name.at(-1)!;
    if (tree.isStatic) checkStaticMember(unit, one, target, name);
    for (const type of unit.imports.typesOf(one, name)) {
      const earlier = imported.get(name);
      const namesake = unit.program.packageEntry(unit.package.getQualifiedName()).sourceClass(name);
      const own = namesake && unit.program.unitOf(namesake) === unit ? namesake : undefined;
      if (earlier && earlier.type !== type && !(earlier.isStatic && tree.isStatic)) {
        unit.error(
          tree.at,
          earlier.isStatic ? 'already.defined.static.single.import' : 'already.defined.single.import',
          earlier.type,
        );
      } else if (own && own !== type) {
        unit.error(tree.at, 'already.defined.this.unit', own);
      } else {
        imported.set(name, { type, isStatic: tree.isStatic });
      }
    }
  }
}

/** Imports of modules that are not there, or not read (JLS 7.5.5). */
export function checkModuleImports(unit: Unit): void {
  const { program } = unit;
  for (const { at, name } of unit.tree.moduleImports) {
    const module = program.moduleNamed(nameText(name));
    const hint = (): string => didYouMean(nearest(nameText(name), program.library.modules().map(String)));
    if (!module) unit.error(at, 'import.module.not.found', nameText(name), hint);
    else if (readsModule(unit, module)) continue;
    else if (program.sourceModule)
      unit.error(at, 'import.module.does.not.read', module, program.sourceModule);
    else unit.error(at, 'import.module.does.not.read.unnamed', module);
  }
}

function checkPackage(unit: Unit, { tree }: Import, name: string): void {
  const { program } = unit;
  const hidden = program.hasPackage(name) && invisible(scopeOf(unit, null), name, tree.name.at(-1)!);
  if (hidden) unit.report(hidden);
  if (name !== 'java' && program.isObservablePackage(name)) return;
  const at = program.level.has('pointsAtImportedPackage') ? tree.name.at(-1)!.dotAt : tree.at;
  unit.report({
    at,
    message: error('doesnt.exist', name, () => packageHint(scopeOf(unit, null), name, null)),
    missingPackage: name,
  });
}

function checkCanonical(unit: Unit, name: DottedName): void {
  const { found } = resolveTypeName(scopeOf(unit, null), name, true);
  found.forEach((part, i) => part && checkPreview(unit, name[i]!.dotAt, part.element));
  const index = found.findLastIndex(
    (part) => part?.memberOf && part.memberOf !== part.element.getEnclosingElement(),
  );
  if (index >= 0)
    unit.error(
      name[index]!.dotAt,
      'import.requires.canonical',
      nameText(name.slice(0, index + 1)),
      found[index]!.element,
    );
}

function checkStaticMember(unit: Unit, one: Import, owner: TypeElement, name: string): void {
  const membersOf = (type: TypeElement): Element[] => {
    const memberClass = type.info.memberType(name);
    return [...type.membersNamed(name), ...(memberClass ? [memberClass] : [])];
  };
  const isImportable = (member: Element): boolean =>
    member.has(Flag.STATIC) &&
    !member.has(Flag.PRIVATE) &&
    !whyNotInherited(member, owner) &&
    (member.has(Flag.PUBLIC) || packageOf(member) === unit.package);
  if (ancestorsOf(owner).flatMap(membersOf).some(isImportable)) return;
  const names = (): string[] =>
    owner
      .getEnclosedElements()
      .filter(isImportable)
      .map((member) => member.getSimpleName());
  unit.error(one.tree.at, 'cant.resolve.location/static-import', name, owner, () =>
    didYouMean(nearest(name, names())),
  );
}
