import { isIncubating } from '../elements/visibility.js';
import { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NONE, NONE } from '../model/lazy.js';
import type { Program } from './program.js';

/** The module of the class path, and of sources that declare none. */
export function unnamedModule(program: Program): ModuleElement {
  const element: ModuleElement = new ModuleElement(program, {
    name: '',
    flags: 0,
    annotations: LAZY_NONE,
    site: null,
    doc: null,
    file: null,
    directives: LAZY_NONE,
    packages: new Lazy(program, () => packagesOf(program, element, program.library.classPathPackages())),
    requires: NONE,
    exportsApi: true,
    audienceOf: () => 'all',
  });
  return element;
}

/** The module graph. Without a module of the sources, its roots are the modules that export an API (JEP 261). */
export function resolveModules(program: Program): ModuleElement[] {
  const { library, sourceModule } = program;
  const unnamed = program.moduleNamed('');
  if (!unnamed) return [];
  const { roots, limit } = program.moduleOptions;
  const named = (names: readonly string[]): ModuleElement[] =>
    names.flatMap((name) => program.moduleNamed(name) ?? []);
  const observable = limit.length ? closureOf(program, named(limit)) : library.modules();
  // ALL-MODULE-PATH adds nothing: javac allows it only without a source module, and then there is no module path.
  const all = roots.includes('ALL-SYSTEM') ? observable.filter((module) => !isIncubating(module)) : [];
  const own = sourceModule
    ? [sourceModule]
    : observable.filter((module) => module.info.exportsApi && !isIncubating(module));
  return [...closureOf(program, [...own, ...all, ...named(roots)]), unnamed];
}

function closureOf(program: Program, roots: readonly ModuleElement[]): ModuleElement[] {
  const { library } = program;
  const graph = new Set(roots);
  for (const module of graph) {
    const required = module.info.requires.flatMap(({ name }) => program.moduleNamed(name) ?? []);
    const automatic = module.has(Flag.AUTOMATIC)
      ? library.modules().filter((other) => other.has(Flag.AUTOMATIC))
      : [];
    for (const next of [...required, ...automatic]) graph.add(next);
  }
  return [...graph];
}

/** The packages of a module, among those of the sources and some others. */
export function packagesOf(
  program: Program,
  module: ModuleElement,
  others: readonly string[],
): PackageElement[] {
  const declared = program
    .units()
    .filter((unit) => !unit.tree.module)
    .map((unit) => unit.package);
  const all = new Set([...declared, ...others.map((name) => program.packageNamed(name))]);
  return [...all].filter(
    (one) =>
      one.getEnclosingElement() === module &&
      (!module.isUnnamed() || program.classNamesIn(one.getQualifiedName()).length > 0) &&
      program.hasPackage(one.getQualifiedName()),
  );
}
