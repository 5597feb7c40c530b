import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import type { SharedFacts, TypeElement } from '../../model/element/type-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { Universe } from '../../model/universe.js';
import type { ClassContainer, ClassFile } from '../class-file.js';
import { MODULE_INFO, packageOfClass } from '../internal-names.js';
import type { Platform } from '../platform.js';
import { lazyMirrors } from './annotations.js';
import { CompiledClass } from './classes.js';
import { dotted, slashed, type Loader } from './loader.js';
import { moduleElement } from './modules.js';
import { outlineOf } from './outline.js';

/** Where a compilation finds the classes that are not among its sources. */
export interface Libraries {
  readonly platform: Platform;
  readonly classPath: readonly ClassContainer[];
}

/** What the library needs from the sources, which come before it. */
export interface SourceClasses {
  /** A class of the sources by its internal name. */
  sourceClass(internalName: string): TypeElement | null;
  /** Whether the sources declare a module, which turns the class path into a module path. */
  readonly isModular: boolean;
  /** Whether a source is in a package of the platform, whose classes may then inherit from it. */
  readonly patchesPlatform: boolean;
}

const PACKAGE_INFO = 'package-info';

/** The shared answers about the classes of each platform, by its modules. */
const answers = new WeakMap<Platform['modules'], WeakMap<ClassFile, SharedFacts['answers']>>();

/** The platform and the class path as elements of one compilation. Names here are dotted. */
export class Library {
  readonly #universe: Universe & SourceClasses;
  readonly #libraries: Libraries;
  readonly #classes = new Map<string, TypeElement | null>();
  readonly #containers = new Map<string, readonly ClassContainer[]>();
  readonly #modules = new Map<ClassContainer, ModuleElement>();

  constructor(universe: Universe & SourceClasses, libraries: Libraries) {
    this.#universe = universe;
    this.#libraries = libraries;
  }

  /** Whether the platform is of a release that has modules. */
  get hasModules(): boolean {
    return this.#libraries.platform.level.allows('modules');
  }

  /** A top-level class. */
  topLevelClass(packageName: string, simpleName: string): TypeElement | null {
    if (simpleName === PACKAGE_INFO || simpleName === MODULE_INFO || simpleName.includes('/')) return null;
    const name = slashed(packageName);
    if (this.#containersOf(name).length === 0) return null;
    const found = this.#find(name ? `${name}/${simpleName}` : simpleName);
    return found?.getNestingKind() === 'TOP_LEVEL' ? found : null;
  }

  /** The names of the class files of a package. */
  classNamesIn(packageName: string): string[] {
    const name = slashed(packageName);
    return this.#containersOf(name).flatMap((container) => container.classesIn(name));
  }

  /** Whether a package holds a class file. */
  hasPackage(packageName: string): boolean {
    const name = slashed(packageName);
    return this.#containersOf(name).some((container) => container.classesIn(name).length > 0);
  }

  /** The packages of the class path. */
  classPathPackages(): string[] {
    return this.#libraries.classPath.flatMap((container) => [...container.packages()].map(dotted));
  }

  /** The packages of the platform. */
  platformPackages(): string[] {
    return this.#libraries.platform.modules.flatMap((container) => [...container.packages()].map(dotted));
  }

  /** What the `package-info.class` of a package holds. */
  packageInfo(
    packageName: string,
  ): { file: JavaFileObject; annotations: readonly AnnotationMirror[] } | null {
    const read = this.#read(`${slashed(packageName)}/${PACKAGE_INFO}`);
    if (!read) return null;
    const annotations = lazyMirrors(read.loader, read.file.annotations).get();
    return { file: new JavaFileObject(read.loader.place, null), annotations };
  }

  /** Whether a class is in a package of the platform. */
  isInPlatform(type: TypeElement): boolean {
    return !!type.info.shared || this.isPlatformPackage(type.package.getQualifiedName());
  }

  /** Whether a package is one of the platform's. */
  isPlatformPackage(packageName: string): boolean {
    return this.#libraries.platform.moduleOf(slashed(packageName)) !== null;
  }

  /** The platform's module that holds a package. */
  platformModuleOf(packageName: string): ModuleElement | null {
    return this.#moduleOf(this.#libraries.platform.moduleOf(slashed(packageName)));
  }

  /** The module of the module path that holds a package. */
  pathModuleOf(packageName: string): ModuleElement | null {
    const name = slashed(packageName);
    return this.#moduleOf(this.#modulePath.find((container) => container.classesIn(name).length > 0));
  }

  /** A module of the platform or the module path. */
  moduleNamed(name: string): ModuleElement | null {
    return this.#moduleOf(this.#moduleContainers.find((container) => container.moduleName() === name));
  }

  /** The modules of the platform and the module path. */
  modules(): ModuleElement[] {
    return this.#moduleContainers.flatMap((container) => this.#moduleOf(container) ?? []);
  }

  get #modulePath(): readonly ClassContainer[] {
    return this.#universe.isModular ? this.#libraries.classPath : [];
  }

