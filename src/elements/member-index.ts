import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Lazy, NONE } from '../model/lazy.js';
import type { Universe } from '../model/universe.js';
import { ancestorsOf } from '../types/ancestry.js';

/** Works out something about the members of a name in a class. It may ask the same of the class's parents. */
export type MemberQuery<T> = (type: TypeElement, name: string) => T;

/**
 * Finds the members of a name in a class and above it, and keeps what it has found until sources are added.
 * It passes over the source classes that cannot have the name, so that deep hierarchies stay linear.
 */
export class MemberIndex {
  /** For each name, the one source class that declares a member of it; null if several do. */
  readonly #declarers = new Map<string, TypeElement | null>();
  readonly #answers: Lazy<Map<MemberQuery<unknown>, Map<TypeElement, Map<string, Lazy<unknown>>>>>;

  constructor(universe: Universe) {
    this.#answers = new Lazy(universe, () => new Map());
  }

  /** Notes the names that a class of the sources declares members of. Each such class must be added. */
  add(type: TypeElement, names: readonly string[]): void {
    for (const name of names) {
      const earlier = this.#declarers.get(name);
      this.#declarers.set(name, earlier === undefined || earlier === type ? type : null);
    }
  }

  /** The answer to a query, which is worked out once. */
  ask<T>(query: MemberQuery<T>, type: TypeElement, name = ''): T {
    const byQuery = this.#answers.get();
    let byType = byQuery.get(query);
    if (!byType) byQuery.set(query, (byType = new Map()));
    let byName = byType.get(type);
    if (!byName) byType.set(type, (byName = new Map()));
    let answer = byName.get(name);
    if (!answer) byName.set(name, (answer = new Lazy(type.universe, () => query(type, name))));
    return answer.get() as T;
  }

  /** The fields of a name that a class declares or else finds nearest above it, accessible or not (JLS 8.3). */
  fields(type: TypeElement, name: string): readonly VariableElement[] {
    return this.nearest(type, name, (owner) => owner.field(name));
  }

  /** The same for member classes (JLS 8.5). */
  memberTypes(type: TypeElement, name: string): readonly TypeElement[] {
    const own = type.info.memberType(name);
    if (own) return [own];
    return this.#mayInheritType(type, name)
      ? this.nearest(type, name, (owner) => owner.info.memberType(name))
      : NONE;
  }

  /** What `declaredIn` finds first on each way up from a class. It finds only in classes with a member of the name. */
  nearest<E>(type: TypeElement, name: string, declaredIn: (owner: TypeElement) => E | null): E[] {
    const found: E[] = [];
    const reached = new Set([type]);
    for (const owner of reached) {
      const declared = declaredIn(owner);
      if (declared) found.push(declared);
      else for (const parent of this.parentsToSearch(owner, name)) reached.add(parent);
    }
    return found;
  }

  /**
   * Where to look next for the members of a name that a class inherits. While headers are still being resolved, those
   * are the parents as named, which may form a cycle.
   */
  parentsToSearch(type: TypeElement, name: string): readonly TypeElement[] {
    if (!type.hasKnownAncestry) return type.info.parents.get().supertypes;
    const declarer = this.#declarers.get(name);
    return declarer === undefined || declarer === type ? this.compiledAncestorsOf(type) : type.parents;
  }

  /** The nearest ancestors of a class that are not among the sources; of a compiled class, its parents. */
  compiledAncestorsOf(type: TypeElement): readonly TypeElement[] {
    return type.info.site && type.parents.some(isSource) ? this.ask(nearestCompiled, type) : type.parents;
  }

  /** A class and all that it inherits from, each before its own supertypes. */
  ancestorsOf(type: TypeElement): readonly TypeElement[] {
    return this.ask(ancestorsOf, type);
  }

  /** False only if a class inherits no member class of a name, as is so for most names. */
  #mayInheritType(type: TypeElement, name: string): boolean {
    if (!type.hasKnownAncestry || this.#declarers.has(name)) return true;
    return this.compiledAncestorsOf(type).some((ancestor) => this.ask(memberTypeNames, ancestor).has(name));
  }
}

/** The member index of a compilation. */
export function memberIndexOf(universe: Universe): MemberIndex {
  return universe.service(MemberIndex);
}

function isSource(type: TypeElement): boolean {
  return type.info.site !== null;
}

function nearestCompiled(type: TypeElement): readonly TypeElement[] {
  const index = memberIndexOf(type.universe);
  const above = type.parents.flatMap((parent) =>
    isSource(parent) ? index.compiledAncestorsOf(parent) : parent,
  );
  return [...new Set(above)];
}

function memberTypeNames(type: TypeElement): ReadonlySet<string> {
  const names = new Set<string>();
  for (const { info } of memberIndexOf(type.universe).ancestorsOf(type))
    for (const name of info.memberTypeNames()) names.add(name);
  return names;
}
