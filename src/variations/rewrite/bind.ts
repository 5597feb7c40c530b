import type { Program } from '../../binder/program.js';
import { bodyDiagnostics } from '../../bodies/check.js';
import { analyze } from '../../checks/analyze.js';
import { compile } from '../../compilation/compile.js';
import type { NamedSource } from '../../compilation/sources.js';
import type { Element } from '../../model/element/element.js';
import type { SourceFile } from '../../source/source-file.js';
import type { CompilationUnit } from '../../syntax/tree.js';
import type { Driver } from '../build.js';
import { treeOf } from './edits.js';
import { namesIn, type WrittenName } from './written-names.js';

/** Where what a name stands for is declared. A local variable is the fixture's. */
export type Origin = 'fixture' | 'library' | 'generated';

/** An identifier, with what it was bound to. */
export interface Name extends WrittenName {
  readonly origin: Origin;
  /** What it refers to; null in a declaration, for a local variable and for what cannot be resolved. */
  readonly element: Element | null;
}

/** A source with its whole tree. */
export interface SourceTree {
  readonly source: NamedSource;
  readonly tree: CompilationUnit;
}

/** A source of the fixture, ready to be rewritten. */
export interface BoundSource extends SourceTree {
  readonly names: readonly Name[];
}

/** The fixture and the code that was generated for it, in one program. */
export interface BoundFixture {
  readonly program: Program;
  /** In the order given. None if one of them is in a syntax that only the real compiler reads. */
  readonly sources: readonly BoundSource[];
  readonly generated: readonly SourceTree[];
  /** Whether an element is declared in the fixture. */
  declares(element: Element): boolean;
}

/** Resolves every name of a fixture, those in bodies too. */
export function bindFixture(
  fixture: readonly NamedSource[],
  output: readonly NamedSource[],
  libraries: Driver['libraries'],
): BoundFixture {
  const [given, generated] = [fixture, output].map(treesOf) as [SourceTree[], SourceTree[]];
  const { program } = compile(
    [...given, ...generated].map(({ source }) => source),
    { ...libraries, bodies: 'syntax' },
  );
  const files = program
    .units()
    .slice(0, given.length)
    .map(({ file }) => file);
  const declares = (element: Element): boolean =>
    files.some((file) => file === program.unitOf(element)?.file);
  if (given.length < fixture.length || files.length < given.length)
    return { program, sources: [], generated, declares };

  const uses = usesIn(program, files);
  const written = given.map(({ source, tree }) => namesIn(source.content, tree, program));
  const declared = new Set(written.flat().flatMap(({ text, isDeclaration }) => (isDeclaration ? text : [])));
  const originOf = (name: WrittenName, element: Element | null): Origin => {
    const { text, start, usedAt, isImportedFromLibrary } = name;
    if (element) return declares(element) ? 'fixture' : program.unitOf(element) ? 'generated' : 'library';
    // The length of an array is selected like a field, but is no element.
    if (text === 'length' && usedAt !== start) return 'library';
    // What is neither resolved nor declared is added by a processor that changes the compiler's trees.
    return isImportedFromLibrary ? 'library' : declared.has(text) ? 'fixture' : 'generated';
  };
  const sources = given.map((each, i) => ({
    ...each,
    names: written[i]!.map((name) => {
      const element = (!name.isDeclaration && uses[i]!.get(`${name.usedAt} ${name.text}`)) || null;
      return { ...name, element, origin: originOf(name, element) };
    }),
  }));
  return { program, sources, generated, declares };
}

function treesOf(sources: readonly NamedSource[]): SourceTree[] {
  return sources.flatMap(({ path, content }) => {
    const tree = treeOf(content);
    return tree ? { source: { path, content }, tree } : [];
  });
}

/** For each file, the classes and members that it uses, by place and simple name. */
function usesIn(program: Program, files: readonly SourceFile[]): Map<string, Element>[] {
  const uses = new Map(files.map((file) => [file, new Map<string, Element>()]));
  program.onUse = ({ file, at }, used) => uses.get(file)?.set(`${at} ${used.getSimpleName()}`, used);
  analyze(program);
  bodyDiagnostics(program);
  program.onUse = null;
  return [...uses.values()];
}
