import {
  ExportsDirective,
  OpensDirective,
  ProvidesDirective,
  RequiresDirective,
  UsesDirective,
  type Directive,
} from '../model/element/directives.js';
import { missingModule, ModuleElement } from '../model/element/module-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, NONE } from '../model/lazy.js';
import type { DirectiveNode, DottedName, ModuleDeclaration } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import { packagesOf } from './module-graph.js';
import type { Program } from './program.js';
import { resolveTypeName } from './scope/names.js';
import { scopeOf } from './scope/scope.js';
import { nameText, type Unit } from './unit.js';

const JAVA_BASE = 'java.base';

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
    annotations: new Lazy(
      program,
      () => lazyAnnotations(unit, element, tree.annotations).get(),
      () => NONE,
    ),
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
  return unit.declare(tree, element);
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
