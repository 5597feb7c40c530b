import { isExecutableElement, isTypeElement, type Element } from '../model/element/element.js';
import { TypeElement, type ValueMember } from '../model/element/type-element.js';
import type { TypeElementKind } from '../model/kinds.js';
import { FOREVER, Lazy, NONE } from '../model/lazy.js';
import { groupBy } from '../source/group-by.js';
import type { ClassDeclaration, EnumConstant, MethodDeclaration } from '../syntax/tree.js';
import { lazyAnnotations } from './annotations.js';
import { withImplicitMembers } from './implicit-members.js';
import { declareMember } from './members.js';
import { classFlags } from './modifiers.js';
import { lazyHierarchy } from './supertypes.js';
import { lazyTypeParameters } from './type-parameters.js';
import type { SourceClass, Unit } from './unit.js';

const KINDS: Record<ClassDeclaration['kind'], TypeElementKind> = {
  class: 'CLASS',
  interface: 'INTERFACE',
  enum: 'ENUM',
  record: 'RECORD',
  annotation: 'ANNOTATION_TYPE',
};

/** Declares a class and the classes inside it. `bodyNumber` counts the bodies of an enum's constants from 1. */
export function declareClass(
  unit: Unit,
  tree: ClassDeclaration,
  outer: TypeElement | null,
  bodyNumber = 0,
): TypeElement {
  const self = (): TypeElement => element;
  const memberClasses = new Map<string, TypeElement>();
  const packageName = unit.package.getQualifiedName();
  const prefix = outer ? `${outer.info.binaryName}$` : packageName && `${packageName}.`;

  const enclosed = new Lazy<readonly Element[]>(FOREVER, () => {
    const written = tree.members.flatMap((member): Element[] => {
      if (!('members' in member)) return member.kind === 'initializer' ? [] : [declareMember(source, member)];
      const declared = memberClasses.get(member.name);
      return declared && unit.trees.get(declared) === member ? [declared] : [];
    });
    const members = withImplicitMembers(source, written);
    for (const member of written) {
      if (isExecutableElement(member))
        source.methods.push({ element: member, tree: unit.trees.get(member) as MethodDeclaration });
    }
    return members;
  });
  const members = new Lazy(FOREVER, () =>
    enclosed.get().filter((member): member is ValueMember => !isTypeElement(member)),
  );
  const membersByName = new Lazy(FOREVER, () => groupBy(members.get(), ({ info }) => info.name));
  const element: TypeElement = new TypeElement(unit.program, {
    kind: KINDS[tree.kind],
    name: tree.name,
    binaryName: prefix + (bodyNumber || tree.name),
    flags: classFlags(tree, outer),
    enclosing: outer ?? unit.package,
    nesting: bodyNumber ? 'ANONYMOUS' : outer ? 'MEMBER' : 'TOP_LEVEL',
    file: unit.fileObject,
    site: unit.site(tree.at),
    doc: tree.doc,
    annotations: lazyAnnotations(unit, self, tree.annotations),
    typeParameters: lazyTypeParameters(unit, self, tree.typeParameters),
    ...lazyHierarchy(unit, tree, self),
    enclosed,
    members,
    membersNamed: (name) => membersByName.get().get(name) ?? NONE,
    memberType: (name) => memberClasses.get(name) ?? null,
    memberTypeNames: () => memberClasses.keys(),
  });
  const source: SourceClass = { element, tree, unit, methods: [] };
  unit.classes.push(source);
  unit.trees.set(element, tree);

  let bodies = 0;
  for (const member of tree.members) {
    if (member.kind === 'enumConstant' && member.body)
      declareClass(unit, bodyAsClass(member), element, ++bodies);
    if (!('members' in member)) continue;
    const isTaken = memberClasses.has(member.name) || isInsideNamesake(element, member.name);
    if (isTaken)
      unit.rejected.push({
        at: member.keywordAt,
        key: 'already.defined',
        details: [`class ${member.name}`, element],
      });
    else memberClasses.set(member.name, declareClass(unit, member, element));
  }
  return element;
}

/** JLS 8.1: a class may not have the name of a class around it. */
function isInsideNamesake(element: TypeElement | null, name: string): boolean {
  return element !== null && (element.getSimpleName() === name || isInsideNamesake(element.outerClass, name));
}

/** The anonymous class that the body of an enum constant declares. It is checked, but is no part of the model. */
function bodyAsClass({ at, start, end, body }: EnumConstant): ClassDeclaration {
  const header = {
    typeParameters: NONE,
    superclass: null,
    interfaces: NONE,
    permits: NONE,
    components: NONE,
  };
  const declaration = { name: '', at, start, end, modifiers: ['final'], annotations: NONE, doc: null };
  return {
    kind: 'class',
    ...declaration,
    ...header,
    keywordAt: at,
    bodyAt: body!.at,
    members: body!.members,
  };
}
