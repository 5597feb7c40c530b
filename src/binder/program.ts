import { Library, type Libraries, type SourceClasses } from '../classfile/elements/library.js';
import type { SharedFacts } from '../model/element/answers.js';
import type { Element } from '../model/element/element.js';
import type { ModuleElement } from '../model/element/module-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Lazy } from '../model/lazy.js';
import type { ModelObject } from '../model/model-object.js';
import type { ModuleOptions } from '../model/module-options.js';
import { Universe } from '../model/universe.js';
import type { LintCategory } from '../source/lint.js';
import type { Site, SourceFile } from '../source/source-file.js';
import { Log } from './log.js';
import { resolveModules, unnamedModule } from './module-graph.js';
import { PackageEntry } from './packages.js';
import type { SourceClass, Unit } from './unit.js';

const NO_LINT: ReadonlySet<LintCategory> = new Set();

/** The sources of one compilation, over its libraries. It holds what `enter` declares, and binds nothing itself. */
export class Program extends Universe implements SourceClasses {
  readonly library: Library;
  /** The module that the sources declare. */
  sourceModule: ModuleElement | null = null;
  /** Told of each class and member that the checks see used, by whoever needs to know what the names in code mean. */
  onUse: ((site: Site, used: Element) => void) | null = null;

  readonly #units: Unit[] = [];
  readonly #packages = new Map<string, PackageEntry>();
  /** The packages of the sources, and each start of their names. */
  readonly #packagePrefixes = new Set<string>();
  readonly #byInternalName = new Map<string, TypeElement>();
  readonly #byFile = new Map<SourceFile, Unit>();
  #moduleGraph: Lazy<readonly ModuleElement[]> | undefined;
  readonly #log = new Lazy(this, () => new Log());
  readonly #sources = new Map<TypeElement, SourceClass>();
  #unnamedModule: ModuleElement | undefined;

  constructor(
    libraries: Libraries,
    moduleOptions?: ModuleOptions,
    /** The categories of warnings that were asked for. */
    readonly lint: ReadonlySet<LintCategory> = NO_LINT,
  ) {
    super(libraries.platform.level, moduleOptions);
    this.library = new Library(this, libraries);
  }

  /** The files, in the order in which they were entered. It is no property, for the reason that `ModelObject` gives. */
  units(): readonly Unit[] {
    return this.#units;
  }

  /** Notes a file that is being entered. */
  addUnit(unit: Unit): void {
    this.#units.push(unit);
    const name = unit.package.getQualifiedName();
    this.patchesPlatform ||= this.library.isPlatformPackage(name);
    for (let end = name.length; end >= 0; end = end ? name.lastIndexOf('.', end - 1) : -1)
      this.#packagePrefixes.add(name.slice(0, end));
    this.#byFile.set(unit.file, unit);
  }

  /** Notes the name by which class files know a class of the sources. */
  addBinaryName(internalName: string, element: TypeElement): void {
    this.#byInternalName.set(internalName, element);
  }

  /** The file that an element is declared in; null for an element of a library. */
  unitOf(element: Element): Unit | null {
    const { site } = element.info;
    return site && this.#byFile.get(site.file)!;
  }

  /** The faults found in the declarations since sources were last added. */
  get log(): Log {
    return this.#log.get();
  }

  /** The syntax of a class; null for a class of a library. */
  sourceOf(type: TypeElement): SourceClass | null {
    return this.#sources.get(type) ?? null;
  }

  /** Notes a class that has just been declared. */
  addSource(source: SourceClass): void {
    this.#sources.set(source.element, source);
  }

  isImplicit(type: TypeElement): boolean {
    return this.#sources.get(type)?.tree.isImplicit === true;
  }

  isInPlatform(type: TypeElement): boolean {
    return this.library.isInPlatform(type);
  }

  get isModular(): boolean {
    return this.sourceModule !== null;
  }

  sourceClass(internalName: string): TypeElement | null {
    return this.#byInternalName.get(internalName) ?? null;
  }

  packageNamed(name: string): PackageElement {
    return this.packageEntry(name).element;
  }

  hasPackage(name: string): boolean {
    const entry = this.#packages.get(name);
    return !!entry?.hasSources || this.library.hasPackage(name);
  }

  /** Whether a package exists, if only as the start of the name of a package of the sources or of `java.lang`. */
  isObservablePackage(name: string): boolean {
    return name === 'java' || this.#packagePrefixes.has(name) || this.hasPackage(name);
  }

  topLevelClass(packageName: string, simpleName: string): TypeElement | null {
    return (
      this.#packages.get(packageName)?.sourceClass(simpleName) ??
      this.library.topLevelClass(packageName, simpleName)
    );
  }

  classWith(facts: SharedFacts): TypeElement {
    return this.library.classWith(facts);
  }

  /** The names of the packages of the sources, the class path and the platform. */
  packageNames(): string[] {
    const declared = this.#units.map((unit) => unit.package.getQualifiedName());
    return [...declared, ...this.library.classPathPackages(), ...this.library.platformPackages()].filter(
      Boolean,
    );
  }

  /** The simple names of a package's top-level classes, found without reading them. */
  classNamesIn(packageName: string): string[] {
    const compiled = this.library.classNamesIn(packageName).filter((name) => !/.\$.|-/.test(name));
    return [...new Set([...(this.#packages.get(packageName)?.sourceClassNames() ?? []), ...compiled])];
  }

  moduleNamed(name: string): ModuleElement | null {
    if (!this.library.hasModules) return null;
    if (name === '') return (this.#unnamedModule ??= unnamedModule(this));
    return this.sourceModule?.getQualifiedName() === name
      ? this.sourceModule
      : this.library.moduleNamed(name);
  }

  allModules(): readonly ModuleElement[] {
    return (this.#moduleGraph ??= new Lazy(this, () => resolveModules(this))).get();
  }

  /** What the sources have put in a package. */
  packageEntry(name: string): PackageEntry {
    let entry = this.#packages.get(name);
    if (!entry) this.#packages.set(name, (entry = new PackageEntry(this, name)));
    return entry;
  }
}

/** The program that an element or mirror belongs to. */
export function programOf(object: ModelObject): Program {
  return object.universe as Program;
}
