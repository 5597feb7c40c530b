import { NO_PARENTS } from '../model/element/stand-ins.js';
import type { Parents, TypeElement, TypeInfo } from '../model/element/type-element.js';
import { parameterNamed } from '../model/element/type-parameter-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NONE, NONE } from '../model/lazy.js';
import { classType, type ClassType } from '../model/type/declared-type.js';
import type { ClassDeclaration, TypeNode } from '../syntax/tree.js';
import { resolveType } from './resolve-type.js';
import { resolveTypeName } from './scope/names.js';
import { quiet, scopeOf } from './scope/scope.js';
import { supertypeNodesOf, typeNameAt, type Unit } from './unit.js';

type Hierarchy = Pick<TypeInfo, 'parents' | 'superclass' | 'interfaces' | 'permitted'>;

/** The supertypes of an anonymous class that extends or implements a type (JLS 15.9.5). */
export function givenHierarchy(supertype: ClassType): Hierarchy {
  const interfaces = supertype.asElement().isInterface ? [supertype] : NONE;
  const superclass = interfaces.length ? supertype.universe.objectType : supertype;
  const found = [superclass, ...interfaces].filter(({ kind }) => kind === 'DECLARED');
  return {
    parents: Lazy.of({ supertypes: found.map((type) => type.asElement()), qualifiers: NONE }),
    superclass: Lazy.of(superclass),
    interfaces: Lazy.of(interfaces),
    permitted: LAZY_NONE,
  };
}

/** The supertypes and permitted subclasses of a class. `self` gives the class once it exists. */
export function lazyHierarchy(unit: Unit, tree: ClassDeclaration, self: () => TypeElement): Hierarchy {
  const { program } = unit;
  // A header that needs its own supertypes, as `A extends Outer<A.Inherited>` does, makes do with their erasures.
  const erased = (isInterface: boolean): ClassType[] =>
    self()
      .parents.filter((parent) => parent.isInterface === isInterface)
      .map((parent) => parent.rawType);
  const superclass = (): ClassType | null =>
    tree.superclass ? resolveSupertype(unit, self(), tree.superclass, false) : implicitSuperclass(self());
  const interfaces = (): ClassType[] => [
    ...implicitInterfaces(self()),
    ...tree.interfaces.map((node) => resolveSupertype(unit, self(), node, true)),
  ];
  return {
    parents: new Lazy(
      program,
      () => resolveParents(unit, self(), tree),
      () => NO_PARENTS,
    ),
    superclass: new Lazy(program, superclass, () => erased(false)[0] ?? null),
    interfaces:
      tree.interfaces.length > 0 || tree.kind === 'annotation'
        ? new Lazy(program, interfaces, () => erased(true))
        : LAZY_NONE,
    permitted:
      tree.permits.length > 0 || tree.modifiers.includes('sealed')
        ? new Lazy(program, () => resolvePermitted(unit, self(), tree))
        : LAZY_NONE,
  };
}

/** JLS 8.1.4, 8.9, 8.9.1, 8.10 */
function implicitSuperclass(element: TypeElement): ClassType | null {
  const { universe } = element;
  if (element.isInterface || element.getQualifiedName() === 'java.lang.Object') return null;
  if (element.getNestingKind() === 'ANONYMOUS') return element.outerClass!.asType();
  if (element.kind === 'ENUM') return classType(universe.coreClass('Enum'), [element.asType()], null);
  return universe.coreClass(element.kind === 'RECORD' ? 'Record' : 'Object').asType();
}

/** JLS 9.6 */
function implicitInterfaces(element: TypeElement): readonly ClassType[] {
  return element.kind === 'ANNOTATION_TYPE'
    ? [element.universe.coreClass('Annotation', 'java.lang.annotation').asType()]
    : NONE;
}

function resolveParents(unit: Unit, element: TypeElement, tree: ClassDeclaration): Parents {
  const supertypes: TypeElement[] = [];
  const superclass = tree.superclass ? null : implicitSuperclass(element);
  const marker = implicitInterfaces(element)[0];
  if (superclass?.kind === 'DECLARED') supertypes.push(superclass.asElement());
  if (marker?.kind === 'DECLARED') supertypes.push(marker.asElement());
  const qualifiers = element.outerClass ? [element.outerClass] : [];
  const nodes = supertypeNodesOf(tree);
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!;
    // The bounds of a type variable cannot be resolved before the supertypes are known.
    if (node.kind !== 'named' || parameterNamed(element.info.typeParameters.get(), node.parts[0]!.name))
      continue;
    const { found } = resolveTypeName(scopeOf(unit, element), node.parts);
    for (let index = 0; index < found.length; index++) {
      const meaning = found[index]?.element;
      if (!meaning || meaning.kind === 'TYPE_PARAMETER') continue;
      const isSupertype =
        index === node.parts.length - 1 && meaning.isInterface === (node !== tree.superclass);
      (isSupertype ? supertypes : qualifiers).push(meaning);
    }
  }
  return { supertypes, qualifiers };
}

function resolveSupertype(
  unit: Unit,
  element: TypeElement,
  node: TypeNode,
  wantsInterface: boolean,
): ClassType {
  // The cycle is the one mistake; what else fails to resolve in the header follows from it.
  const scope = element.closesCycle() ? quiet(scopeOf(unit, element)) : scopeOf(unit, element);
  const type = resolveType(scope, node);
  if (type.kind === 'ERROR') return type;
  if (type.kind !== 'DECLARED') {
    scope.report({ at: node.at, key: 'type.found.req/supertype', details: [type] });
  } else if (type.asElement().isInterface !== wantsInterface) {
    scope.report({
      at: typeNameAt(node),
      key: wantsInterface ? 'intf.expected.here' : 'no.intf.expected.here',
      details: [type.asElement()],
    });
  } else if (element.info.parents.get().supertypes.includes(type.asElement())) {
    return type;
  } else {
    scope.report({ at: node.at, key: 'cyclic.inheritance', details: [element] });
  }
  return unit.program.missingClass(String(type.kind === 'DECLARED' ? type.asElement() : type)).asType();
}

function resolvePermitted(unit: Unit, element: TypeElement, tree: ClassDeclaration): readonly ClassType[] {
  if (tree.permits.length) {
    const types = tree.permits.map((node) => resolveType(scopeOf(unit, element), node));
    return types.flatMap((type) =>
      type.kind === 'DECLARED' || type.kind === 'ERROR' ? [type.asElement().asType()] : [],
    );
  }
  if (!element.has(Flag.SEALED) || element.kind === 'ENUM') return NONE;
  // JLS 8.1.6
  const subclasses = unit.classes.filter((other) => other.element.parents.includes(element));
  return subclasses.map((other) => other.element.asType());
}
