import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Lazy } from '../model/lazy.js';
import { ancestorsOf } from '../types/ancestry.js';
import type { Program } from './program.js';

/** Spares a search for an inherited member the source classes that cannot have it, so that deep hierarchies stay linear. */
export class Shortcuts {
  /** The inherited methods that the checks have found so far, by class and name. */
  readonly namesakes = new Map<string, Lazy<readonly ExecutableElement[]>>();
  /** For each name, the one source class that declares a member of it; null if several do. */
  readonly #declarers = new Map<string, TypeElement | null>();
  readonly #compiledAncestors = new Map<TypeElement, Lazy<readonly TypeElement[]>>();
  readonly #ancestors = new Map<TypeElement, readonly TypeElement[]>();
  readonly #memberTypeNames = new Map<TypeElement, ReadonlySet<string>>();

  /** The headers of the program's classes must be resolved by now. */
  constructor(program: Program) {
    for (const { element } of program.units.flatMap((unit) => unit.classes)) {
      this.#compiledAncestors.set(element, new Lazy(program, () => this.#nearestCompiled(element)));
      for (const { info } of element.info.enclosed.get()) {
        const earlier = this.#declarers.get(info.name);
        this.#declarers.set(info.name, earlier === undefined || earlier === element ? element : null);
      }
    }
  }

  /** Where to look next for the members of a name that a class inherits. */
  parentsToSearch(type: TypeElement, name: string): readonly TypeElement[] {
    const declarer = this.#declarers.get(name);
    const maySkipSources = declarer === undefined || declarer === type;
    return maySkipSources ? this.compiledAncestorsOf(type) : type.parents;
  }

  /** False only if a class inherits no member class of a name, as is so for most names. */
  mayInheritType(type: TypeElement, name: string): boolean {
    if (this.#declarers.has(name)) return true;
    return this.compiledAncestorsOf(type).some((ancestor) => this.#typeNamesIn(ancestor).has(name));
  }

  /** The nearest ancestors of a class that are not among the sources; of a compiled class, its parents. */
  compiledAncestorsOf(type: TypeElement): readonly TypeElement[] {
    return this.#compiledAncestors.get(type)?.get() ?? type.parents;
  }

  /** A compiled class and all that it inherits from. */
  ancestorsOf(compiled: TypeElement): readonly TypeElement[] {
    if (!this.#ancestors.has(compiled)) this.#ancestors.set(compiled, ancestorsOf(compiled));
    return this.#ancestors.get(compiled)!;
  }

  #typeNamesIn(compiled: TypeElement): ReadonlySet<string> {
    const known = this.#memberTypeNames.get(compiled);
    if (known) return known;
    const names = new Set<string>();
    for (const { info } of this.ancestorsOf(compiled))
      for (const name of info.memberTypeNames()) names.add(name);
    this.#memberTypeNames.set(compiled, names);
    return names;
  }

  #nearestCompiled(type: TypeElement): readonly TypeElement[] {
    return [
      ...new Set(type.parents.flatMap((parent) => this.#compiledAncestors.get(parent)?.get() ?? parent)),
    ];
  }
}
