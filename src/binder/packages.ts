import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { ModuleElement } from '../model/element/module-element.js';
import { PackageElement, type PackageInfo } from '../model/element/package-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { JavaFileObject } from '../model/file-object.js';
import { Lazy, NONE } from '../model/lazy.js';
import type { Site } from '../source/source-file.js';
import { lazyAnnotations } from './annotations.js';
import type { Program } from './program.js';
import type { Unit } from './unit.js';

/** A package, with what the sources put in it. Later rounds of processing may add to that. */
export class PackageEntry implements PackageInfo {
  readonly element: PackageElement;
  readonly #program: Program;
  readonly #sourceClasses = new Map<string, TypeElement>();
  readonly #compiledClasses = new Map<string, TypeElement | null>();
  /** Whether a source file declares it. */
  isDeclared = false;
  /** Its `package-info.java`. */
  #infoUnit: Unit | null = null;

  readonly flags = 0;
  readonly module: Lazy<ModuleElement | null>;
  readonly classes: Lazy<readonly TypeElement[]>;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;

  constructor(
    program: Program,
    readonly name: string,
  ) {
    this.#program = program;
    this.module = new Lazy(program, () => this.#findModule());
    this.classes = new Lazy(program, () =>
      program.classNamesIn(name).flatMap((simple) => program.topLevelClass(name, simple) ?? []),
    );
    this.annotations = new Lazy(
      program,
      () => this.#bindAnnotations(),
      () => NONE,
    );
    this.element = new PackageElement(program, this);
  }

  /** Whether the sources have a class or a `package-info` in it. */
  get hasSources(): boolean {
    return this.#sourceClasses.size > 0 || this.#infoUnit !== null;
  }

  /** Takes a `package-info.java` as its own, unless it has one. */
  claimInfo(unit: Unit): boolean {
    return (this.#infoUnit ??= unit) === unit;
  }

  /** Notes a top-level class of the sources. */
  addClass(element: TypeElement): void {
    this.#sourceClasses.set(element.info.name, element);
  }

  /** Its top-level class of a name among the sources. */
  sourceClass(simpleName: string): TypeElement | undefined {
    return this.#sourceClasses.get(simpleName);
  }

  /** The names of all those. */
  sourceClassNames(): Iterable<string> {
    return this.#sourceClasses.keys();
  }

  /** Its top-level class of a name, from the sources or else the libraries. */
  classNamed(simpleName: string): TypeElement | null {
    let found = this.#sourceClasses.get(simpleName) ?? this.#compiledClasses.get(simpleName);
    if (found === undefined)
      this.#compiledClasses.set(
        simpleName,
        (found = this.#program.library.topLevelClass(this.name, simpleName)),
      );
    return found;
  }

  get site(): Site | null {
    return this.#infoUnit && this.#infoUnit.site(this.#infoUnit.tree.package!.at);
  }

  get doc(): string | null {
    return this.#infoUnit?.tree.package!.doc ?? null;
  }

  get file(): JavaFileObject | null {
    return this.#infoUnit?.fileObject ?? this.#program.library.packageInfo(this.name)?.file ?? null;
  }

  #bindAnnotations(): readonly AnnotationMirror[] {
    const unit = this.#infoUnit;
    if (unit) return lazyAnnotations(unit, () => this.element, unit.tree.package!.annotations).get();
    return this.#program.library.packageInfo(this.name)?.annotations ?? NONE;
  }

  /** Sources in a package of the platform join its module, as under javac's `--patch-module`. */
  #findModule(): ModuleElement | null {
    const { library, sourceModule } = this.#program;
    if (this.isDeclared && sourceModule) return sourceModule;
    const found = library.platformModuleOf(this.name) ?? library.pathModuleOf(this.name);
    return found ?? (library.hasPackage(this.name) ? null : sourceModule) ?? this.#program.moduleNamed('');
  }
}
