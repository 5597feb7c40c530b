import {
  answer,
  answerFor,
  type Query,
  sharedAnswer,
  type SharedFacts,
  sharedTable,
} from '../model/element/answers.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { NONE } from '../model/lazy.js';
import type { Universe } from '../model/universe.js';
import { ancestorsOf } from '../types/ancestry.js';

type Methods = readonly ExecutableElement[];

/**
 * Finds the members of a name in a class and above it, and keeps what it has found until sources are added.
 * It passes over the source classes that cannot have the name, so that deep hierarchies stay linear.
 */
class MemberIndex {
  /** For each name, the one source class that declares a member of it; null if several do. */
  readonly #declarers = new Map<string, TypeElement | null>();

  /** Notes the names that a class of the sources declares members of. Each such class must be added. */
  add(type: TypeElement, names: readonly string[]): void {
    for (const name of names) {
      const earlier = this.#declarers.get(name);
      this.#declarers.set(name, earlier === undefined || earlier === type ? type : null);
    }
  }

  /** The names of the members of a class and of all above it. */
  namesIn(type: TypeElement): ReadonlySet<string> {
    return sharedAnswer(memberNames, type);
  }

  /** The fields of a name that a class declares or else finds nearest above it, accessible or not (JLS 8.3). */
  fields(type: TypeElement, name: string): readonly VariableElement[] {
    return this.nearest(type, name, (owner) => owner.field(name));
  }

  /** The same for member classes (JLS 8.5). */
  memberTypes(type: TypeElement, name: string): readonly TypeElement[] {
    const own = type.info.memberType(name);
    if (own) return [own];
    if (!type.hasKnownAncestry) return nearestMemberTypes(type, name);
    // Most names are those of no member class at all.
    const mayInherit = this.#declarers.has(name) || sharedAnswer(compiledMemberTypeNames, type).has(name);
    return mayInherit ? answerFor(nearestMemberTypes, type, name) : NONE;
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
      declarer === undefined || declarer === type ? this.compiledAncestorsOf(type) : type.parents();
    return parents.filter((parent) => mayHave(parent, name));
  }

  /** The nearest ancestors of a class that are not among the sources; of a compiled class, its parents. */
  compiledAncestorsOf(type: TypeElement): readonly TypeElement[] {
    return type.isFromSource && type.parents().some((parent) => parent.isFromSource)
      ? answer(nearestCompiled, type)
      : type.parents();
  }

  /** A class and all that it inherits from, each before its own supertypes. */
  ancestorsOf(type: TypeElement): readonly TypeElement[] {
    return answer(ancestorsOf, type);
  }
}

/** The member index of a compilation. */
export function memberIndexOf(universe: Universe): MemberIndex {
  return universe.service(MemberIndex);
}

/** The methods of a name that a query finds. Of the platform's, later compilations make only those in the answer. */
export function methodsAnswer(query: Query<Methods, string>, type: TypeElement, name: string): Methods {
  const { shared, universe } = type;
  if (!shared) return answerFor(query, type, name);
  const known = sharedTable<readonly Place[]>(shared, query);
  let places = known.get(name);
  if (!places) {
    // Only names that the platform has are remembered, which bounds the memory.
    if (!sharedAnswer(memberNames, type).has(name)) return NONE;
    known.set(name, (places = query(type, name).map(placeOf)));
  }
  return places.map(
    ({ owner, index }) => universe.classWith(owner).info.memberAt!(name, index) as ExecutableElement,
  );
}

/** Where any compilation finds a method again. */
interface Place {
  readonly owner: SharedFacts;
  readonly index: number;
}

function placeOf(method: ExecutableElement): Place {
  const { enclosing, name } = method.info;
  return { owner: enclosing.shared!, index: enclosing.membersNamed(name).indexOf(method) };
}

function mayHave(parent: TypeElement, name: string): boolean {
  return parent.isFromSource || sharedAnswer(memberNames, parent).has(name);
}

function nearestMemberTypes(type: TypeElement, name: string): readonly TypeElement[] {
  return memberIndexOf(type.universe).nearest(type, name, (owner) => owner.info.memberType(name));
}

/** The names of the member classes that a class may inherit from compiled classes. */
function compiledMemberTypeNames(type: TypeElement): ReadonlySet<string> {
  const above = memberIndexOf(type.universe).compiledAncestorsOf(type);
  let names = NO_NAMES;
  for (const ancestor of above) {
    const more = sharedAnswer(memberTypeNames, ancestor);
    if (more.size > 0) names = names.size > 0 ? new Set([...names, ...more]) : more;
  }
  return names;
}

const NO_NAMES: ReadonlySet<string> = new Set();

function nearestCompiled(type: TypeElement): readonly TypeElement[] {
  const index = memberIndexOf(type.universe);
  const above = type
    .parents()
    .flatMap((parent) => (parent.isFromSource ? index.compiledAncestorsOf(parent) : parent));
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
