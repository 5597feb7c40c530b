import type { ExecutableElement } from '../model/element/executable-element.js';
import type { SharedFacts, TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Lazy, NONE } from '../model/lazy.js';
import type { Universe } from '../model/universe.js';
import { ancestorsOf } from '../types/ancestry.js';

/** Works out something about the members of a name in a class. It may ask the same of the class's parents. */
export type MemberQuery<T> = (type: TypeElement, name: string) => T;

type Methods = readonly ExecutableElement[];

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
    return this.#once(query, type, name, query);
  }

  /** The same for an answer of plain data. About a class of the platform, it is kept for every compilation. */
  askShared<T>(query: MemberQuery<T>, type: TypeElement): T {
    const { shared } = type.info;
    return shared ? remembered(shared, query, '', () => query(type, '')) : this.ask(query, type);
  }

  /** The same for some methods of a name. Of the platform's, later compilations make only those in the answer. */
  askForMethods(query: MemberQuery<Methods>, type: TypeElement, name: string): Methods {
    const { shared } = type.info;
    if (!shared) return this.ask(query, type, name);
    // Only names that the platform has are remembered, which bounds the memory.
    if (!this.namesIn(type).has(name)) return NONE;
    return this.#once(query, type, name, () =>
      remembered(shared, query, name, () => query(type, name).map(placeOf)).map(
        ({ owner, index }) => shared.classNamed(owner).membersNamed(name)[index] as ExecutableElement,
      ),
    );
  }

  /** The names of the members of a class and of all above it. */
  namesIn(type: TypeElement): ReadonlySet<string> {
    return this.askShared(memberNames, type);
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
    const parents =
      declarer === undefined || declarer === type ? this.compiledAncestorsOf(type) : type.parents;
    const mayHave = (parent: TypeElement): boolean => !parent.info.shared || this.namesIn(parent).has(name);
    return parents.every(mayHave) ? parents : parents.filter(mayHave);
  }

  /** The nearest ancestors of a class that are not among the sources; of a compiled class, its parents. */
  compiledAncestorsOf(type: TypeElement): readonly TypeElement[] {
    return type.info.site && type.parents.some(isSource) ? this.ask(nearestCompiled, type) : type.parents;
  }

  /** A class and all that it inherits from, each before its own supertypes. */
  ancestorsOf(type: TypeElement): readonly TypeElement[] {
    return this.ask(ancestorsOf, type);
  }

  #once<T>(key: MemberQuery<T>, type: TypeElement, name: string, compute: MemberQuery<T>): T {
    const byQuery = this.#answers.get();
    let byType = byQuery.get(key);
    if (!byType) byQuery.set(key, (byType = new Map()));
    let byName = byType.get(type);
    if (!byName) byType.set(type, (byName = new Map()));
    let answer = byName.get(name);
    if (!answer) byName.set(name, (answer = new Lazy(type.universe, () => compute(type, name))));
    return answer.get() as T;
  }

  /** False only if a class inherits no member class of a name, as is so for most names. */
  #mayInheritType(type: TypeElement, name: string): boolean {
    if (!type.hasKnownAncestry || this.#declarers.has(name)) return true;
    return this.compiledAncestorsOf(type).some((ancestor) =>
      this.askShared(memberTypeNames, ancestor).has(name),
    );
  }
}

/** The member index of a compilation. */
export function memberIndexOf(universe: Universe): MemberIndex {
  return universe.service(MemberIndex);
}

function remembered<T>({ answers }: SharedFacts, query: unknown, name: string, compute: () => T): T {
  let byName = answers.get(query);
  if (!byName) answers.set(query, (byName = new Map()));
  let answer = byName.get(name) as T | undefined;
  if (answer === undefined) byName.set(name, (answer = compute()));
  return answer;
}

/** Where any compilation finds a method again. */
function placeOf(method: ExecutableElement): { owner: string; index: number } {
  const { enclosing, name } = method.info;
  return { owner: enclosing.info.binaryName, index: enclosing.membersNamed(name).indexOf(method) };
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

function memberNames(type: TypeElement): ReadonlySet<string> {
  const names = new Set(memberTypeNames(type));
  for (const { info } of memberIndexOf(type.universe).ancestorsOf(type))
    for (const name of info.memberNames()) names.add(name);
  return names;
}

function memberTypeNames(type: TypeElement): ReadonlySet<string> {
  const names = new Set<string>();
  for (const { info } of memberIndexOf(type.universe).ancestorsOf(type))
    for (const name of info.memberTypeNames()) names.add(name);
  return names;
}
