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

  /** Whether a source file declares it. */
  isDeclared = false;
  /** Its `package-info.java`. */
  #infoUnit: Unit | null = null;

  readonly flags = 0;
  #module: Lazy<ModuleElement | null> | undefined;
  #classes: Lazy<readonly TypeElement[]> | undefined;
  #annotations: Lazy<readonly AnnotationMirror[]> | undefined;

  constructor(
    program: Program,
    readonly name: string,
  ) {
    this.#program = program;
    this.element = new PackageElement(program, this);
  }

  get module(): Lazy<ModuleElement | null> {
    return (this.#module ??= new Lazy(this.#program, () => this.#findModule()));
  }

  get classes(): Lazy<readonly TypeElement[]> {
    const program = this.#program;
    return (this.#classes ??= new Lazy(program, () =>
      program.classNamesIn(this.name).flatMap((simple) => program.topLevelClass(this.name, simple) ?? []),
    ));
  }

  get annotations(): Lazy<readonly AnnotationMirror[]> {
    return (this.#annotations ??= new Lazy(
      this.#program,
      () => this.#bindAnnotations(),
      () => NONE,
    ));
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
    if (unit) return lazyAnnotations(unit, this.element, unit.tree.package!.annotations).get();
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
