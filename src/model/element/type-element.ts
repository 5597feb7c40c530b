import type { JavaFileObject } from '../file-object.js';
import { Flag } from '../flags.js';
import { isInterfaceKind, type NestingKind, type TypeElementKind } from '../kinds.js';
import { Lazy, mapAll, NONE } from '../lazy.js';
import { classType, type ClassType, type DeclaredType } from '../type/declared-type.js';
import type { NoType } from '../type/simple-types.js';
import type { Universe } from '../universe.js';
import type { SharedFacts } from './answers.js';
import { BaseElement, type ElementInfo } from './base-element.js';
import type { Element } from './element.js';
import type { ExecutableElement } from './executable-element.js';
import type { PackageElement } from './package-element.js';
import type { RecordComponentElement } from './record-component-element.js';
import { type TypeParameterElement, variableOf } from './type-parameter-element.js';
import type { VariableElement } from './variable-element.js';

/** A member that is not a class. */
export type ValueMember = VariableElement | ExecutableElement | RecordComponentElement;

/** The classes that a class's header names, known before their type arguments are. */
export interface Parents {
  readonly supertypes: readonly TypeElement[];
  /** Classes that only qualify those names; the class depends on them all the same (JLS 8.1.4). */
  readonly qualifiers: readonly TypeElement[];
}

/** What is known about a class. */
export interface TypeInfo extends ElementInfo {
  readonly kind: TypeElementKind;
  readonly enclosing: PackageElement | TypeElement;
  readonly nesting: NestingKind;
  /** Of a class that a statement or expression declares: whether that is outside any static context. */
  readonly isInInstanceCode?: boolean;
  readonly binaryName: string;
  readonly file: JavaFileObject | null;
  readonly typeParameters: Lazy<readonly TypeParameterElement[]>;
  /** How many those are, and whether any has a bound, which is known without making them. */
  readonly typeParameterCount: number;
  readonly hasBounds: boolean;
  readonly parents: Lazy<Parents>;
  readonly superclass: Lazy<ClassType | null>;
  readonly interfaces: Lazy<readonly ClassType[]>;
  readonly permitted: Lazy<readonly ClassType[]>;
  /** Apart from `enclosed`, so that looking for a method reads no nested class. */
  readonly members: Lazy<readonly ValueMember[]>;
  readonly enclosed: Lazy<readonly Element[]>;
  /** Those of `members` that have a name. */
  membersNamed(name: string): readonly ValueMember[];
  /** One of those, where it can be made without the others. */
  memberAt?(name: string, index: number): ValueMember;
  /** All the names for which `membersNamed` may give a member, other than a constructor. */
  memberNames(): Iterable<string>;
  /** A member class that it declares itself. */
  memberType(name: string): TypeElement | null;
  /** All the names for which `memberType` may give a class. */
  memberTypeNames(): Iterable<string>;
  /** The names in its `@Target`, or null without one, where they are known without making mirrors. */
  readonly targets?: readonly string[] | null;
  /** The names of its methods that have no default, likewise. */
  requiredElements?(): readonly string[];
  /** For a class of the platform. */
  readonly shared?: SharedFacts | null;
}

/** A class, interface, enum, record or annotation type. */
export class TypeElement extends BaseElement<TypeInfo> {
  // Its own copies: the base class's fields serve so many classes that V8 reads them slowly.
  readonly #universe: Universe;
  readonly #info: TypeInfo;
  readonly #kind: TypeElementKind;
  readonly #isInterface: boolean;
  readonly #shared: SharedFacts | null;
  readonly #isGeneric: boolean;
  #qualifiedName: string | undefined;
  #answers: Map<unknown, unknown> | undefined;
  #answeredIn = -1;
  #type: ClassType | undefined;
  #rawType: ClassType | undefined;
  #parents: readonly TypeElement[] = NONE;
  #parentsFoundIn = -1;
  #cycleSeenIn = -1;
  #closesCycle: Lazy<boolean> | undefined;

