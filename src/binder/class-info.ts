import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { PackageElement } from '../model/element/package-element.js';
import { type Parents, TypeElement, type TypeInfo, type ValueMember } from '../model/element/type-element.js';
import type { TypeParameterElement } from '../model/element/type-parameter-element.js';
import type { JavaFileObject } from '../model/file-object.js';
import { isTypeKind, type NestingKind, type TypeElementKind } from '../model/kinds.js';
import { FOREVER, Lazy, NONE } from '../model/lazy.js';
import type { ClassType } from '../model/type/declared-type.js';
import { groupBy } from '../source/group-by.js';
import type { Site } from '../source/source-file.js';
import { type ClassDeclaration, type Member, type TypeParameterNode } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import { implicitNames, withImplicitMembers } from './implicit-members.js';
import { declareMember } from './members.js';
import { classFlags } from './modifiers.js';
import type { Scope } from './scope/scope.js';
import { givenHierarchy, lazyHierarchy } from './supertypes.js';
import { lazyTypeParameters } from './type-parameters.js';
import type { SourceClass, Unit, SourceField, SourceMethod } from './unit.js';
import { declareComponents } from './records.js';
import { type VariableElement } from '../model/element/variable-element.js';

const KINDS: Record<ClassDeclaration['kind'], TypeElementKind> = {
  class: 'CLASS',
  interface: 'INTERFACE',
  enum: 'ENUM',
  record: 'RECORD',
  annotation: 'ANNOTATION_TYPE',
};

/** Where a class is declared. */
export interface Setting {
  readonly nesting: NestingKind;
  readonly outer: TypeElement | null;
  /** Which of its enum's constants with a body it is, from 1. */
  readonly number?: number;
  /** Of a class in code: whether that is outside any static context. */
  readonly hasInstance?: boolean;
  /** Of a local or anonymous class: the scope around it, once it exists. */
  readonly scopeWith?: (element: TypeElement) => Scope;
  /** What an anonymous class extends or implements. */
  readonly supertype?: ClassType;
}

/** So few members are searched sooner than put in a table. */
const FEW = 4;

const NO_CLASSES: ReadonlyMap<Member, SourceClass> = new Map();

/** A class that is written out. */
export class SourceClassInfo implements TypeInfo {
  readonly kind: TypeElementKind;
  readonly name: string;
  readonly binaryName: string;
  readonly flags: number;
  readonly enclosing: PackageElement | TypeElement;
  readonly nesting: NestingKind;
  readonly isInInstanceCode: boolean | undefined;
  readonly file: JavaFileObject;
  readonly site: Site;
  readonly doc: string | null;
  readonly annotations: Lazy<readonly AnnotationMirror[]>;
  readonly typeParameters: Lazy<readonly TypeParameterElement[]>;
  readonly typeParameterCount: number;
  readonly hasBounds: boolean;
  readonly parents: Lazy<Parents>;
  readonly superclass: Lazy<ClassType | null>;
  readonly interfaces: Lazy<readonly ClassType[]>;
  readonly permitted: Lazy<readonly ClassType[]>;
  readonly enclosed: Lazy<readonly Element[]>;
  readonly members: Lazy<readonly ValueMember[]>;
  readonly #source: { -readonly [Key in keyof SourceClass]: SourceClass[Key] };
  readonly #names: readonly string[];
  #written: readonly Element[] | undefined;
  #membersByName: ReadonlyMap<string, readonly ValueMember[]> | undefined;
  #memberClasses: Map<string, TypeElement> | undefined;

