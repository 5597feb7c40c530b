import { DEFAULT_LEVEL, type JavaLevel } from '../source/releases.js';
import type { SharedFacts } from './element/answers.js';
import { missingClass } from './element/stand-ins.js';
import type { ModuleElement } from './element/module-element.js';
import type { PackageElement } from './element/package-element.js';
import type { TypeElement } from './element/type-element.js';
import type { PrimitiveKind } from './kinds.js';
import type { Clock } from './lazy.js';
import { NO_MODULE_OPTIONS, type ModuleOptions } from './module-options.js';
import type { ClassType } from './type/declared-type.js';
import { NoType, NullType, PrimitiveType } from './type/simple-types.js';

const COUNTER = Symbol.for('expect-java.compilations');

/** Counted across every copy of this package, so that no two compilations share an identity. */
function nextCompilationNumber(): number {
  const shared = globalThis as { [COUNTER]?: number };
  return (shared[COUNTER] = (shared[COUNTER] ?? 0) + 1);
}

/** All the elements that one compilation can see. Its clock moves when sources are added. */
export abstract class Universe implements Clock {
  generation = 0;
  /** Whether a source is in a package of the platform, whose classes may then inherit from it. */
  patchesPlatform = false;
  /** Ends every identity of this compilation. */
  readonly stamp = `@${nextCompilationNumber()}`;
  readonly #serialPrefix = `${this.stamp}.`;
  #noType: NoType | undefined;
  #voidType: NoType | undefined;
  #nullType: NullType | undefined;
  #primitives: Map<PrimitiveKind, PrimitiveType> | undefined;
  #missing: Map<string, TypeElement> | undefined;
  readonly #services = new Map<unknown, unknown>();
  #serial = 0;

  constructor(
    /** The language level, and the habits of the javac whose answers are given. */
    readonly level: JavaLevel = DEFAULT_LEVEL,
    readonly moduleOptions: ModuleOptions = NO_MODULE_OPTIONS,
  ) {}

  /** The package of that name, whether or not anything is in it. */
  abstract packageNamed(name: string): PackageElement;
  /** Whether a package holds a class or a `package-info`. */
  abstract hasPackage(name: string): boolean;
  /** A top-level class, from the sources or else the libraries. */
  abstract topLevelClass(packageName: string, simpleName: string): TypeElement | null;
  /** This compilation's class of the platform about which some facts are shared. */
  abstract classWith(facts: SharedFacts): TypeElement;

  /** Whether a class is in a package of the platform. */
  abstract isInPlatform(type: TypeElement): boolean;
  /** Whether a class is that of a compact source file, which no name refers to (JLS 8.1.8). */
  abstract isImplicit(type: TypeElement): boolean;
  /** A module; the unnamed one has the empty name. */
  abstract moduleNamed(name: string): ModuleElement | null;
  /** The modules that the sources' module, or the unnamed one, needs directly or through others. */
  abstract allModules(): readonly ModuleElement[];

  /** This compilation's one instance of a class of a later layer. */
  service<T>(Service: new (universe: Universe) => T): T {
    let service = this.#services.get(Service) as T | undefined;
    if (!service) this.#services.set(Service, (service = new Service(this)));
    return service;
  }

  /** A number that this compilation has not given out before. */
  nextSerial(): number {
    return ++this.#serial;
  }

  /** An identity that nothing else has. */
  newIdentity(): string {
    return this.#serialPrefix + ++this.#serial;
  }

  /** Stands where there is no type. */
  get noType(): NoType {
    return (this.#noType ??= new NoType(this, 'NONE', 'none'));
  }

  /** `void` */
  get voidType(): NoType {
    return (this.#voidType ??= new NoType(this, 'VOID', 'void'));
  }

  /** The type of `null`. */
  get nullType(): NullType {
    return (this.#nullType ??= new NullType(this));
  }

  /** The primitive type of a kind. */
  primitive(kind: PrimitiveKind): PrimitiveType {
    let type = (this.#primitives ??= new Map()).get(kind);
    if (!type) this.#primitives.set(kind, (type = new PrimitiveType(this, kind)));
    return type;
  }

  /** A top-level class that the language relies on. */
  coreClass(simpleName: string, packageName = 'java.lang'): TypeElement {
    return this.topLevelClass(packageName, simpleName) ?? this.missingClass(`${packageName}.${simpleName}`);
  }

  /** `java.lang.Object` */
  get objectType(): ClassType {
    return this.coreClass('Object').asType();
  }

  /** The stand-in for a class that cannot be found, under the name by which it was asked for. */
  missingClass(name: string, flags = 0): TypeElement {
    const key = `${flags} ${name}`;
    let element = (this.#missing ??= new Map()).get(key);
    if (!element) this.#missing.set(key, (element = missingClass(this, name, flags)));
    return element;
  }

  /** Whether any class has been asked for that cannot be found. */
  get hasMissingClass(): boolean {
    return this.#missing !== undefined;
  }

  /** A class by its canonical name (JLS 6.7). */
  classNamed(canonicalName: string): TypeElement | null {
    const parts = canonicalName.split('.');
    if (parts.includes('')) return null;
    for (let top = parts.length - 1; top >= 0; top--) {
      let found = this.topLevelClass(parts.slice(0, top).join('.'), parts[top]!);
      for (const name of parts.slice(top + 1)) found = found?.info.memberType(name) ?? null;
      if (found) return found;
    }
    return null;
  }
}