  /** @internal */
  constructor(universe: Universe, info: TypeInfo) {
    super(universe, info);
    this.#universe = universe;
    this.#info = info;
    this.#kind = info.kind;
    this.#isInterface = isInterfaceKind(info.kind);
    this.#shared = info.shared ?? null;
    this.#isGeneric = info.typeParameterCount > 0 || !!this.outerInstance?.isGeneric;
  }

  get kind(): TypeElementKind {
    return this.#kind;
  }

  /** @internal */
  protected get visitMethod(): 'visitType' {
    return 'visitType';
  }

  /** @internal */
  override get universe(): Universe {
    return this.#universe;
  }

  /** @internal */
  override get info(): TypeInfo {
    return this.#info;
  }

  /** Its canonical name. */
  getQualifiedName(): string {
    if (this.#qualifiedName !== undefined) return this.#qualifiedName;
    const { nesting, binaryName, name } = this.#info;
    if (nesting === 'TOP_LEVEL') return (this.#qualifiedName = binaryName);
    const qualifier = nesting === 'MEMBER' ? this.#info.enclosing.getQualifiedName() : '';
    return (this.#qualifiedName = qualifier ? `${qualifier}.${name}` : name);
  }

  /** Whether it is top-level or a member. */
  getNestingKind(): NestingKind {
    return this.#info.nesting;
  }

  getEnclosingElement(): PackageElement | TypeElement {
    return this.#info.enclosing;
  }

  /** The class with its own type variables as arguments: `List<E>`. Of kind `ERROR` if the class is missing. */
  asType(): DeclaredType {
    if (this.#type) return this.#type as DeclaredType;
    const info = this.#info;
    const variables = info.typeParameterCount > 0 ? mapAll(info.typeParameters.get(), variableOf) : NONE;
    return (this.#type = classType(this, variables, this.outerInstance?.asType() ?? null)) as DeclaredType;
  }

  /** Its type parameters. */
  getTypeParameters(): readonly TypeParameterElement[] {
    return Object.freeze(this.#info.typeParameters.get());
  }

  /** Its direct superclass; of kind `NONE` for an interface and for `Object`. */
  getSuperclass(): ClassType | NoType {
    const superclass = this.#info.superclass.get();
    if (!superclass) return this.universe.noType;
    return this.closesCycle()
      ? this.universe.missingClass(superclass.asElement().toString()).asType()
      : superclass;
  }

  /** The interfaces that it directly implements or extends. */
  getInterfaces(): readonly ClassType[] {
    return this.closesCycle() ? NONE : Object.freeze(this.#info.interfaces.get());
  }

  /** The subclasses of a sealed class, whether listed after `permits` or inferred. */
  getPermittedSubclasses(): readonly ClassType[] {
    return Object.freeze(this.#info.permitted.get());
  }

  /** The components of a record. */
  getRecordComponents(): readonly RecordComponentElement[] {
    return this.kind === 'RECORD'
      ? Object.freeze(this.#info.members.get().filter((m) => m.kind === 'RECORD_COMPONENT'))
      : NONE;
  }

  /** The members that it declares, implicit ones included, in source order. */
  override getEnclosedElements(): readonly Element[] {
    return Object.freeze(this.#info.enclosed.get());
  }

  override toString(): string {
    if (this.#info.nesting !== 'ANONYMOUS') return this.getQualifiedName();
    const supertype =
      this.#info.isInInstanceCode === undefined ? null : this.#info.parents.get().supertypes.at(-1);
    return `<anonymous ${supertype ?? this.#info.binaryName}>`;
  }

  /** @internal Whether it is local or anonymous. */
  get isInCode(): boolean {
    return this.#info.nesting === 'LOCAL' || this.#info.nesting === 'ANONYMOUS';
  }

  /** @internal */
  get isInterface(): boolean {
    return this.#isInterface;
  }

  /** @internal Whether it has type parameters, or is an inner class of a class that has. */
  get isGeneric(): boolean {
    return this.#isGeneric;
  }

  /** @internal What compilations share about it; null unless it is of a platform that no source has joined. */
  get shared(): SharedFacts | null {
    return this.#shared && !this.#universe.patchesPlatform ? this.#shared : null;
  }

  /** @internal What has been worked out about it since sources were last added; see answers.ts. */
  answers(): Map<unknown, unknown> {
    const { generation } = this.#universe;
    if (this.#answeredIn !== generation) this.#answers = new Map();
    this.#answeredIn = generation;
    return this.#answers!;
  }

  /** @internal */
  get outerClass(): TypeElement | null {
    const info = this.#info;
    if (info.nesting === 'TOP_LEVEL') return null;
    return info.enclosing.kind === 'PACKAGE' ? null : info.enclosing;
  }

  /** @internal The class of its enclosing instance, if it is an inner class (JLS 8.1.3). */
  get outerInstance(): TypeElement | null {
    const { nesting, isInInstanceCode } = this.#info;
    return (nesting === 'MEMBER' || isInInstanceCode) && !this.has(Flag.STATIC) ? this.outerClass : null;
  }

  /** @internal */
  get package(): PackageElement {
    const { enclosing } = this.#info;
    return enclosing.kind === 'PACKAGE' ? enclosing : enclosing.package;
  }

  /** @internal Its erasure. */
  rawType(): ClassType {
    return (this.#rawType ??= this.isGeneric
      ? classType(this, NONE, this.outerInstance?.rawType() ?? null)
      : this.asType());
  }

  /** @internal The classes of its direct supertypes, the superclass first. Following them always ends. */
  parents(): readonly TypeElement[] {
    const { generation } = this.#universe;
    if (this.#parentsFoundIn === generation) return this.#parents;
    this.#parents = this.closesCycle() ? NONE : this.#info.parents.get().supertypes;
    if (!this.#info.parents.isRunning) this.#parentsFoundIn = generation;
    return this.#parents;
  }

  /** @internal Whether its header and those of all its ancestors have been resolved. */
  get hasKnownAncestry(): boolean {
    return this.#closesCycle?.isKnown || this.shared !== null;
  }

  /** @internal Whether this is the class at which a cycle of inheritance is cut. */
  closesCycle(): boolean {
    // The platform has no cycle, so its ancestors need not be read to tell.
    if (this.shared) return false;
    return (this.#closesCycle ??= Lazy.about(
      this.#universe,
      this,
      TypeElement.#climb,
      TypeElement.#meetAgain,
    )).get();
  }

  static #climb(type: TypeElement): boolean {
    const { supertypes, qualifiers } = type.#info.parents.get();
    for (const supertype of supertypes) supertype.closesCycle();
    for (const qualifier of qualifiers) qualifier.closesCycle();
    return type.#cycleSeenIn === type.#universe.generation;
  }

  static #meetAgain(type: TypeElement): boolean {
    type.#cycleSeenIn = type.#universe.generation;
    return true;
  }

  /** @internal The fields, methods and record components of a name that it declares. */
  membersNamed(name: string): readonly ValueMember[] {
    return this.#info.membersNamed(name);
  }

  /** @internal The methods that it declares; those of one name, if it is given. */
  methods(name?: string): readonly ExecutableElement[] {
    const members = name === undefined ? this.#info.members.get() : this.#info.membersNamed(name);
    return members.every(isMethod) ? members : members.filter(isMethod);
  }

  /** @internal The field or enum constant of a name that it declares. */
  field(name: string): VariableElement | null {
    const isField = (m: ValueMember): m is VariableElement =>
      m.kind === 'FIELD' || m.kind === 'ENUM_CONSTANT';
    return this.membersNamed(name).find(isField) ?? null;
  }
}

const isMethod = (member: ValueMember): member is ExecutableElement => member.kind === 'METHOD';
