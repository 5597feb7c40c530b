import { reads } from '../elements/visibility.js';
import {
  ExportsDirective,
  OpensDirective,
  ProvidesDirective,
  RequiresDirective,
  UsesDirective,
  type Directive,
} from '../model/element/directives.js';
import { missingModule, ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NONE, NONE } from '../model/lazy.js';
import type { DirectiveNode, DottedName, ModuleDeclaration } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import type { Program } from './program.js';
import { resolveTypeName } from './scope/names.js';
import { scopeOf } from './scope/scope.js';
import { nameText, type Unit } from './unit.js';

const JAVA_BASE = 'java.base';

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

/** Declares the module of a `module-info.java`. */
export function declareModule(unit: Unit, tree: ModuleDeclaration): ModuleElement {
  const { program } = unit;
  const name = nameText(tree.name);
  const written = tree.directives
    .filter((node) => node.kind === 'requires')
    .map((node) => ({ name: nameText(node.name), isTransitive: node.modifiers.includes('transitive') }));
  // JLS 7.7.1
  const impliesBase = name !== JAVA_BASE && !written.some((required) => required.name === JAVA_BASE);
  const directives = (): Directive[] => {
    const base = new RequiresDirective(
      moduleOrMissing(program, JAVA_BASE),
      { isStatic: false, isTransitive: false },
      'MANDATED',
    );
    return [
      ...(impliesBase ? [base] : []),
      ...tree.directives.map((node) => bindDirective(unit, element, node)),
    ];
  };
  const element: ModuleElement = new ModuleElement(program, {
    name,
    flags: tree.modifiers.includes('open') ? Flag.OPEN : 0,
    annotations: lazyAnnotations(unit, () => element, tree.annotations),
    site: unit.site(tree.at),
    doc: tree.doc,
    file: unit.fileObject,
    directives: new Lazy(program, directives),
    packages: new Lazy(program, () => packagesOf(program, element, NONE)),
    requires: impliesBase ? [{ name: JAVA_BASE, isTransitive: false }, ...written] : written,
    exportsApi: tree.directives.some((node) => node.kind === 'exports' && node.targets.length === 0),
    audienceOf(packageName) {
      const exports = tree.directives.find(
        (node) => node.kind === 'exports' && nameText(node.name) === packageName,
      );
      return exports?.targets.length === 0 ? 'all' : (exports?.targets.map(nameText) ?? NONE);
    },
  });
  return unit.declare(tree, () => element);
}

/** The module graph. Without a module of the sources, its roots are the modules that export an API (JEP 261). */
export function resolveModules(program: Program): ModuleElement[] {
  const { library, sourceModule } = program;
  const unnamed = program.moduleNamed('');
  if (!unnamed) return [];
  const graph = new Set(
    sourceModule
      ? [sourceModule]
      : library.modules().filter((module) => module.info.exportsApi && reads(unnamed, module)),
  );
  for (const module of graph) {
    const required = module.info.requires.flatMap(({ name }) => program.moduleNamed(name) ?? []);
    const automatic = module.has(Flag.AUTOMATIC)
      ? library.modules().filter((other) => other.has(Flag.AUTOMATIC))
      : [];
    for (const next of [...required, ...automatic]) graph.add(next);
  }
  return [...graph, unnamed];
}

function packagesOf(program: Program, module: ModuleElement, others: readonly string[]): PackageElement[] {
  const declared = program.units.filter((unit) => !unit.tree.module).map((unit) => unit.package);
  const all = new Set([...declared, ...others.map((name) => program.packageNamed(name))]);
  return [...all].filter(
    (one) =>
      one.getEnclosingElement() === module &&
      (!module.isUnnamed() || program.classNamesIn(one.getQualifiedName()).length > 0) &&
      program.hasPackage(one.getQualifiedName()),
  );
}

function moduleOrMissing(program: Program, name: string): ModuleElement {
  return program.moduleNamed(name) ?? missingModule(program, name);
}

function bindDirective(
  unit: Unit,
  module: ModuleElement,
  { kind, name, modifiers, targets }: DirectiveNode,
): Directive {
  const { program } = unit;
  const toModule = (written: DottedName): ModuleElement => moduleOrMissing(program, nameText(written));
  // A provider has to be public, which the checks say in their own words.
  const toClass = (written: DottedName): TypeElement => {
    const { found, fault, denied } = resolveTypeName(scopeOf(unit, module), written);
    if (fault && !(denied && written !== name)) unit.report(fault);
    return (
      ((fault ? denied : found.at(-1)!.element) as TypeElement | undefined) ??
      program.missingClass(nameText(written))
    );
  };
  switch (kind) {
    case 'requires':
      return new RequiresDirective(toModule(name), {
        isStatic: modifiers.includes('static'),
        isTransitive: modifiers.includes('transitive'),
      });
    case 'exports':
      return new ExportsDirective(program.packageNamed(nameText(name)), targets.map(toModule));
    case 'opens':
      return new OpensDirective(program.packageNamed(nameText(name)), targets.map(toModule));
    case 'uses':
      return new UsesDirective(toClass(name), null);
    case 'provides':
      return new ProvidesDirective(toClass(name), targets.map(toClass));
  }
}
