import type { TypeLike } from '../../compilation/operands.js';
import type { Element } from '../../model/element/element.js';
import type { ExecutableType } from '../../model/type/executable-type.js';
import type { Asymmetric } from '../arguments.js';

/** Type text, a type mirror, or an element that stands for its type. */
export type ExpectedType = string | TypeLike;

/** A type as `toBeExactTypeOf` takes it, or an asymmetric matcher, which is given the mirror. */
export type ExpectedTypeOrMatcher = ExpectedType | Asymmetric;

/** The matchers on types. As the receiver, a variable or class stands for its `asType()`. */
export interface TypeMatchers<R> {
  /**
   * Passes for a subtype. A bare generic name stands for any parameterization, and a type variable or wildcard
   * counts through its upper bounds.
   * @example expect(model.type('java.util.ArrayList<String>')).toBeSubtypeOf('java.util.Collection');
   */
  toBeSubtypeOf(type: ExpectedType): R;

  /** Passes when the given type is a subtype of the receiver, as `toBeSubtypeOf` means it. */
  toBeSupertypeOf(type: ExpectedType): R;

  /** Passes for that very class, primitive or array, not a subtype. Type arguments are compared if they are given. */
  toBeExactTypeOf(type: ExpectedType): R;

  /** Passes when `Types.isSameType` says so. A wildcard is the same as nothing. */
  toBeSameTypeAs(type: ExpectedType): R;

  /** Passes when `Types.isAssignable` says so: subtyping, boxing, unboxing and unchecked conversion. */
  toBeAssignableTo(type: ExpectedType): R;

  /** Passes when `Types.contains` says so: `? extends Number` contains `Integer`. */
  toContainType(type: ExpectedType): R;

  /** Passes when `Types.isSubsignature` says so of a method or its type. Names do not count. */
  toBeSubsignatureOf(method: string | Element | ExecutableType): R;

  /** Passes when `Types.erasure` gives that type. */
  toHaveErasure(type: ExpectedType): R;

  /**
   * Passes when the type has just these type arguments; with `as`, when its supertype of that class has.
   * @example expect(model.type('zoo.Herd<String>')).toHaveTypeArguments(['String'], { as: 'Iterable' });
   */
  toHaveTypeArguments(types: readonly ExpectedTypeOrMatcher[], options?: { as?: ExpectedType }): R;
  /** Passes when the type has just these type arguments. */
  toHaveTypeArguments(type: ExpectedTypeOrMatcher, ...more: ExpectedTypeOrMatcher[]): R;
}
