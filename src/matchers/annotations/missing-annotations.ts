import { programOf } from '../../binder/program.js';
import { nameText, type Unit } from '../../binder/unit.js';
import { ambiguous } from '../../compilation/lookup-error.js';
import { contextOf } from '../../compilation/type-text.js';
import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { Element } from '../../model/element/element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';

/** What can carry annotations. */
export type Annotated = Element | TypeMirror;

/** The names that the annotations have whose classes cannot be found, and those of the imports that fail. */
export function missingNames(receiver: Annotated): string[] {
  const units = programOf(receiver).units();
  const used = units.flatMap((unit) => [...unit.bindings().annotations.values()]);
  const names = [...receiver.getAnnotationMirrors(), ...used].flatMap(possibleNames);
  return [...new Set([...names, ...units.flatMap(failedImports)])];
}

/** The missing class that a name stands for by an import in the receiver's file, which shadows any other. */
export function importedMissingName(receiver: Annotated, name: string): string | null {
  const context = contextOf(receiver);
  const unit = context && programOf(receiver).unitOf(context);
  const imported = unit && importedName(unit, name);
  return imported && missingNames(receiver).includes(imported) ? imported : null;
}

/** The missing class that a name stands for; null if the sources name no such thing. Throws if they name several. */
export function missingNameMeant(receiver: Annotated, name: string): string | null {
  const endsSo = (full: string): boolean => `.${full}`.endsWith(`.${name}`);
  const all = missingNames(receiver);
  if (all.includes(name)) return name;
  const found = all.filter(endsSo);
  if (found.length > 1) throw ambiguous(name, found);
  return found[0] ?? null;
}

/** What a missing annotation may be called. One that no import names may be of any package that its file sees. */
export function possibleNames(mirror: AnnotationMirror): string[] {
  if (mirror.getAnnotationType().kind !== 'ERROR') return [];
  const name = mirror.typeName;
  const program = programOf(mirror);
  const unit = program.units().find(({ file }) => file === mirror.info.site?.file);
  if (!unit || /^\p{Ll}.*\./u.test(name)) return [name];
  const imported = importedName(unit, name);
  if (imported) return [imported];
  const onDemand = unit.tree.imports
    .filter(({ starDotAt }) => starDotAt !== null)
    .map((declaration) => nameText(declaration.name))
    .filter(
      (from) => !program.classNamed(from) && program.packageNamed(from).getEnclosedElements().length === 0,
    );
  const own = unit.tree.package ? [nameText(unit.tree.package.name)] : [];
  return [name, ...[...onDemand, ...own].map((from) => `${from}.${name}`)];
}

function importedName(unit: Unit, name: string): string | null {
  const [first, ...rest] = name.split('.');
  const imported = failedImports(unit).find((full) => full.endsWith(`.${first}`));
  return imported ? [imported, ...rest].join('.') : null;
}

function failedImports({ tree, program }: Unit): string[] {
  return tree.imports
    .filter(({ isStatic, starDotAt }) => !isStatic && starDotAt === null)
    .map(({ name }) => nameText(name))
    .filter((name) => !program.classNamed(name));
}
