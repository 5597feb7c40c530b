import {
  ExportsDirective,
  OpensDirective,
  ProvidesDirective,
  RequiresDirective,
  UsesDirective,
  type Directive,
} from '../../model/element/directives.js';
import { missingModule, ModuleElement } from '../../model/element/module-element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { Origin } from '../../model/kinds.js';
import { Lazy, NONE } from '../../model/lazy.js';
import type { ClassContainer, ModuleInfo, PackageGrant } from '../class-file.js';
import { MODULE_INFO } from '../internal-names.js';
import { Acc } from './access-flags.js';
import { lazyMirrors } from './annotations.js';
import { dotted, type Loader } from './loader.js';

/** The module of a jar, class folder or part of the platform; an automatic one if it has no `module-info`. */
export function moduleElement(loader: Loader, container: ClassContainer, name: string): ModuleElement {
  const { universe } = loader;
  const file = container.read(MODULE_INFO);
  const declared = file?.module ?? null;
  const info = (): ModuleInfo => declared ?? automaticModule(container, name);
  const openFlag = declared && declared.flags & Acc.OPEN ? Flag.OPEN : 0;
  return new ModuleElement(universe, {
    name,
    flags: declared ? openFlag | (file?.deprecated ? Flag.DEPRECATED : 0) : Flag.AUTOMATIC,
    file: file && new JavaFileObject(loader.place, null),
    annotations: lazyMirrors(loader, file?.annotations ?? NONE),
    site: null,
    doc: null,
    directives: new Lazy(universe, () => directivesOf(loader, info())),
    packages: new Lazy(universe, () =>
      [...container.packages()].map((one) => universe.packageNamed(dotted(one))),
    ),
    requires: (declared?.requires ?? NONE).map(({ name, flags }) => ({
      name,
      isTransitive: !!(flags & Acc.TRANSITIVE),
    })),
    exportsApi: declared?.exports.some((grant) => grant.to.length === 0) ?? true,
    audienceOf(packageName) {
      if (!declared) return 'all';
      const audience = audiencesOf(declared).get(packageName);
      return audience?.length === 0 ? 'all' : (audience ?? NONE);
    },
  });
}

const audiences = new WeakMap<ModuleInfo, ReadonlyMap<string, readonly string[]>>();

/** The modules that each exported package is for, by its dotted name. */
function audiencesOf(module: ModuleInfo): ReadonlyMap<string, readonly string[]> {
  if (!audiences.has(module))
    audiences.set(module, new Map(module.exports.map(({ name, to }) => [dotted(name), to])));
  return audiences.get(module)!;
}

function automaticModule(container: ClassContainer, name: string): ModuleInfo {
  const exports = [...container.packages()].map((one) => ({ name: one, flags: 0, to: NONE }));
  const requires = [{ name: 'java.base', flags: Acc.MANDATED }];
  return { name, flags: 0, requires, exports, opens: NONE, uses: NONE, provides: NONE };
}

function directivesOf(loader: Loader, info: ModuleInfo): Directive[] {
  const { universe } = loader;
  const moduleNamed = (name: string): ModuleElement =>
    universe.moduleNamed(name) ?? missingModule(universe, name);
  const grant = ({ name, to, flags }: PackageGrant): [PackageElement, ModuleElement[], Origin] => [
    universe.packageNamed(dotted(name)),
    to.map(moduleNamed),
    originOf(flags),
  ];
  return [
    ...info.requires.map(({ name, flags }) => {
      const modifiers = { isStatic: !!(flags & Acc.STATIC_PHASE), isTransitive: !!(flags & Acc.TRANSITIVE) };
      return new RequiresDirective(moduleNamed(name), modifiers, originOf(flags));
    }),
    ...info.exports.map((one) => new ExportsDirective(...grant(one))),
    ...info.opens.map((one) => new OpensDirective(...grant(one))),
    ...info.uses.map((service) => new UsesDirective(loader.load(service), null)),
    ...info.provides.map(
      ({ service, implementations }) =>
        new ProvidesDirective(
          loader.load(service),
          implementations.map((name) => loader.load(name)),
        ),
    ),
  ];
}

function originOf(flags: number): Origin {
  if (flags & Acc.MANDATED) return 'MANDATED';
  return flags & Acc.SYNTHETIC ? 'SYNTHETIC' : 'EXPLICIT';
}
