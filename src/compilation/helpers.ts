import { localAndInheritedMethods } from '../elements/local-and-inherited.js';
import { unresolvedIn, type Unresolved } from '../elements/unresolved.js';
import { wrongArgument } from '../model/arguments.js';
import { isElement, type Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import type { ExecutableType } from '../model/type/executable-type.js';
import { isExactly, isWithinHierarchy } from '../types/hierarchy.js';
import { memberType } from '../types/member-type.js';
import { Trace, type Step } from '../types/steps.js';
import { asSuper } from '../types/supertypes.js';
import { wildcardUpperBound } from '../types/wildcards.js';
import { expectedType, subjectType, type TypeLike } from './operands.js';

/** A method, and its type as a member of some type. */
export interface MemberMethod {
  readonly method: ExecutableElement;
  readonly type: ExecutableType;
}

/**
 * Whether a type is a subtype of another, as `toBeSubtypeOf` means it: a bare generic name stands for any
 * parameterization, and a wildcard counts through its bound. Unlike in `Types`, a missing class is no subtype.
 */
export function isSubtypeOf(type: TypeLike, supertype: TypeLike | string): boolean {
  return relates('isSubtypeOf', type, supertype, isWithinHierarchy);
}

/** Whether a type is that very class, primitive or array, as `toBeExactTypeOf` means it. */
export function isExactTypeOf(type: TypeLike, expected: TypeLike | string): boolean {
  return relates('isExactTypeOf', type, expected, isExactly);
}

function relates(
  where: string,
  type: TypeLike,
  other: TypeLike | string,
  relation: typeof isExactly,
): boolean {
  const trace = new Trace();
  const holds = relation(subjectType(where, type), expectedType(where, type, other), trace);
  const restsOnError = (step: Step): boolean =>
    step.holds && (step.rule === 'error' || step.because.some(restsOnError));
  return holds && !trace.steps.some(restsOnError);
}

/** The supertype of a type that is of a certain class, with its type arguments: the `Collection<X>` of a list. Or null. */
export function asSupertype(type: TypeLike, supertype: TypeLike | string): DeclaredType | null {
  const subject = wildcardUpperBound(subjectType('asSupertype', type));
  const wanted = expectedType('asSupertype', type, supertype);
  if (wanted.kind !== 'DECLARED')
    throw wrongArgument('asSupertype', 'a class or interface to look for', wanted);
  return asSuper(subject, wanted.asElement());
}

/**
 * The methods that auto-common's function of this name gives, with their types in the class: those that are neither
 * static, private nor overridden, inherited ones first. An interface has none of `Object`'s.
 */
export function getLocalAndInheritedMethods(type: TypeLike): MemberMethod[] {
  const site = subjectType('getLocalAndInheritedMethods', type);
  if (site.kind !== 'DECLARED')
    throw wrongArgument('getLocalAndInheritedMethods', 'a class or its type', type);
  return localAndInheritedMethods(site.asElement()).map((method) => ({
    method,
    type: memberType(site, method),
  }));
}

/** The places in an element, and in those inside it, that hold an error type. A processor waits until there are none. */
export function findUnresolved(element: Element): Unresolved[] {
  if (!isElement(element)) throw wrongArgument('findUnresolved', 'an Element', element);
  return unresolvedIn(element);
}
