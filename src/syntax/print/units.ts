import type { CompilationUnit, DottedName, ModuleDeclaration, PackageDeclaration } from '../tree.js';
import { linesOf } from './declarations.js';
import { writeKeywords, writeModifiers } from './variables.js';
import type { Writer } from './writer.js';

/** A declaration of a file that is no class. */
export interface Heading {
  readonly kind: 'package' | 'import' | 'module';
  readonly at: number;
  write(out: Writer): void;
}

const dotted = (name: DottedName): string => name.map((part) => part.name).join('.');

/** The package, the imports in the order of their names, and the module. */
export function headingsOf({
  package: declared,
  imports,
  moduleImports,
  module,
}: CompilationUnit): Heading[] {
  const sorted = [
    ...imports.map(({ start, name, isStatic, starDotAt }) => ({
      start,
      name,
      word: isStatic && 'static',
      isAll: starDotAt !== null,
    })),
    ...moduleImports.map(({ start, name }) => ({ start, name, word: 'module', isAll: false })),
  ]
    .map((each) => ({ ...each, order: `${dotted(each.name)} ${each.word} ${each.isAll}` }))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
  const headings = sorted.map(({ start, name, word, isAll }): Heading => ({
    kind: 'import',
    at: start,
    write: (out) =>
      out.mark(start).put`import ${word} ${() => out.name(name)}${isAll && '.'}${isAll && '*'};`,
  }));
  if (declared)
    headings.unshift({ kind: 'package', at: declared.start, write: (out) => writePackage(out, declared) });
  if (module) headings.push({ kind: 'module', at: module.start, write: (out) => writeModule(out, module) });
  return headings;
}

/** Writes a whole file. */
export function writeUnit(out: Writer, unit: CompilationUnit): void {
  for (const { write } of headingsOf(unit)) write(out.newLine());
  const members = unit.classes[0]?.isImplicit ? unit.classes[0].members : unit.classes;
  for (const line of linesOf(out, members)) out.newLine().piece(line);
}

function writePackage(out: Writer, node: PackageDeclaration): void {
  writeModifiers(out, node);
  out.put`package ${() => out.name(node.name)};`;
}

function writeModule(out: Writer, node: ModuleDeclaration): void {
  writeModifiers(out, node);
  out.put`module ${() => out.name(node.name)}`;
  const directives = node.directives.map(({ kind, start, modifiers, name, targets }) => () => {
    out.mark(start).put`${kind} ${() => writeKeywords(out, modifiers)}${() => out.name(name)} `;
    if (targets.length > 0)
      out.put`${kind === 'provides' ? 'with' : 'to'} ${targets.map((each) => () => out.name(each))}`;
    out.word(';');
  });
  out.braced(directives, node.end - 1);
}