  constructor(unit: Unit, tree: ClassDeclaration, setting: Setting) {
    const { outer, nesting } = setting;
    const packageName = unit.package.getQualifiedName();
    const prefix = outer ? `${outer.info.binaryName}$` : packageName && `${packageName}.`;
    // javac calls the body of an enum constant an enum.
    this.kind = setting.number ? 'ENUM' : KINDS[tree.kind];
    this.name = tree.name;
    this.binaryName = prefix + (setting.scopeWith ? (setting.number ?? 1) : '') + tree.name;
    this.flags = classFlags(tree, outer, nesting, unit.program.level);
    this.enclosing = outer ?? unit.package;
    this.nesting = nesting;
    this.isInInstanceCode = setting.hasInstance;
    this.file = unit.fileObject;
    this.site = unit.site(tree.at);
    this.doc = tree.doc;
    this.typeParameterCount = tree.typeParameters.length;
    this.hasBounds = tree.typeParameters.some(hasBounds);
    this.#names = memberNames(tree);

    const element = new TypeElement(unit.program, this);
    const source: SourceClass = (this.#source = {
      element,
      tree,
      unit,
      methods: NONE,
      fields: NONE,
      nested: NO_CLASSES,
      declaredIn: null,
    });
    const hierarchy = setting.supertype ? givenHierarchy(setting.supertype) : lazyHierarchy(source);
    this.annotations = lazyAnnotations(unit, element, tree.annotations);
    this.typeParameters = lazyTypeParameters(unit, element, tree.typeParameters);
    this.parents = hierarchy.parents;
    this.superclass = hierarchy.superclass;
    this.interfaces = hierarchy.interfaces;
    this.permitted = hierarchy.permitted;
    this.enclosed = Lazy.about(FOREVER, this, SourceClassInfo.#enclosed);
    this.members = Lazy.about(FOREVER, this.enclosed, valueMembers);
    this.#source.declaredIn = setting.scopeWith?.(element) ?? null;
  }

  static #enclosed(info: SourceClassInfo): readonly Element[] {
    // This may be started again on a fresh stack, and must not declare anything twice.
    return withImplicitMembers(info.#source, (info.#written ??= declareMembers(info.#source)));
  }

  /** Its element and syntax. It is no property, for the reason that `ModelObject` gives. */
  source(): SourceClass {
    return this.#source;
  }

  /** Notes a member class, or the body of an enum constant. */
  nest(member: Member, nested: SourceClass): void {
    if (this.#source.nested === NO_CLASSES) this.#source.nested = new Map();
    (this.#source.nested as Map<Member, SourceClass>).set(member, nested);
    if ('members' in member) (this.#memberClasses ??= new Map()).set(member.name, nested.element);
  }

  membersNamed(name: string): readonly ValueMember[] {
    const members = this.members.get();
    if (members.length > FEW) return (this.#membersByName ??= groupBy(members, nameOf)).get(name) ?? NONE;
    return members.filter((member) => nameOf(member) === name);
  }

  memberNames(): readonly string[] {
    return this.#names;
  }

  memberType(name: string): TypeElement | null {
    return this.#memberClasses?.get(name) ?? null;
  }

  memberTypeNames(): Iterable<string> {
    return this.#memberClasses?.keys() ?? NONE;
  }
}

const hasBounds = ({ bounds }: TypeParameterNode): boolean => bounds.length > 0;
const nameOf = ({ info }: ValueMember): string => info.name;
const isValueMember = (member: Element): member is ValueMember => !isTypeKind(member.kind);

function valueMembers(enclosed: Lazy<readonly Element[]>): readonly ValueMember[] {
  const all = enclosed.get();
  return all.every(isValueMember) ? all : all.filter(isValueMember);
}

/** Declares the components and members that a class writes out, and gives them in order. It needs no lazy value. */
function declareMembers(source: SourceClass): readonly Element[] {
  const written: Element[] = [...declareComponents(source)];
  const methods: SourceMethod[] = [];
  const fields: SourceField[] = [];
  for (const tree of source.tree.members) {
    if (tree.kind === 'initializer') continue;
    const element = 'members' in tree ? source.nested.get(tree)?.element : declareMember(source, tree);
    if (element) written.push(element);
    if ('parameters' in tree) methods.push({ element: element as ExecutableElement, tree });
    else if (tree.kind === 'field') fields.push({ element: element as VariableElement, tree });
  }
  source.methods = methods;
  source.fields = fields;
  return written;
}

/** The names under which a subclass could find something in a class. */
function memberNames(tree: ClassDeclaration): string[] {
  const names = implicitNames(tree);
  for (const member of tree.members) {
    if (
      member.kind !== 'initializer' &&
      member.kind !== 'constructor' &&
      member.kind !== 'compactConstructor'
    )
      names.push(member.name);
  }
  return names;
}
