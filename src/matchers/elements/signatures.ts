import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { ConstantValue } from '../../model/constant.js';
import type { Element } from '../../model/element/element.js';
import type { ElementKind, Modifier, Origin, TypeKind } from '../../model/kinds.js';
import type { Asymmetric } from '../arguments.js';
import type { ExpectedType, ExpectedTypeOrMatcher } from '../types/signatures.js';

/** A selector, or an element. */
export type ExpectedElement = string | Element;

/** A modifier, as its constant or as its keyword. */
export type ExpectedModifier = Modifier | Lowercase<Exclude<Modifier, 'NON_SEALED'>> | 'non-sealed';

/**
 * Some of the values of an annotation, by element. Enum constants and classes are given by name, nested annotations as
 * objects, and one value stands for an array of one. Any value may be an asymmetric matcher.
 */
export type ExpectedValues = Readonly<Record<string, unknown>> | AnnotationMirror | Asymmetric;

/** The matchers on elements. */
export interface ElementMatchers<R> {
  /**
   * Passes when `Elements.overrides` says so. `in` defaults to the receiver's class.
   * @example expect(model.element('zoo.Herd#add(T)')).toOverride('java.util.List#add(E)');
   */
  toOverride(method: ExpectedElement, options?: { in?: ExpectedType }): R;

  /** Passes when `Elements.hides` says so. */
  toHide(element: ExpectedElement): R;

  /**
   * Passes when the annotation is present, alone or in its repeatable container, with at least these values, defaults
   * included. On a type mirror it looks at type annotations.
   * @example expect(model.element('zoo.Herd')).toHaveAnnotation('Deprecated', { since: '2' });
   */
  toHaveAnnotation(name: ExpectedType, values?: ExpectedValues, options?: { inherited?: boolean }): R;

  /** Passes when an element or a type mirror is of that kind. */
  toHaveKind(kind: ElementKind | TypeKind): R;

  /** Passes when the element has all of these modifiers, written or implicit; with `exact`, no others. */
  toHaveModifiers(modifiers: readonly ExpectedModifier[], options?: { exact?: boolean }): R;
  /** Passes when the element has all of these modifiers, written or implicit. */
  toHaveModifiers(modifier: ExpectedModifier, ...more: ExpectedModifier[]): R;

  /** Passes when a class declares a member, such as `'size'`, `'add(int, E)'` or `'<init>()'`; or inherits it. */
  toHaveMember(member: ExpectedElement, options?: { inherited?: boolean }): R;

  /** Passes when a class has all of these members; with `exact`, when it also declares no others but implicit ones. */
  toHaveMembers(members: readonly ExpectedElement[], options?: { inherited?: boolean; exact?: boolean }): R;
  /** Passes when a class declares all of these members. */
  toHaveMembers(member: ExpectedElement, ...more: ExpectedElement[]): R;

  /** Passes when a method returns that type, compared as by `toBeExactTypeOf`. */
  toHaveReturnType(type: ExpectedTypeOrMatcher): R;

  /** Passes when a method has just these parameter types, in order. */
  toHaveParameterTypes(types: readonly ExpectedTypeOrMatcher[]): R;
  /** Passes when a method has just these parameter types, in order. */
  toHaveParameterTypes(type: ExpectedTypeOrMatcher, ...more: ExpectedTypeOrMatcher[]): R;

  /** Passes when a method has just these types after `throws`, in any order. */
  toHaveThrownTypes(types: readonly ExpectedTypeOrMatcher[]): R;
  /** Passes when a method has just these types after `throws`, in any order. */
  toHaveThrownTypes(type: ExpectedTypeOrMatcher, ...more: ExpectedTypeOrMatcher[]): R;

  /** Passes when a field is a constant; given a value, of that value. A number will do for a `long`. */
  toHaveConstantValue(value?: ConstantValue | Asymmetric): R;

  /** Passes when the element has a doc comment; given text, one that has it inside, however its lines are wrapped. */
  toHaveDocComment(text?: string | RegExp | Asymmetric): R;

  /** Passes when `Elements.isDeprecated` says so. */
  toBeDeprecated(): R;

  /** Passes when `Elements.isFunctionalInterface` says so. */
  toBeFunctionalInterface(): R;

  /** Passes when `Elements.getOrigin` gives that origin for an element, an annotation or a directive. */
  toHaveOrigin(origin: Origin): R;

  /** Passes when a sealed class permits just these subclasses, in any order. */
  toHavePermittedSubclasses(types: readonly ExpectedTypeOrMatcher[]): R;
  /** Passes when a sealed class permits just these subclasses, in any order. */
  toHavePermittedSubclasses(type: ExpectedTypeOrMatcher, ...more: ExpectedTypeOrMatcher[]): R;

  /** Passes when a record has just these components, in order, each given as `'x'` or `'int x'`. */
  toHaveRecordComponents(components: readonly string[]): R;
  /** Passes when a record has just these components, in order, each given as `'x'` or `'int x'`. */
  toHaveRecordComponents(component: string, ...more: string[]): R;

  /** Passes when a module has a directive that says at least this, as in `'requires transitive java.sql'`. */
  toHaveDirective(directive: string): R;
}
