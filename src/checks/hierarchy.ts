import { supertypeNodesOf, typeNameAt, type SourceClass } from '../binder/unit.js';
import { memberIndexOf } from '../elements/member-index.js';
import { sharedAnswer } from '../model/element/answers.js';
import type { TypeElement } from '../model/element/type-element.js';
import { finalClassBy } from '../lombok/modifiers.js';
import { Flag } from '../model/flags.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { TypeMirror } from '../model/type/type-mirror.js';

import { isObjectClass, superclassChain, superclassOf } from '../types/ancestry.js';
import { isEquivalent } from '../types/relation.js';
import { directSupertypes } from '../types/supertypes.js';
import { hasWildcard } from '../types/wildcards.js';
import { missingSupertypeOf } from './missing-supertypes.js';

/** The types that a class names as its supertypes, each taken alone (JLS 8.1.4, 8.1.5, 9.1.3). */
export function checkSupertypeNames({ unit, tree }: SourceClass): void {
  const nodes = supertypeNodesOf(tree);
  const named = nodes.length > 1 ? new Set<TypeElement>() : null;
  for (const node of nodes) {
    const type = unit.bindings().types.get(node);
    if (type?.kind !== 'DECLARED') continue;
    const parent = type.asElement();
    if (named?.has(parent)) unit.error(node.at, 'repeated.interface', parent);
    named?.add(parent);
    if (node === tree.superclass && parent.has(Flag.FINAL))
      unit.error(typeNameAt(node), 'cant.inherit.from.final', parent);
    const finalBy = node === tree.superclass && finalClassBy(parent);
    if (finalBy) unit.error(typeNameAt(node), 'cant.inherit.from.final/lombok', parent, finalBy.name);
    if (hasWildcard(type.typeArguments))
      unit.error(typeNameAt(node), 'type.found.req/supertype-wildcard', parent);
  }
}

/** What a class may inherit from (JLS 8.1.2, 8.1.4, 8.9). */
export function checkHierarchy({ unit, element, tree }: SourceClass): void {
  const superclass = tree.superclass && superclassOf(element);
  if (superclass?.getQualifiedName() === 'java.lang.Enum') unit.error(tree.keywordAt, 'enum.no.subclassing');
  if (superclass?.getQualifiedName() === 'java.lang.Record')
    unit.error(tree.keywordAt, 'invalid.supertype.record');
  if (superclass?.kind === 'ENUM') unit.error(tree.keywordAt, 'enum.types.not.extensible', superclass);
  if (superclass && element.isGeneric && isThrowable(element)) {
    unit.error(tree.superclass!.at, 'generic.throwable', element);
  }
  const broken = element.parents().find(isBroken);
  if (!broken) return;
  const named =
    unit.program.level.has('pointsAtBrokenSupertype') &&
    supertypeNodesOf(tree).find((node) => {
      const type = unit.bindings().types.get(node);
      return type?.kind === 'DECLARED' && type.asElement() === broken;
    });
  unit.error(named ? named.at : tree.keywordAt, 'cant.access', missingSupertypeOf(broken)!, element);
}

function isBroken(parent: TypeElement): boolean {
  return !parent.isFromSource && !parent.universe.isInPlatform(parent) && !!missingSupertypeOf(parent);
}

/** That a class inherits each interface with the same type arguments on every way up (JLS 8.1.5). */
export function checkParameterizations({ unit, element, tree }: SourceClass): void {
  if (element.parents().length < 2) return;
  const conflict = conflictingParameterizations(directSupertypes(element.asType()));
  if (conflict) unit.error(tree.keywordAt, 'cant.inherit.diff.arg/class', element, ...conflict);
}

/** Two parameterizations of one interface among the supertypes of some types, if there are any (JLS 8.1.5). */
export function conflictingParameterizations(types: readonly TypeMirror[]): [TypeMirror, TypeMirror] | null {
  // With a single way up, a conflict is the supertype's own and is reported there.
  if (
    types.length < 2 ||
    types.filter((type) => type.kind === 'DECLARED' && !isObjectClass(type.asElement())).length < 2
  )
    return null;
  const seen = new Map<TypeElement, DeclaredType>();
  const revisited = new Set<TypeElement>();
  const pending = [...types];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (type.kind !== 'DECLARED') continue;
    const earlier = seen.get(type.asElement());
    if (!earlier) {
      seen.set(type.asElement(), type);
      pending.push(...directSupertypes(type));
    } else if (!haveSameArguments(earlier, type)) {
      return [type, earlier];
    } else if (type.hasErasedSupertypes !== earlier.hasErasedSupertypes && !revisited.has(type.asElement())) {
      // Above a raw type all is erased, even past a class that is not generic (JLS 4.8).
      revisited.add(type.asElement());
      pending.push(...directSupertypes(type));
    }
  }
  return null;
}

function haveSameArguments(
  { allTypeArguments: ours }: DeclaredType,
  { allTypeArguments: theirs }: DeclaredType,
): boolean {
  return ours.length === theirs.length && ours.every((argument, i) => isEquivalent(argument, theirs[i]!));
}

function isThrowable(type: TypeElement): boolean {
  return memberIndexOf(type.universe)
    .compiledAncestorsOf(type)
    .some((ancestor) => sharedAnswer(extendsThrowable, ancestor));
}

function extendsThrowable(type: TypeElement): boolean {
  return [...superclassChain(type)].some((one) => one.getQualifiedName() === 'java.lang.Throwable');
}
