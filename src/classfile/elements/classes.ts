import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { SharedFacts } from '../../model/element/answers.js';
import type { Element } from '../../model/element/element.js';
import type { PackageElement } from '../../model/element/package-element.js';
import {
  TypeElement,
  type Parents,
  type TypeInfo,
  type ValueMember,
} from '../../model/element/type-element.js';
import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import { JavaFileObject } from '../../model/file-object.js';
import { Flag } from '../../model/flags.js';
import type { NestingKind, TypeElementKind } from '../../model/kinds.js';
import { FOREVER, Lazy, LAZY_NONE, LAZY_NULL, NONE, mapAll } from '../../model/lazy.js';
import type { ClassType } from '../../model/type/declared-type.js';
import { annotate, lazyMirrors, typeAnnotationsAt, TypeTarget } from './annotations.js';
import type { Loader } from './loader.js';
import { CompiledMethod } from './methods.js';
import type { MemberOutline, Outline } from './outline.js';
import { classTypeOf } from './signature-types.js';
import { lazyTypeParameters } from './type-parameters.js';
import { componentElement, fieldElement } from './variables.js';

const SUPERCLASS_INDEX = 0xffff;

/** What has been made of a class file. Most classes are only named, and have none of it. */
interface Parts {
  file: JavaFileObject | null;
  annotations: Lazy<readonly AnnotationMirror[]> | null;
  typeParameters: Lazy<readonly TypeParameterElement[]> | null;
  parents: Lazy<Parents> | null;
  supertypes: Lazy<readonly ClassType[]> | null;
  superclass: Lazy<ClassType | null> | null;
  interfaces: Lazy<readonly ClassType[]> | null;
  permitted: Lazy<readonly ClassType[]> | null;
  members: Lazy<readonly ValueMember[]> | null;
  enclosed: Lazy<readonly Element[]> | null;
  memberElements: Map<MemberOutline, ValueMember> | null;
}

/** A class file in one compilation. Each part is made on first need. */
export class CompiledClass implements TypeInfo {
  readonly element: TypeElement;
  readonly kind: TypeElementKind;
  readonly name: string;
  readonly binaryName: string;
  readonly flags: number;
  readonly nesting: NestingKind;
  readonly enclosing: PackageElement | TypeElement;
  readonly typeParameterCount: number;
  readonly hasBounds: boolean;
  readonly targets: readonly string[] | null;
  readonly site = null;
  readonly doc = null;

  readonly #loader: Loader;
  readonly #outline: Outline;

  #parts: Parts | undefined;

  /** `outer` is the class of which it is a member. */
  constructor(
    loader: Loader,
    outline: Outline,
    outer: TypeElement | null,
    readonly shared: SharedFacts | null,
  ) {
    this.#loader = loader;
    this.#outline = outline;
    this.enclosing = outer ?? loader.universe.packageNamed(outline.packageName);
    this.typeParameterCount = outline.typeParameterCount;
    this.hasBounds = outline.hasBounds;
    this.targets = outline.targets;
    this.kind = outline.kind;
    this.name = outline.simpleName;
    this.binaryName = outline.binaryName;
    this.flags = outline.flags;
    this.nesting = outline.nesting;
    this.element = new TypeElement(loader.universe, this);
  }

  requiredElements(): readonly string[] {
    return this.#outline.requiredElements();
  }

  get typeParameters(): Lazy<readonly TypeParameterElement[]> {
    const { file } = this.#outline;
    return (this.made().typeParameters ??= lazyTypeParameters(
      this.#loader,
      file,
      this.#outline.header().typeParameters,
      this.element,
    ));
  }

  get parents(): Lazy<Parents> {
    return (this.made().parents ??= this.lazy(() => ({
      supertypes: this.#outline.parentNames.map((name) => this.#loader.load(name)).filter(isFound),
      qualifiers: NONE,
    })));
  }

