import { Flag } from '../flags.js';
import { Lazy, LAZY_NONE, LAZY_NULL, NONE } from '../lazy.js';
import { ExecutableType } from '../type/executable-type.js';
import type { IntersectionType } from '../type/intersection-type.js';
import type { Universe } from '../universe.js';
import { ExecutableElement } from './executable-element.js';
import { TypeElement, type Parents, type TypeInfo } from './type-element.js';

/** The parents of a class that has none. */
export const NO_PARENTS: Parents = { supertypes: NONE, qualifiers: NONE };

/** An empty class that stands for one that cannot be found. */
export function missingClass(universe: Universe, name: string, flags: number): TypeElement {
  return emptyClass(universe, name, { flags: flags | Flag.MISSING | Flag.PUBLIC | Flag.STATIC });
}

/** Stands for an element that a class file gives a value for, and that its annotation type does not have. */
export function missingAnnotationElement(enclosing: TypeElement, name: string): ExecutableElement {
  const { universe } = enclosing;
  const signature = { typeVariables: NONE, parameterTypes: NONE, thrownTypes: NONE, receiverType: null };
  return new ExecutableElement(universe, {
    name,
    flags: Flag.PUBLIC | Flag.ABSTRACT,
    enclosing,
    type: Lazy.of(new ExecutableType({ ...signature, returnType: universe.nullType })),
    typeParameters: LAZY_NONE,
    parameters: LAZY_NONE,
    defaultValue: LAZY_NULL,
    annotations: LAZY_NONE,
    site: null,
    doc: null,
  });
}

/** The nameless class that has the parts of an intersection as its supertypes (JLS 4.9). */
export function notionalClass(
  { universe, components }: IntersectionType,
  kind: 'CLASS' | 'INTERFACE' = 'CLASS',
): TypeElement {
  const supertypes = components.filter((type) => type.kind === 'DECLARED');
  return emptyClass(universe, '', {
    kind,
    flags: Flag.PUBLIC | Flag.ABSTRACT,
    parents: Lazy.of({ supertypes: supertypes.map((type) => type.asElement()), qualifiers: NONE }),
    superclass: Lazy.of(supertypes.find((type) => !type.asElement().isInterface) ?? null),
    interfaces: Lazy.of(supertypes.filter((type) => type.asElement().isInterface)),
  });
}

function emptyClass(
  universe: Universe,
  name: string,
  known: Partial<TypeInfo> & Pick<TypeInfo, 'flags'>,
): TypeElement {
  const dot = name.lastIndexOf('.');
  return new TypeElement(universe, {
    kind: 'CLASS',
    name: name.slice(dot + 1),
    binaryName: name,
    enclosing: universe.packageNamed(name.slice(0, Math.max(dot, 0))),
    nesting: 'TOP_LEVEL',
    annotations: LAZY_NONE,
    site: null,
    doc: null,
    file: null,
    typeParameters: LAZY_NONE,
    typeParameterCount: 0,
    hasBounds: false,
    parents: Lazy.of(NO_PARENTS),
    superclass: LAZY_NULL,
    interfaces: LAZY_NONE,
    permitted: LAZY_NONE,
    members: LAZY_NONE,
    enclosed: LAZY_NONE,
    membersNamed: () => NONE,
    memberNames: () => NONE,
    memberType: () => null,
    memberTypeNames: () => NONE,
    ...known,
  });
}
