import { error } from '../messages/message.js';
import { NO_PARENTS } from '../model/element/stand-ins.js';
import type { Parents, TypeElement, TypeInfo } from '../model/element/type-element.js';
import { parameterNamed } from '../model/element/type-parameter-element.js';
import { Flag } from '../model/flags.js';
import { Lazy, LAZY_NONE, NONE, mapAll } from '../model/lazy.js';
import { classType, type ClassType } from '../model/type/declared-type.js';
import type { TypeNode } from '../syntax/tree.js';
import { resolveType } from './resolve-type.js';
import { resolveTypeName } from './scope/names.js';
import { quiet, scopeOf } from './scope/scope.js';
import { supertypeNodesOf, typeNameAt, type Unit, type SourceClass } from './unit.js';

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

/** The supertypes and permitted subclasses of a class. */
export function lazyHierarchy(source: SourceClass): Hierarchy {
  const { tree } = source;
  const { program } = source.unit;
  const hasInterfaces = tree.interfaces.length > 0 || tree.kind === 'annotation';
  const isSealed = tree.permits.length > 0 || tree.modifiers.includes('sealed');
  return {
    parents: Lazy.about(program, source, resolveParents, noParents),
    superclass: Lazy.about(program, source, resolveSuperclass, erasedSuperclass),
    interfaces: hasInterfaces ? Lazy.about(program, source, resolveInterfaces, erasedInterfaces) : LAZY_NONE,
    permitted: isSealed ? Lazy.about(program, source, resolvePermitted) : LAZY_NONE,
  };
}

const noParents = (): Parents => NO_PARENTS;

function resolveSuperclass({ unit, element, tree }: SourceClass): ClassType | null {
  return tree.superclass
    ? resolveSupertype(unit, element, tree.superclass, false)
    : implicitSuperclass(element);
}

function resolveInterfaces({ unit, element, tree }: SourceClass): readonly ClassType[] {
  const written = mapAll(tree.interfaces, (node) => resolveSupertype(unit, element, node, true));
  return element.kind === 'ANNOTATION_TYPE' ? [...implicitInterfaces(element), ...written] : written;
}

// A header that needs its own supertypes, as `A extends Outer<A.Inherited>` does, makes do with their erasures.

function erasedSuperclass({ element }: SourceClass): ClassType | null {
  return (
    element
      .parents()
      .find((parent) => !parent.isInterface)
      ?.rawType() ?? null
  );
}

function erasedInterfaces({ element }: SourceClass): readonly ClassType[] {
  return element
    .parents()
    .filter((parent) => parent.isInterface)
    .map((parent) => parent.rawType());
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

function resolveParents({ unit, element, tree }: SourceClass): Parents {
  const supertypes: TypeElement[] = [];
  const superclass = tree.superclass ? null : implicitSuperclass(element);
  const marker = implicitInterfaces(element)[0];
  if (superclass?.kind === 'DECLARED') supertypes.push(superclass.asElement());
  if (marker?.kind === 'DECLARED') supertypes.push(marker.asElement());
  const qualifiers = element.outerClass ? [element.outerClass] : [];
  const nodes = supertypeNodesOf(tree);
  for (const node of nodes) {
    // The bounds of a type variable cannot be resolved before the supertypes are known.
    if (node.kind !== 'named' || parameterNamed(element.info.typeParameters.get(), node.parts[0]!.name))
      continue;
    const { found } = resolveTypeName(scopeOf(unit, element), node.parts);
    found.forEach((part, index) => {
      const meaning = part?.element;
      if (!meaning || meaning.kind === 'TYPE_PARAMETER') return;
      const isSupertype =
        index === node.parts.length - 1 && meaning.isInterface === (node !== tree.superclass);
      (isSupertype ? supertypes : qualifiers).push(meaning);
    });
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
    scope.report({ at: node.at, message: error('type.found.req/supertype', type) });
  } else if (type.asElement().isInterface !== wantsInterface) {
    scope.report({
      at: typeNameAt(node),
      message: error(wantsInterface ? 'intf.expected.here' : 'no.intf.expected.here', type.asElement()),
    });
  } else if (element.info.parents.get().supertypes.includes(type.asElement())) {
    return type;
  } else {
    scope.report({ at: node.at, message: error('cyclic.inheritance', element) });
  }
  return unit.program.missingClass(String(type.kind === 'DECLARED' ? type.asElement() : type)).asType();
}

function resolvePermitted({ unit, element, tree }: SourceClass): readonly ClassType[] {
  if (tree.permits.length) {
    const types = tree.permits.map((node) => resolveType(scopeOf(unit, element), node));
    return types.flatMap((type) =>
      type.kind === 'DECLARED' || type.kind === 'ERROR' ? [type.asElement().asType()] : [],
    );
  }
  if (!element.has(Flag.SEALED) || element.kind === 'ENUM') return NONE;
  // JLS 8.1.6
  const subclasses = unit.classes.filter((other) => other.element.parents().includes(element));
  return subclasses.map((other) => other.element.asType());
}
