import { Flag } from '../flags.js';
import { Lazy, LAZY_NONE, LAZY_NULL, NONE } from '../lazy.js';
import type { Universe } from '../universe.js';
import { TypeElement, type Parents } from './type-element.js';

/** The parents of a class that has none. */
export const NO_PARENTS: Parents = { supertypes: NONE, qualifiers: NONE };

/** An empty class that stands for one that cannot be found. */
export function missingClass(universe: Universe, name: string): TypeElement {
  const dot = name.lastIndexOf('.');
  return new TypeElement(universe, {
    kind: 'CLASS',
    name: name.slice(dot + 1),
    binaryName: name,
    enclosing: universe.packageNamed(name.slice(0, Math.max(dot, 0))),
    nesting: 'TOP_LEVEL',
    flags: Flag.MISSING | Flag.PUBLIC | Flag.STATIC,
    annotations: LAZY_NONE,
    site: null,
    doc: null,
    file: null,
    typeParameters: LAZY_NONE,
    parents: Lazy.of(NO_PARENTS),
    superclass: LAZY_NULL,
    interfaces: LAZY_NONE,
    permitted: LAZY_NONE,
    members: LAZY_NONE,
    enclosed: LAZY_NONE,
    memberType: () => null,
  });
}
