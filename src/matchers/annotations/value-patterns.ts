import { LookupError } from '../../compilation/lookup-error.js';
import { isAnnotationMirror, type AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { isAnnotationValue, type AnnotationValue } from '../../model/annotation/annotation-value.js';
import { wrongArgument } from '../../model/arguments.js';
import { constantKindOf, constantText, type ConstantKind } from '../../model/constant.js';
import { isElement, isTypeElement } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { isTypeMirror, type TypeMirror } from '../../model/type/type-mirror.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { erasure } from '../../types/erasure.js';
import { isAsymmetricMatcher, isPlainObject, type Asymmetric } from '../arguments.js';
import { asConstant, constantForm } from '../constants.js';
import { listText, printMatcher } from '../format.js';
import type { Call } from '../matcher.js';
import { requireResolved } from '../missing.js';
import { ofSameCompilation, typeOperand } from '../operands.js';
import { namedValue, namedValues, valuesByName } from './plain-values.js';

/** What a value of an annotation has to be. `text` spells it as Java does. */
export interface ValuePattern {
  readonly text: string;
  matches(actual: AnnotationValue): boolean;
}

/** What the values of an annotation have to be. */
export interface AnnotationPattern {
  readonly text: string;
  /** By element; empty if one asymmetric matcher stands for them all. */
  readonly values: ReadonlyMap<string, ValuePattern>;
  matches(actual: AnnotationMirror): boolean;
}

/** Reads the expected values of an annotation. Throws for any that no annotation of that type could have. */
export function annotationPattern(call: Call, type: TypeElement, expected: unknown): AnnotationPattern {
  if (isAsymmetricMatcher(expected)) {
    const { sample } = expected as { sample?: unknown };
    if (isPlainObject(sample)) for (const name of Object.keys(sample)) elementOf(type, name);
    const matches = (actual: AnnotationMirror): boolean => call.equals(namedValues(actual), expected);
    return { text: `@${type}(${printMatcher(expected)})`, values: new Map(), matches };
  }
  const isMirror =
    isAnnotationMirror(expected) &&
    ofSameCompilation(call, expected).getAnnotationType().asElement() === type;
  if (!isMirror && !isPlainObject(expected))
    throw wrongArgument(call.name, `the values of @${type} as an object, as in { value: ... }`, expected);
  const given = isMirror ? [...valuesByName(expected)] : Object.entries(expected);
  const values = new Map(
    given.map(([name, value]) => {
      const element = elementOf(type, name);
      return [name, valuePattern({ call, element }, requireResolved(call, element.getReturnType()), value)];
    }),
  );
  const pairs = [...values].map(([name, { text }]) => `${name}=${text}`);
  return {
    text: `@${type}${pairs.length ? `(${pairs.join(', ')})` : ''}`,
    values,
    matches(mirror) {
      const actual = valuesByName(mirror);
      return [...values].every(([name, pattern]) => actual.has(name) && pattern.matches(actual.get(name)!));
    },
  };
}

function elementOf(type: TypeElement, name: string): ExecutableElement {
  const [element] = type.methods(name);
  if (element) return element;
  const names = type.methods().map((method) => method.getSimpleName());
  const hint =
    name === 'inherited'
      ? ' Options come third: toHaveAnnotation(name, {}, { inherited: true }).'
      : didYouMean(nearest(name, names)) || ` It has ${names.length ? listText(names) : 'none'}.`;
  throw new LookupError(`@${type} has no element ${name}.${hint}`);
}

/** The element whose value is being read. */
interface Place {
  readonly call: Call;
  readonly element: ExecutableElement;
}

function impossible({ call, element }: Place, form: string, value: unknown): TypeError {
  return wrongArgument(
    call.name,
    `${form} for ${element.getSimpleName()} of @${element.getEnclosingElement()}`,
    value,
  );
}

function valuePattern(place: Place, type: TypeMirror, given: unknown): ValuePattern {
  const expected = isAnnotationValue(given) ? ofSameCompilation(place.call, given).getValue() : given;
  const { text, matches } = patternFor(place, type, expected);
  return { text, matches: (actual) => matches(requireKnown(place, actual)) };
}

function requireKnown({ call, element }: Place, actual: AnnotationValue): AnnotationValue {
  for (const { content } of actual.items) {
    if (content.kind === 'TYPE') requireResolved(call, content.value);
    if (content.kind === 'ERROR')
      throw new IllegalArgumentException(
        `${call.name} cannot decide: the value of ${element.reference} has an error in it.`,
      );
  }
  return actual;
}

function patternFor(place: Place, type: TypeMirror, expected: unknown): ValuePattern {
  if (isAsymmetricMatcher(expected)) return asymmetricPattern(place.call, expected);
  if (type.kind === 'ARRAY')
    return arrayPattern(place, type.getComponentType(), Array.isArray(expected) ? expected : [expected]);
  const kind = constantKindOf(type);
  if (kind) return constantPattern(place, kind, expected);
  const element = type.kind === 'DECLARED' ? type.asElement() : null;
  if (element?.kind === 'ENUM') return enumPattern(place, element, expected);
  if (element?.kind !== 'ANNOTATION_TYPE') return classPattern(place, expected);
  const { text, matches } = annotationPattern(place.call, element, expected);
  return { text, matches: ({ content }) => content.kind === 'ANNOTATION' && matches(content.value) };
}

/** What an asymmetric matcher asks of a value. */
export function asymmetricPattern(call: Call, matcher: Asymmetric): ValuePattern {
  const matches = (actual: AnnotationValue): boolean => {
    // An array of one is also its one value. A negated matcher has to refuse both, or it would always hold of one.
    const views = actual.items.length === 1 ? [actual, ...actual.items] : [actual];
    const fits = (view: AnnotationValue): boolean => call.equals(namedValue(view), matcher);
    return (matcher as { inverse?: boolean }).inverse ? views.every(fits) : views.some(fits);
  };
  return { text: printMatcher(matcher), matches };
}

function arrayPattern(place: Place, component: TypeMirror, expected: readonly unknown[]): ValuePattern {
  const patterns = Array.from(expected, (item) => valuePattern(place, component, item));
  return {
    text: `{${patterns.map(({ text }) => text).join(', ')}}`,
    matches: ({ items }) =>
      items.length === patterns.length && items.every((item, i) => patterns[i]!.matches(item)),
  };
}

function constantPattern(place: Place, kind: ConstantKind, expected: unknown): ValuePattern {
  const value = asConstant(expected, kind);
  if (value === null) throw impossible(place, constantForm(kind), expected);
  return { text: constantText(value, kind), matches: ({ content }) => Object.is(content.value, value) };
}

function enumPattern(place: Place, type: TypeElement, expected: unknown): ValuePattern {
  if (isElement(expected)) ofSameCompilation(place.call, expected);
  const constants = type.getEnclosedElements().filter(({ kind }) => kind === 'ENUM_CONSTANT');
  const isNamed = (name: string): boolean =>
    typeof expected === 'string' && `.${type}.${name}`.endsWith(`.${expected.replace('#', '.')}`);
  const constant = constants.find((one) => one === expected || isNamed(one.getSimpleName()));
  if (constant) return { text: String(constant), matches: ({ content }) => content.value === constant };
  if (typeof expected !== 'string') throw impossible(place, `a constant of ${type}`, expected);
  const names = constants.map(String);
  const hint = didYouMean(nearest(expected.replace(/.*[.#]/, ''), names)) || ` It has ${listText(names)}.`;
  throw new LookupError(`${type} has no constant ${expected}.${hint}`);
}

function classPattern(place: Place, expected: unknown): ValuePattern {
  const isText = typeof expected === 'string';
  if (!isText && !isTypeMirror(expected) && !isTypeElement(expected))
    throw impossible(place, 'a class, by name or as a mirror,', expected);
  const given = typeOperand(place.call, isText ? expected.replace(/\.class$/, '') : expected);
  const type = erasure(given);
  if (isText && type.identity !== given.identity)
    throw impossible(place, 'a class without type arguments', expected);
  return {
    text: `${type}.class`,
    matches: ({ content }) => content.kind === 'TYPE' && erasure(content.value).equals(type),
  };
}
