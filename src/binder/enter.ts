import { slashed } from '../classfile/elements/loader.js';
import { error } from '../messages/message.js';
import type { Element } from '../model/element/element.js';
import type { SourceFile } from '../source/source-file.js';
import type { ClassDeclaration, CompilationUnit } from '../syntax/tree.js';
import { declareClass, TOP_LEVEL } from './classes.js';
import { declareModule } from './modules.js';
import type { Program } from './program.js';
import { Imports } from './scope/imports.js';
import { Unit } from './unit.js';

/** A source file and its tree. */
export interface ParsedSource {
  readonly file: SourceFile;
  readonly tree: CompilationUnit;
}

/**
 * Declares what some sources hold, and returns their modules, packages and top-level classes. No name is resolved.
 * Elements keep their identity, but every name is resolved afresh when next needed, so a missing class may now be found.
 */
export function enter(program: Program, sources: readonly ParsedSource[]): Element[] {
  program.generation++;
  const roots: Element[] = [];
  for (const source of sources) enterFile(openUnit(program, source), roots);
  return roots.length > 1 ? roots.sort((a, b) => rank(a) - rank(b)) : roots;
}

const rank = ({ kind }: Element): number => (kind === 'MODULE' ? 0 : kind === 'PACKAGE' ? 1 : 2);

/** The unit of a source, with nothing declared in it. */
export function openUnit(program: Program, { file, tree }: ParsedSource): Unit {
  return new Unit(program, file, tree, (unit) => new Imports(unit));
}

function enterFile(unit: Unit, roots: Element[]): void {
  const { program, tree } = unit;
  const entry = program.packageEntry(unit.package.getQualifiedName());
  program.addUnit(unit);
  entry.isDeclared = true;

  if (tree.module && program.sourceModule)
    unit.rejected.push({ at: tree.module.at, message: error('too.many.modules') });
  else if (tree.module) roots.push((program.sourceModule = declareModule(unit, tree.module)));
  if (unit.isPackageInfo && entry.claimInfo(unit)) {
    roots.push(unit.declare(tree.package!, entry.element));
  }
  for (const written of tree.classes) {
    // JLS 8.1.8
    const declaration = written.isImplicit
      ? { ...written, name: unit.file.path.replace(/^.*[/\\]|\.java$/g, '') }
      : written;
    const first = entry.sourceClass(declaration.name);
    if (first) {
      rejectDuplicate(unit, declaration, String(first), first.info.file!);
    } else {
      const { element } = declareClass(unit, declaration, TOP_LEVEL);
      entry.addClass(element);
      roots.push(element);
    }
  }
  enterBinaryNames(unit);
}

/** Class files name the classes of the sources so, and `A$B` must not be both a member and a top-level class. */
function enterBinaryNames(unit: Unit): void {
  for (const { element, tree } of unit.classes) {
    const { binaryName } = element.info;
    const internalName = slashed(binaryName);
    const first = unit.program.sourceClass(internalName);
    if (first) rejectDuplicate(unit, tree, binaryName, first.info.file!);
    else if (!element.isInCode) unit.program.addBinaryName(internalName, element);
  }
}

function rejectDuplicate(unit: Unit, { keywordAt }: ClassDeclaration, name: string, file: object): void {
  unit.rejected.push({ at: keywordAt, message: error('duplicate.class', name, file) });
}