  get file(): JavaFileObject {
    return (this.made().file ??= new JavaFileObject(this.#loader.place, null));
  }

  get annotations(): Lazy<readonly AnnotationMirror[]> {
    return (this.made().annotations ??= lazyMirrors(this.#loader, this.#outline.file.annotations));
  }

  get superclass(): Lazy<ClassType | null> {
    if (!this.#outline.hasSuperclass) return LAZY_NULL;
    return (this.made().superclass ??= this.lazy(() => this.allSupertypes()[0]!));
  }

  get interfaces(): Lazy<readonly ClassType[]> {
    const { file, parentNames, hasSuperclass } = this.#outline;
    if (parentNames.length === (hasSuperclass ? 1 : 0)) return LAZY_NONE;
    return (this.made().interfaces ??= this.lazy(() => this.allSupertypes().slice(file.superName ? 1 : 0)));
  }

  get permitted(): Lazy<readonly ClassType[]> {
    const names = this.#outline.file.permittedSubclasses;
    return (this.made().permitted ??= this.lazy(() => names.map((name) => this.#loader.load(name).asType())));
  }

  get members(): Lazy<readonly ValueMember[]> {
    return (this.made().members ??= new Lazy(FOREVER, () => this.elementsOf(this.#outline.members())));
  }

  get enclosed(): Lazy<readonly Element[]> {
    return (this.made().enclosed ??= this.lazy(() => [
      ...this.members.get(),
      ...[...this.memberTypeNames()].flatMap((name) => this.memberType(name) ?? []),
    ]));
  }

  memberAt(name: string, index: number): ValueMember {
    return this.elementOf(this.#outline.membersByName().get(name)![index]!);
  }

  membersNamed(name: string): readonly ValueMember[] {
    const members = this.#outline.membersByName().get(name);
    return members ? this.elementsOf(members) : NONE;
  }

  memberNames(): Iterable<string> {
    return this.#outline.membersByName().keys();
  }

  memberType(name: string): TypeElement | null {
    const internalName = this.#outline.memberClasses.get(name);
    const member = internalName === undefined ? null : this.#loader.load(internalName);
    return member?.outerClass === this.element ? member : null;
  }

  memberTypeNames(): Iterable<string> {
    return this.#outline.memberClasses.keys();
  }

  private made(): Parts {
    return (this.#parts ??= {
      file: null,
      annotations: null,
      typeParameters: null,
      parents: null,
      supertypes: null,
      superclass: null,
      interfaces: null,
      permitted: null,
      members: null,
      enclosed: null,
      memberElements: null,
    });
  }

  private lazy<T>(compute: () => T): Lazy<T> {
    return new Lazy(this.#loader.universe, compute);
  }

  private allSupertypes(): readonly ClassType[] {
    return (this.made().supertypes ??= this.lazy(() =>
      readSupertypes(this.#loader, this.#outline, this.element),
    )).get();
  }

  private elementsOf(members: readonly MemberOutline[]): readonly ValueMember[] {
    return mapAll(members, (member) => this.elementOf(member));
  }

  private elementOf(member: MemberOutline): ValueMember {
    const elements = (this.made().memberElements ??= new Map());
    let element = elements.get(member);
    if (!element) elements.set(member, (element = memberElement(this.#loader, member, this.element)));
    return element;
  }
}

const isFound = (element: TypeElement): boolean => !element.has(Flag.MISSING);

function memberElement(loader: Loader, member: MemberOutline, owner: TypeElement): ValueMember {
  if ('info' in member) return new CompiledMethod(loader, member, owner).element;
  return 'constant' in member ? fieldElement(loader, member, owner) : componentElement(loader, member, owner);
}

/** Its superclass, which is `Object` in the file of an interface, and then its interfaces. */
function readSupertypes(loader: Loader, outline: Outline, element: TypeElement): ClassType[] {
  const { file } = outline;
  return outline
    .header()
    .supertypes.map((signature, i) =>
      annotate(
        loader,
        classTypeOf(loader, signature, element),
        typeAnnotationsAt(file, TypeTarget.SUPERTYPE, i === 0 ? SUPERCLASS_INDEX : i - 1),
      ),
    );
}
