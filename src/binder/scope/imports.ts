import type { Element } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { Lazy } from '../../model/lazy.js';
import { memberIndexOf } from '../../elements/member-index.js';
import { overloadCandidates } from '../../elements/overloads.js';
import { isVisibleFrom } from '../../elements/visibility.js';
import type { ImportDeclaration } from '../../syntax/tree.js';
import type { Unit } from '../unit.js';
import { choose, isAccessibleMember, type Found } from './member-lookup.js';
import { missingPackageAtStart } from './missing-packages.js';
import { packagesOfImportedModules } from './module-imports.js';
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
  readonly #single = new Map<string, Import[]>();
  readonly #types: Lazy<Map<string, Found<TypeElement> | null>>;
  readonly #ofModules: Lazy<readonly PackageElement[]>;

  constructor(private readonly unit: Unit) {
    this.#types = new Lazy(unit.program, () => new Map());
    this.#ofModules = new Lazy(unit.program, () => packagesOfImportedModules(unit));
    this.all = unit.tree.imports.map((tree) => {
      const isSingle = tree.starDotAt === null;
      const name = tree.isStatic && isSingle ? tree.name.slice(0, -1) : tree.name;
      const resolve = (): TypeElement | PackageElement | null =>
        resolveImportedName(scopeOf(unit, null), name, !tree.isStatic && !isSingle);
      return { tree, target: new Lazy(unit.program, resolve, () => null) };
    });
    this.#onDemand = this.all.filter(({ tree }) => tree.starDotAt !== null);
    for (const one of this.all) {
      const { name } = one.tree.name.at(-1)!;
      if (one.tree.starDotAt === null) this.#single.set(name, [...(this.#single.get(name) ?? []), one]);
    }
  }

  /** The top-level or imported class of a simple name. */
  findType(name: string): Found<TypeElement> | null {
    const known = this.#types.get();
    let found = known.get(name);
    if (found !== undefined) return found;
    found = this.#lookUpType(name);
    // While imports and headers are being resolved, an answer may lack what they will bring.
    if (known.size > 0 || this.all.every(isSettled)) known.set(name, found);
    return found;
  }

  #lookUpType(name: string): Found<TypeElement> | null {
    const { program, package: home } = this.unit;
    const single = this.#single.get(name)?.flatMap((one) => this.typesOf(one, name));
    if (single?.length) return choose(single, (type) => this.#isAccessible(type));
    const neighbour = program.topLevelClass(home.getQualifiedName(), name);
    if (neighbour && !program.isImplicit(neighbour)) return { element: neighbour };
    const implicit = program.topLevelClass('java.lang', name);
    const onDemand = this.#onDemand.reduce(
      (types, one) => types.concat(this.typesOf(one, name)),
      implicit ? [implicit] : [],
    );
    const found = choose(onDemand, (type) => this.#isAccessible(type));
    return found && !found.isInaccessible ? found : this.#findInModules(name);
  }

  /** Every other import shadows those of modules (JLS 6.4.1). */
  #findInModules(name: string): Found<TypeElement> | null {
    const types = this.#ofModules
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
  typesOf(one: Import, name: string): TypeElement[] {
    if (one.tree.isStatic)
      return this.#staticMembersOf(one, (owner) => memberIndexOf(owner.universe).memberTypes(owner, name));
    const target = one.target.get();
    if (!target) return [];
    if (target.kind !== 'PACKAGE') {
      const found = one.tree.starDotAt === null ? target : target.info.memberType(name);
      return found ? [found] : [];
    }
    const found = this.unit.program.topLevelClass(target.getQualifiedName(), name);
    return found && isVisibleFrom(target, this.unit.package.getEnclosingElement()) ? [found] : [];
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

function isSettled({ tree, target }: Import): boolean {
  if (!target.isKnown) return false;
  const imported = target.get();
  return !tree.isStatic || !imported || imported.kind === 'PACKAGE' || imported.hasKnownAncestry;
}
