import type { SharedFacts } from '../../model/element/answers.js';
import type { ClassContainer } from '../class-file.js';
import { MODULE_INFO, packageOfClass } from '../internal-names.js';
import type { Platform } from '../platform.js';
import { slashed, dotted } from './loader.js';
import { outlineOf, type Outline } from './outline.js';

/** A class of the platform, as all compilations know it. */
export interface PlatformClass extends SharedFacts {
  readonly outline: Outline;
}

/** A package of the platform, as all compilations know it. */
class PlatformPackage {
  #files: ReadonlyMap<string, string> | undefined;
  #isExportedByBase: boolean | undefined;

  constructor(
    readonly internalName: string,
    readonly module: ClassContainer,
  ) {}

  /** The internal names of its class files, by the name of the file. */
  files(): ReadonlyMap<string, string> {
    if (this.#files) return this.#files;
    const files = new Map<string, string>();
    for (const name of this.module.classesIn(this.internalName))
      files.set(name, `${this.internalName}/${name}`);
    return (this.#files = files);
  }

  /** Whether every module can see it, since `java.base` exports it to all. */
  isExportedByBase(): boolean {
    return (this.#isExportedByBase ??=
      this.module.moduleName() === 'java.base' &&
      !!this.module
        .read(MODULE_INFO)
        ?.module?.exports.some(({ name, to }) => name === this.internalName && to.length === 0));
  }
}

/** Finds the packages and classes of a platform by name. It keeps only what it finds, which bounds its memory. */
export class PlatformIndex {
  readonly #packages = new Map<string, PlatformPackage>();
  readonly #classes = new Map<string, PlatformClass>();
  /** All of them, once one has been missed. Most names that are asked about are the user's own. */
  #packageNames: ReadonlySet<string> | undefined;

  constructor(private readonly platform: Platform) {}

  /** A package by its dotted name. */
  packageNamed(name: string): PlatformPackage | null {
    let found = this.#packages.get(name);
    if (found || this.#packageNames?.has(name) === false) return found ?? null;
    const internalName = slashed(name);
    const module = this.platform.moduleOf(internalName);
    if (module) this.#packages.set(name, (found = new PlatformPackage(internalName, module)));
    else
      this.#packageNames ??= new Set(this.platform.modules.flatMap((one) => [...one.packages()].map(dotted)));
    return found ?? null;
  }

  /** A class by its internal name. */
  classNamed(internalName: string): PlatformClass | null {
    let found = this.#classes.get(internalName);
    if (found) return found;
    const module = this.platform.moduleOf(packageOfClass(internalName));
    const file = module?.read(internalName);
    if (module && file)
      this.#classes.set(
        internalName,
        (found = { internalName, answers: new Map(), outline: outlineOf(file, module) }),
      );
    return found ?? null;
  }
}

const indexes = new WeakMap<Platform['modules'], PlatformIndex>();

/** The index of a platform. Platforms that differ only in their language level have the same. */
export function indexOf(platform: Platform): PlatformIndex {
  let index = indexes.get(platform.modules);
  if (!index) indexes.set(platform.modules, (index = new PlatformIndex(platform)));
  return index;
}
