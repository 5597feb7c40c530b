import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import type { AnnotationValue, ValueContent } from '../../model/annotation/annotation-value.js';
import { wrongArgument } from '../../model/arguments.js';
import { isTypeElement } from '../../model/element/element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { Flag } from '../../model/flags.js';
import { isTypeMirror } from '../../model/type/type-mirror.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { erasure } from '../../types/erasure.js';
import { isAsymmetricMatcher, isPlainObject } from '../arguments.js';
import { asConstant } from '../constants.js';
import { clip } from '../format.js';
import type { Call } from '../matcher.js';
import { namedValues, valuesByName } from './plain-values.js';
import { annotationPattern, asymmetricPattern } from './value-patterns.js';

// Without an annotation's class its elements have no types and no defaults, so only what is written can be compared.

/** Whether some values fit; an error if that rests on what cannot be known. */
export type Answer = boolean | Error;

/** A missing annotation with its values. */
export function writtenText(mirror: AnnotationMirror): string {
  const pairs = [...valuesByName(mirror)].map(([name, value]) => `${name}=${value}`);
  return clip(`@${mirror.typeName}${pairs.length ? `(${pairs.join(', ')})` : ''}`);
}

/** Checks the expected values of a missing annotation, as far as that can be done without its class. */
export function requireValues(call: Call, expected: unknown): void {
  if (!isPlainObject(expected) && !isAsymmetricMatcher(expected))
    throw wrongArgument(call.name, 'the values as an object, as in { value: ... }', expected);
}

/** Whether the values that are written in an annotation are at least the expected ones. */
export function fitsWritten(call: Call, mirror: AnnotationMirror, expected: unknown): Answer {
  const type = mirror.getAnnotationType();
  if (type.kind !== 'ERROR') return annotationPattern(call, type.asElement(), expected).matches(mirror);
  requireValues(call, expected);
  const written = valuesByName(mirror);
  const unwritten = (name: string): Error =>
    undecided(
      call,
      `${writtenText(mirror)} gives no ${name}, and its class, which has the defaults, cannot be found.` +
        didYouMean(nearest(name, written.keys())),
    );
  if (isAsymmetricMatcher(expected)) {
    const { sample } = expected as { sample?: unknown };
    const lacking = isPlainObject(sample) && Object.keys(sample).find((name) => !written.has(name));
    return lacking ? unwritten(lacking) : call.equals(namedValues(mirror), expected);
  }
  return all(
    Object.entries(expected as object).map(([name, value]) =>
      written.has(name) ? fitsValue(call, written.get(name)!, value) : unwritten(name),
    ),
  );
}

function all(answers: readonly Answer[]): Answer {
  return !answers.includes(false) && (answers.find((answer) => answer !== true) ?? true);
}

function undecided(call: Call, reason: string): Error {
  return new IllegalArgumentException(`${call.name} cannot decide: ${reason}`);
}

function fitsValue(call: Call, actual: AnnotationValue, expected: unknown): Answer {
  if (expected === undefined || expected === null) throw wrongArgument(call.name, 'a value', expected);
  if (actual.items.some(({ content }) => content.kind === 'ERROR'))
    return undecided(call, 'a value has an error in it.');
  if (isAsymmetricMatcher(expected)) return asymmetricPattern(call, expected).matches(actual);
  if (!Array.isArray(expected) && actual.content.kind !== 'ARRAY')
    return fitsItem(call, actual.content, expected);
  const items = [expected].flat();
  return (
    items.length === actual.items.length &&
    all(items.map((item, i) => fitsValue(call, actual.items[i]!, item)))
  );
}

function fitsItem(call: Call, content: ValueContent, expected: unknown): Answer {
  const name = typeof expected === 'string' ? expected.replace('#', '.').replace(/\.class$/, '') : null;
  const isNamed = (full: string): boolean => `.${full}`.endsWith(`.${name}`);
  switch (content.kind) {
    case 'ARRAY':
    case 'ERROR':
      return false;
    case 'ANNOTATION':
      return fitsWritten(call, content.value, expected);
    case 'TYPE': {
      const type = isTypeElement(expected) ? expected.asType() : expected;
      return isTypeMirror(type)
        ? erasure(type).equals(erasure(content.value))
        : isNamed(String(erasure(content.value)));
    }
    case 'ENUM_CONSTANT': {
      const constant = content.value;
      const owner = constant.getEnclosingElement();
      if (!owner.has(Flag.MISSING)) return constant === expected || isNamed(`${owner}.${constant}`);
      if (name !== null && name.split('.').at(-1) === constant.getSimpleName()) return true;
      // A name that does not resolve may as well be a constant field's, unless another such name is expected.
      return /(^|\.)[A-Z][A-Z\d_]*$/.test(name ?? '')
        ? false
        : undecided(call, `${constant} cannot be found.`);
    }
    default: {
      const sort = sortOf(content.value);
      if (sortOf(expected) !== sort)
        throw wrongArgument(call.name, `a ${sort} to compare with ${String(content.value)}`, expected);
      return Object.is(content.value, asConstant(expected, content.kind));
    }
  }
}

/** The element may have a wider type than the number that is written. */
function sortOf(value: unknown): string {
  return typeof value === 'bigint' ? 'number' : typeof value;
}
