import type { Element } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { Lazy, NONE } from '../../model/lazy.js';
import { memberIndexOf } from '../../elements/member-index.js';
import { overloadCandidates } from '../../elements/overloads.js';
import { groupBy } from '../../source/group-by.js';
import type { ImportDeclaration } from '../../syntax/tree.js';
import type { Unit } from '../unit.js';
import { choose, isAccessibleMember, type Found, meaningOf } from './member-lookup.js';
import { missingPackageAtStart } from './missing-packages.js';
import { importsModules, packagesOfImportedModules } from './module-imports.js';
import { resolveImportedName } from './names.js';
import { scopeOf } from './scope.js';

/** An import, and the package or class that it imports from or, for a single type, imports. */
export interface Import {
  readonly tree: ImportDeclaration;
  readonly target: Lazy<TypeElement | PackageElement | null>;
}

/** A static method, and the class that it is imported from. */
export interface ImportedMethod {
  readonly element: ExecutableElement;
  readonly memberOf: TypeElement;
}

/** The names that are in scope in a whole file: its imports and its package (JLS 6.3, 7.5). */
export class Imports {
  readonly all: readonly Import[];
  readonly #onDemand: readonly Import[];
  readonly #single: ReadonlyMap<string, readonly Import[]>;
  #types = new Map<string, Found<TypeElement> | null>();
  #typesFoundIn: number;
  #ofModules: Lazy<readonly PackageElement[]> | undefined;

  constructor(private readonly unit: Unit) {
    const all: Import[] = [];
    const onDemand: Import[] = [];
    const single: Import[] = [];
    const { imports } = unit.tree;
    for (const tree of imports) {
      const one = { tree, target: new Lazy(unit.program, () => targetOf(unit, tree), nothing) };
      all.push(one);
      (tree.starDotAt === null ? single : onDemand).push(one);
    }
    this.all = all;
    this.#onDemand = onDemand;
    this.#single = single.length ? groupBy(single, ({ tree }) => tree.name.at(-1)!.name) : NO_IMPORTS;
    this.#typesFoundIn = unit.program.generation;
  }

  /** The top-level or imported class of a simple name. */
  findType(name: string): Found<TypeElement> | null {
    const { generation } = this.unit.program;
    if (this.#typesFoundIn !== generation) this.#types = new Map();
    this.#typesFoundIn = generation;
    const known = this.#types;
    let found = known.get(name);
    if (found !== undefined) return found;
    found = this.#lookUpType(name);
    // While imports and headers are being resolved, an answer may lack what they will bring.
    if (known.size > 0 || this.all.every(isSettled)) known.set(name, found);
    return found;
  }

  #lookUpType(name: string): Found<TypeElement> | null {
    const { program, package: home } = this.unit;
    const single = this.#single.get(name);
    const imported = single ? this.#typesOfAll(single, name, NONE) : NONE;
    if (imported.length) return this.#choose(imported);
    const neighbour = program.topLevelClass(home.getQualifiedName(), name);
    if (neighbour && !program.isImplicit(neighbour)) return meaningOf(neighbour);
    const implicit = program.topLevelClass('java.lang', name);
    const found = this.#choose(this.#typesOfAll(this.#onDemand, name, implicit ? [implicit] : NONE));
    return found && !found.isInaccessible ? found : this.#findInModules(name);
  }

