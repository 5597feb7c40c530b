import { memberIndexOf } from '../elements/member-index.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { TypeElement, type ValueMember } from '../model/element/type-element.js';
import { isTypeKind, type NestingKind, type TypeElementKind } from '../model/kinds.js';
import { FOREVER, Lazy, NONE } from '../model/lazy.js';
import type { ClassType } from '../model/type/declared-type.js';
import { groupBy } from '../source/group-by.js';
import type { ClassBody, ClassDeclaration, Member, Placed } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import { implicitNames, withImplicitMembers } from './implicit-members.js';
import { declareMember } from './members.js';
import { classFlags } from './modifiers.js';
import type { Program } from './program.js';
import { bodyScopeOf, type Scope } from './scope/scope.js';
import { givenHierarchy, lazyHierarchy } from './supertypes.js';
import { lazyTypeParameters } from './type-parameters.js';
import { type SourceClass, type SourceMethod, type Unit } from './unit.js';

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

/** The setting of a class that stands directly in a file. */
export const TOP_LEVEL: Setting = { nesting: 'TOP_LEVEL', outer: null };

/** Declares a class and the classes inside it. */
export function declareClass(unit: Unit, tree: ClassDeclaration, setting: Setting): SourceClass {
  const { outer, nesting } = setting;
  const self = (): TypeElement => element;
  const memberClasses = new Map<string, TypeElement>();
  const nested = new Map<Member, SourceClass>();
  const names = memberNames(tree);
  const packageName = unit.package.getQualifiedName();
  const prefix = outer ? `${outer.info.binaryName}$` : packageName && `${packageName}.`;

  const enclosed = new Lazy(FOREVER, () => declareMembers(source));
  const members = new Lazy(FOREVER, () =>
    enclosed.get().filter((member): member is ValueMember => !isTypeKind(member.kind)),
  );
  const membersByName = new Lazy(FOREVER, () => groupBy(members.get(), ({ info }) => info.name));
  const { parents, superclass, interfaces, permitted } = setting.supertype
    ? givenHierarchy(setting.supertype)
    : lazyHierarchy(unit, tree, self);
  const element: TypeElement = new TypeElement(unit.program, {
    // javac calls the body of an enum constant an enum.
    kind: setting.number ? 'ENUM' : KINDS[tree.kind],
    name: tree.name,
    binaryName: prefix + (setting.scopeWith ? (setting.number ?? 1) : '') + tree.name,
    flags: classFlags(tree, outer, nesting, unit.program.level),
    enclosing: outer ?? unit.package,
    nesting,
    isInInstanceCode: setting.hasInstance,
    file: unit.fileObject,
    site: unit.site(tree.at),
    doc: tree.doc,
    annotations: lazyAnnotations(unit, self, tree.annotations),
    typeParameters: lazyTypeParameters(unit, self, tree.typeParameters),
    typeParameterCount: tree.typeParameters.length,
    hasBounds: tree.typeParameters.some(({ bounds }) => bounds.length > 0),
    parents,
    superclass,
    interfaces,
    permitted,
    enclosed,
    members,
    membersNamed: (name) => membersByName.get().get(name) ?? NONE,
    memberNames: () => names,
    memberType: (name) => memberClasses.get(name) ?? null,
    memberTypeNames: () => memberClasses.keys(),
  });
  const declaredIn = setting.scopeWith?.(element) ?? null;
  const source: SourceClass = { element, tree, unit, methods: [], nested, declaredIn };
  unit.classes.push(source);
  unit.declare(tree, element);
  unit.program.addSource(source);
  memberIndexOf(unit.program).add(element, names);

  let bodies = 0;
  for (let i = 0; i < tree.members.length; i++) {
    const member = tree.members[i]!;
    if (member.kind === 'enumConstant' && member.body)
      nested.set(member, declareConstantBody(source, member, member.body, ++bodies));
    if (!('members' in member)) continue;
    if (memberClasses.has(member.name) || isInsideNamesake(unit.program, element, member.name)) {
      const details = [`class ${member.name}`, element];
      unit.rejected.push({ at: member.keywordAt, key: 'already.defined', details });
    } else {
      const declared = declareClass(unit, member, { nesting: 'MEMBER', outer: element });
      nested.set(member, declared);
      memberClasses.set(member.name, declared.element);
    }
  }
  return source;
}

/** Declares the fields and methods of a class, and gives all its members in order. */
function declareMembers(source: SourceClass): readonly Element[] {
  const { members } = source.tree;
  const written: Element[] = [];
  const methods: SourceMethod[] = [];
  for (let i = 0; i < members.length; i++) {
    const tree = members[i]!;
    if (tree.kind === 'initializer') continue;
    const element = 'members' in tree ? source.nested.get(tree)?.element : declareMember(source, tree);
    if (element) written.push(element);
    if ('parameters' in tree) methods.push({ element: element as ExecutableElement, tree });
  }
  const all = withImplicitMembers(source, written);
  source.methods = methods;
  return all;
}

/** The anonymous class that the body of an enum constant declares. It is checked, but is no part of the model. */
function declareConstantBody(
  { unit, element }: SourceClass,
  constant: Placed,
  body: ClassBody,
  number: number,
): SourceClass {
  return declareClass(
    unit,
    { ...bodyAsClass(constant, body), modifiers: ['final'] },
    { nesting: 'ANONYMOUS', outer: element, number, scopeWith: () => bodyScopeOf(unit, element, 'static') },
  );
}

/** The names under which a subclass could find something in a class. */
function memberNames(tree: ClassDeclaration): string[] {
  const names = implicitNames(tree);
  for (let i = 0; i < tree.members.length; i++) {
    const member = tree.members[i]!;
    if (
      member.kind !== 'initializer' &&
      member.kind !== 'constructor' &&
      member.kind !== 'compactConstructor'
    )
      names.push(member.name);
  }
  return names;
}

/** JLS 8.1: a class may not have the name of a class around it, unless that is implicit. */
export function isInsideNamesake(program: Program, element: TypeElement | null, name: string): boolean {
  for (let outer = element; outer; outer = outer.outerClass)
    if (outer.info.name === name && !program.sourceOf(outer)!.tree.isImplicit) return true;
  return false;
}

/** The declaration of an anonymous class, less its supertype. */
export function bodyAsClass({ at, start, end }: Placed, body: ClassBody): ClassDeclaration {
  const header = {
    typeParameters: NONE,
    superclass: null,
    interfaces: NONE,
    permits: NONE,
    components: NONE,
  };
  const declaration = { name: '', at, start, end, modifiers: NONE, annotations: NONE, doc: null };
  return { kind: 'class', ...declaration, ...header, keywordAt: at, bodyAt: body.at, members: body.members };
}
