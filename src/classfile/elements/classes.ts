import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { Element } from '../../model/element/element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import {
  TypeElement,
  type Parents,
  type SharedFacts,
  type TypeInfo,
  type ValueMember,
} from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { NestingKind, TypeElementKind } from '../../model/kinds.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, NONE } from '../../model/lazy.js';
import type { ClassType } from '../../model/type/declared-type.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { methodElement } from './methods.js';
import type { MemberInfo, Outline } from './outline.js';
import { SignatureReader } from './signature-reader.js';
import { lazyTypeParameters } from './type-parameters.js';
import { componentElement, fieldElement } from './variables.js';

const SUPERCLASS_INDEX = 0xffff;

/** A class file in one compilation. Most classes are only named or passed through, so each part is made on first need. */
export class CompiledClass implements TypeInfo {
  readonly element: TypeElement;
  readonly kind: TypeElementKind;
  readonly name: string;
  readonly flags: number;
  readonly enclosing: PackageElement | TypeElement;
  readonly nesting: NestingKind;
  readonly site = null;
  readonly doc = null;
  readonly typeParameters: Lazy<readonly TypeParameterElement[]>;
  readonly parents: Lazy<Parents>;

  readonly #loader: Loader;
  readonly #outline: Outline;
  #file: JavaFileObject | undefined;
  #annotations: Lazy<readonly AnnotationMirror[]> | undefined;
  #superclass: Lazy<ClassType | null> | undefined;
  #interfaces: Lazy<readonly ClassType[]> | undefined;
  #permitted: Lazy<readonly ClassType[]> | undefined;
  #members: Lazy<readonly ValueMember[]> | undefined;
  #enclosed: Lazy<readonly Element[]> | undefined;
  #memberElements: Map<MemberInfo, ValueMember> | undefined;
  #supertypes: Lazy<readonly ClassType[]> | undefined;

  /** `outer` is the class of which it is a member. */
  constructor(loader: Loader, outline: Outline, outer: TypeElement | null) {
    const { universe } = loader;
    this.#loader = loader;
    this.#outline = outline;
    this.kind = outline.kind;
    this.name = outline.simpleName;
    this.flags = outline.flags;
    this.enclosing = outer ?? universe.packageNamed(outline.packageName);
    this.nesting = outline.nesting;
    this.typeParameters = lazyTypeParameters(loader, outline.file, () => this.element);
    this.parents = new Lazy(universe, () => ({
      supertypes: outline.parentNames.map(loader.load).filter(isFound),
      qualifiers: NONE,
    }));
    this.element = new TypeElement(universe, this);
  }

  get binaryName(): string {
    return this.#outline.binaryName;
  }

  get targets(): readonly string[] | null {
    return this.#outline.targets;
  }

  get file(): JavaFileObject {
    return (this.#file ??= new JavaFileObject(this.#loader.place, null));
  }

  get annotations(): Lazy<readonly AnnotationMirror[]> {
    return (this.#annotations ??= lazyMirrors(this.#loader, this.#outline.file.annotations));
  }

  get superclass(): Lazy<ClassType | null> {
    if (!this.#outline.hasSuperclass) return LAZY_NULL;
    return (this.#superclass ??= this.#lazy(() => this.#allSupertypes()[0]!));
  }

  get interfaces(): Lazy<readonly ClassType[]> {
    const { file, parentNames, hasSuperclass } = this.#outline;
    if (parentNames.length === (hasSuperclass ? 1 : 0)) return LAZY_NONE;
    return (this.#interfaces ??= this.#lazy(() => this.#allSupertypes().slice(file.superName ? 1 : 0)));
  }

  get permitted(): Lazy<readonly ClassType[]> {
    const names = this.#outline.file.permittedSubclasses;
    return (this.#permitted ??= this.#lazy(() => names.map((name) => this.#loader.load(name).asType())));
  }

  get members(): Lazy<readonly ValueMember[]> {
    return (this.#members ??= new Lazy(FOREVER, () => this.#elementsOf(this.#outline.members)));
  }

  get enclosed(): Lazy<readonly Element[]> {
    return (this.#enclosed ??= this.#lazy(() => [
      ...this.members.get(),
      ...[...this.memberTypeNames()].flatMap((name) => this.memberType(name) ?? []),
    ]));
  }

  membersNamed(name: string): readonly ValueMember[] {
    const members = this.#outline.membersNamed(name);
    return members ? this.#elementsOf(members) : NONE;
  }

  memberNames(): Iterable<string> {
    return this.#outline.membersByName.keys();
  }

  get shared(): SharedFacts | null {
    return this.#loader.shared?.() ?? null;
  }

  memberType(name: string): TypeElement | null {
    const internalName = this.#outline.memberClasses.get(name);
    const member = internalName === undefined ? null : this.#loader.load(internalName);
    return member?.outerClass === this.element ? member : null;
  }

  memberTypeNames(): Iterable<string> {
    return this.#outline.memberClasses.keys();
  }

  #lazy<T>(compute: () => T): Lazy<T> {
    return new Lazy(this.#loader.universe, compute);
  }

  #allSupertypes(): readonly ClassType[] {
    return (this.#supertypes ??= this.#lazy(() =>
      readSupertypes(this.#loader, this.#outline, this.element),
    )).get();
  }

  #elementsOf(members: readonly MemberInfo[]): ValueMember[] {
    const elements = (this.#memberElements ??= new Map<MemberInfo, ValueMember>());
    return members.map((member) => {
      let element = elements.get(member);
      if (!element) elements.set(member, (element = memberElement(this.#loader, member, this.element)));
      return element;
    });
  }
}

const isFound = (element: TypeElement): boolean => !element.has(Flag.MISSING);

function memberElement(loader: Loader, member: MemberInfo, owner: TypeElement): ValueMember {
  if ('exceptions' in member) return methodElement(loader, member, owner);
  return 'constant' in member ? fieldElement(loader, member, owner) : componentElement(loader, member, owner);
}

/** Its superclass, which is `Object` in the file of an interface, and then its interfaces. */
function readSupertypes(loader: Loader, { file }: Outline, element: TypeElement): ClassType[] {
  const types: ClassType[] = [];
  if (file.signature && file.superName) {
    const reader = new SignatureReader(file.signature, loader, element);
    reader.typeParameters();
    do types.push(reader.classType());
    while (!reader.isAtEnd);
  } else {
    const names = file.superName ? [file.superName, ...file.interfaces] : file.interfaces;
    types.push(...names.map((name) => loader.load(name).rawType));
  }
  return types.map((type, i) =>
    annotate(loader, type, typeAnnotationsAt(file, TypeTarget.SUPERTYPE, i === 0 ? SUPERCLASS_INDEX : i - 1)),
  );
}
