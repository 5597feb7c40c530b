import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { SharedFacts } from '../../model/element/answers.js';
import type { ModuleElement } from '../../model/element/module-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { Universe } from '../../model/universe.js';
import type { ClassContainer, ClassFile } from '../class-file.js';
import { MODULE_INFO } from '../internal-names.js';
import type { Platform } from '../platform.js';
import { lazyMirrors } from './annotations.js';
import { CompiledClass } from './classes.js';
import { dotted, type Loader, placeOf, slashed } from './loader.js';
import { moduleElement } from './modules.js';
import { type Outline, outlineOf } from './outline.js';
import { indexOf, type PlatformIndex } from './platform-index.js';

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
}

const PACKAGE_INFO = 'package-info';

/** The platform and the class path as elements of one compilation. Names here are dotted. */
export class Library {
  readonly #universe: Universe & SourceClasses;
  readonly #libraries: Libraries;
  readonly #classes = new Map<string, TypeElement | null>();
  readonly #platform: PlatformIndex;
  #modules: Map<ClassContainer, ModuleElement> | undefined;

  constructor(universe: Universe & SourceClasses, libraries: Libraries) {
    this.#universe = universe;
    this.#libraries = libraries;
    this.#platform = indexOf(libraries.platform);
  }

  /** Whether the platform is of a release that has modules. */
  get hasModules(): boolean {
    return this.#libraries.platform.level.allows('modules');
  }

  /** A top-level class. */
  topLevelClass(packageName: string, simpleName: string): TypeElement | null {
    let internalName = this.#platform.packageNamed(packageName)?.files().get(simpleName);
    if (internalName === undefined) {
      if (this.#libraries.classPath.length === 0 || simpleName.includes('/')) return null;
      internalName = packageName ? `${slashed(packageName)}/${simpleName}` : simpleName;
    }
    if (simpleName === PACKAGE_INFO || simpleName === MODULE_INFO) return null;
    const found = this.#find(internalName);
    return found?.info.nesting === 'TOP_LEVEL' ? found : null;
  }

  /** The class of the platform about which some facts are shared. */
  classWith({ internalName }: SharedFacts): TypeElement {
    return this.#find(internalName)!;
  }

  /** The class that a class file names, from the sources or else the libraries. */
  load(internalName: string): TypeElement | null {
    return this.#universe.sourceClass(internalName) ?? this.#find(internalName);
  }

  /** The names of the class files of a package. */
  classNamesIn(packageName: string): string[] {
    const name = slashed(packageName);
    return this.#containersOf(name).flatMap((container) => container.classesIn(name));
  }

  /** Whether a package holds a class file. */
  hasPackage(packageName: string): boolean {
    if (this.#platform.packageNamed(packageName)?.files().size) return true;
    const { classPath } = this.#libraries;
    if (classPath.length === 0) return false;
    const name = slashed(packageName);
    return classPath.some((container) => container.classesIn(name).length > 0);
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
    const name = `${slashed(packageName)}/${PACKAGE_INFO}`;
    for (const container of this.#containersOf(slashed(packageName))) {
      const file = container.read(name);
      if (!file) continue;
      const loader = new FileLoader(this.#universe, this, placeOf(container, name), file);
      return {
        file: new JavaFileObject(loader.place, null),
        annotations: lazyMirrors(loader, file.annotations).get(),
      };
    }
    return null;
  }

  /** Whether a class is in a package of the platform. */
  isInPlatform(type: TypeElement): boolean {
    return !!type.info.shared || this.isPlatformPackage(type.package.getQualifiedName());
  }

  /** Whether a package is one of the platform's. */
  isPlatformPackage(packageName: string): boolean {
    return this.#platform.packageNamed(packageName) !== null;
  }

  /** Whether every module can see a package, as is known without making any module's element. */
  isVisibleToAll(packageName: string): boolean {
    return !!this.#platform.packageNamed(packageName)?.isExportedByBase() && !this.#universe.patchesPlatform;
  }

  /** The platform's module that holds a package. */
  platformModuleOf(packageName: string): ModuleElement | null {
    return this.#moduleOf(this.#platform.packageNamed(packageName)?.module);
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
    let module = (this.#modules ??= new Map()).get(container);
    if (!module)
      this.#modules.set(
        container,
        (module = moduleElement(
          new FileLoader(this.#universe, this, placeOf(container, MODULE_INFO), null),
          container,
          name,
        )),
      );
    return module;
  }

  #containersOf(packageName: string): readonly ClassContainer[] {
    const { platform, classPath } = this.#libraries;
    const module = platform.moduleOf(packageName);
    return module ? [module, ...classPath] : classPath;
  }

  #find(internalName: string): TypeElement | null {
    const known = this.#classes.get(internalName);
    if (known !== undefined) return known;
    const shared = this.#platform.classNamed(internalName);
    const outline = shared ? shared.outline : this.#readFromClassPath(internalName);
    const outer = outline?.outerName ? this.#outerOf(internalName, outline.outerName) : null;
    let element: TypeElement | null = null;
    if (outline && (outer || !outline.outerName)) {
      const loader = new FileLoader(this.#universe, this, outline.place, outline.file);
      element = new CompiledClass(loader, outline, outer, shared).element;
    }
    this.#classes.set(internalName, element);
    return element;
  }

  #outerOf(internalName: string, outerName: string): TypeElement | null {
    // Entered meanwhile, so that classes that claim to enclose each other do not recur.
    this.#classes.set(internalName, null);
    try {
      return this.load(outerName);
    } finally {
      this.#classes.delete(internalName);
    }
  }

  #readFromClassPath(internalName: string): Outline | null {
    for (const container of this.#libraries.classPath) {
      const file = container.read(internalName);
      if (file) return outlineOf(file, container);
    }
    return null;
  }
}

class FileLoader implements Loader {
  constructor(
    readonly universe: Universe,
    private readonly library: Library,
    readonly place: string,
    private readonly file: ClassFile | null,
  ) {}

  load(internalName: string): TypeElement {
    return (
      this.library.load(internalName) ??
      this.universe.missingClass(canonicalName(internalName, this.file), Flag.UNLINKED)
    );
  }
}

/** The name of a class as Java writes it, as far as a file that mentions it tells. */
function canonicalName(internalName: string, file: ClassFile | null): string {
  const nested = file?.innerClasses.find(({ name }) => name === internalName);
  const isMember = nested?.outerName && nested.outerName.length < internalName.length;
  return isMember ? `${canonicalName(nested.outerName, file)}.${nested.simpleName}` : dotted(internalName);
}