  #typesOfAll(
    imports: readonly Import[],
    name: string,
    before: readonly TypeElement[],
  ): readonly TypeElement[] {
    let types = before;
    for (const one of imports) {
      const more = this.typesOf(one, name);
      if (more.length) types = types.length ? types.concat(more) : more;
    }
    return types;
  }

  #choose(types: readonly TypeElement[]): Found<TypeElement> | null {
    if (types.length === 1 && this.#isAccessible(types[0]!)) return meaningOf(types[0]!);
    return types.length ? choose(types, (type) => this.#isAccessible(type)) : null;
  }

  /** Every other import shadows those of modules (JLS 6.4.1). */
  #findInModules(name: string): Found<TypeElement> | null {
    const { unit } = this;
    if (!importsModules(unit)) return null;
    const types = (this.#ofModules ??= new Lazy(unit.program, () => packagesOfImportedModules(unit)))
      .get()
      .flatMap((one) => this.unit.program.topLevelClass(one.getQualifiedName(), name) ?? []);
    return choose(
      types.filter((type) => type.has(Flag.PUBLIC)),
      () => true,
    );
  }

  /** The missing package that a simple name is imported from singly, or that it may be imported from on demand. */
  missingPackageOf(name: string): { readonly name: string; readonly isSingle: boolean } | null {
    const single = this.#single.get(name);
    const imports = single ?? (/^\p{Lu}/u.test(name) ? this.#onDemand : []);
    const missing = imports.map(({ tree }) => this.missingPackageIn(tree)).find(Boolean);
    return missing ? { name: missing, isSingle: single !== undefined } : null;
  }

  /** The package that an import names, if it cannot be found. */
  missingPackageIn({ name, isStatic, starDotAt }: ImportDeclaration): string | undefined {
    const length = name.length - Number(isStatic) - Number(starDotAt === null);
    return missingPackageAtStart(this.unit.program, name, length);
  }

  /** The statically imported field of a name. */
  findField(name: string): Found<VariableElement> | null {
    const fieldsOf = (one: Import): VariableElement[] =>
      this.#staticMembersOf(one, (owner) => memberIndexOf(owner.universe).fields(owner, name));
    const single = (this.#single.get(name) ?? []).flatMap(fieldsOf);
    return choose(single.length ? single : this.#onDemand.flatMap(fieldsOf), () => true);
  }

  /** The statically imported methods of a name. Those imported singly shadow the others (JLS 6.4.1). */
  findMethods(name: string): [single: ImportedMethod[], onDemand: ImportedMethod[]] {
    const methodsOf = (imports: readonly Import[]): ImportedMethod[] => {
      const found = new Map<ExecutableElement, ImportedMethod>();
      for (const one of imports) {
        for (const element of this.#staticMembersOf(one, (owner) => overloadCandidates(owner, name)))
          found.set(element, { element, memberOf: one.target.get() as TypeElement });
      }
      return [...found.values()];
    };
    return [methodsOf(this.#single.get(name) ?? []), methodsOf(this.#onDemand)];
  }

  /** The classes of a name that an import brings. */
  typesOf(one: Import, name: string): readonly TypeElement[] {
    if (one.tree.isStatic)
      return this.#staticMembersOf(one, (owner) => memberIndexOf(owner.universe).memberTypes(owner, name));
    const target = one.target.get();
    if (!target) return NONE;
    if (target.kind !== 'PACKAGE') {
      const found = one.tree.starDotAt === null ? target : target.info.memberType(name);
      return found ? [found] : NONE;
    }
    const found = this.unit.program.topLevelClass(target.getQualifiedName(), name);
    return found && !this.unit.barTo(target.getQualifiedName()) ? [found] : NONE;
  }

  /** The accessible static members that a static import brings, of those that `membersOf` gives. */
  #staticMembersOf<E extends Element>(one: Import, membersOf: (owner: TypeElement) => readonly E[]): E[] {
    const target = one.tree.isStatic ? one.target.get() : null;
    if (!target || target.kind === 'PACKAGE') return [];
    const scope = scopeOf(this.unit, null);
    const isImportable = (member: E): boolean =>
      member.has(Flag.STATIC) && isAccessibleMember(scope, member, target);
    return membersOf(target).filter(isImportable);
  }

  #isAccessible(type: TypeElement): boolean {
    return type.has(Flag.PUBLIC) || (!type.has(Flag.PRIVATE) && type.package === this.unit.package);
  }
}

const NO_IMPORTS: ReadonlyMap<string, readonly Import[]> = new Map();
const nothing = (): null => null;

function targetOf(
  unit: Unit,
  { name, isStatic, starDotAt }: ImportDeclaration,
): TypeElement | PackageElement | null {
  const isSingle = starDotAt === null;
  return resolveImportedName(
    scopeOf(unit, null),
    isStatic && isSingle ? name.slice(0, -1) : name,
    !isStatic && !isSingle,
  );
}

function isSettled({ tree, target }: Import): boolean {
  if (!target.isKnown) return false;
  const imported = target.get();
  return !tree.isStatic || !imported || imported.kind === 'PACKAGE' || imported.hasKnownAncestry;
}