  get #moduleContainers(): readonly ClassContainer[] {
    return [...this.#libraries.platform.modules, ...this.#modulePath];
  }

  #moduleOf(container: ClassContainer | null | undefined): ModuleElement | null {
    const name = container?.moduleName();
    if (!container || !name) return null;
    let module = this.#modules.get(container);
    if (!module)
      this.#modules.set(
        container,
        (module = moduleElement(this.#loader(container, MODULE_INFO), container, name)),
      );
    return module;
  }

  #containersOf(packageName: string): readonly ClassContainer[] {
    let containers = this.#containers.get(packageName);
    if (!containers) {
      const { platform, classPath } = this.#libraries;
      const module = platform.moduleOf(packageName);
      this.#containers.set(packageName, (containers = module ? [module, ...classPath] : classPath));
    }
    return containers;
  }

  #read(internalName: string): { file: ClassFile; loader: Loader } | null {
    const containers = this.#containersOf(packageOfClass(internalName));
    for (let i = 0; i < containers.length; i++) {
      const file = containers[i]!.read(internalName);
      const isOfPlatform = i === 0 && containers !== this.#libraries.classPath;
      if (file) return { file, loader: this.#loader(containers[i]!, internalName, file, isOfPlatform) };
    }
    return null;
  }

  #loader(container: ClassContainer, internalName: string, file?: ClassFile, isOfPlatform = false): Loader {
    let facts: SharedFacts | undefined;
    return {
      universe: this.#universe,
      place: `${container.location}(${internalName}.class)`,
      load: (name) =>
        this.#load(name) ?? this.#universe.missingClass(canonicalName(name, file), Flag.UNLINKED),
      shared: isOfPlatform
        ? () => (this.#universe.patchesPlatform ? null : (facts ??= this.#factsAbout(file!)))
        : null,
    };
  }

  #factsAbout(file: ClassFile): SharedFacts {
    const { modules } = this.#libraries.platform;
    let byFile = answers.get(modules);
    if (!byFile) answers.set(modules, (byFile = new WeakMap()));
    let known = byFile.get(file);
    if (!known) byFile.set(file, (known = new Map()));
    return { answers: known, classNamed: (binaryName) => this.#find(slashed(binaryName))! };
  }

  #load(internalName: string): TypeElement | null {
    return this.#universe.sourceClass(internalName) ?? this.#find(internalName);
  }

  #find(internalName: string): TypeElement | null {
    let element = this.#classes.get(internalName);
    if (element !== undefined) return element;
    // Entered before it is read, so that classes that claim to enclose each other do not recur.
    this.#classes.set(internalName, null);
    try {
      element = this.#create(internalName);
    } finally {
      if (element === undefined) this.#classes.delete(internalName);
      else this.#classes.set(internalName, element);
    }
    return element;
  }

  #create(internalName: string): TypeElement | null {
    const read = this.#read(internalName);
    if (!read) return null;
    const outline = outlineOf(read.file);
    const outer = outline.outerName ? this.#load(outline.outerName) : null;
    return outline.outerName && !outer ? null : new CompiledClass(read.loader, outline, outer).element;
  }
}

/** The name of a class as Java writes it, as far as a file that mentions it tells. */
function canonicalName(internalName: string, file: ClassFile | undefined): string {
  const nested = file?.innerClasses.find(({ name }) => name === internalName);
  const isMember = nested?.outerName && nested.outerName.length < internalName.length;
  return isMember ? `${canonicalName(nested.outerName, file)}.${nested.simpleName}` : dotted(internalName);
}
