import { LookupError } from '../../compilation/lookup-error.js';
import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { annotationsOfType, isInheritedAnnotation } from '../../model/annotation/meta-annotations.js';
import { isElement, isTypeElement } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import { superclassChain } from '../../types/ancestry.js';
import { booleanOption, optionsArgument } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { aKind, elementName, fullName } from '../../types/explain/names.js';
import { clip, expectedAndReceived, lines, listing, paragraphs, textDiff } from '../format.js';
import { defineMatcher, type Call } from '../matcher.js';
import { requireKnownSupertypes } from '../missing.js';
import { classOperand } from '../operands.js';
import { AN_ELEMENT_OR_TYPE } from '../receivers.js';
import {
  importedMissingName,
  missingNameMeant,
  missingNames,
  type Annotated,
} from './missing-annotations.js';
import { missingVerdict } from './missing-verdict.js';
import { valuesByName } from './plain-values.js';
import { annotationPattern, type AnnotationPattern } from './value-patterns.js';
import { whereabouts } from './whereabouts.js';

/** An annotation is present, alone or in its container, and has at least the given values. */
export const toHaveAnnotation = defineMatcher({
  name: 'toHaveAnnotation',
  receiver: AN_ELEMENT_OR_TYPE,
  parameters: ['name', 'values', 'options'],
  judge(receiver, [name, values = {}, options], call) {
    const type = annotationType(call, receiver, name);
    const given = optionsArgument(call.name, options, ['inherited']);
    const inherited = booleanOption(call.name, 'inherited', given.inherited) ?? false;
    if (typeof type === 'string') return missingVerdict(call, receiver, { name: type, values, inherited });
    const pattern = annotationPattern(call, type, values);
    const holder = inherited ? nearestHolder(call, receiver, type) : receiver;
    const present = annotationsOfType(holder.getAnnotationMirrors(), type);
    const match = present.find(pattern.matches);
    const reason = (): string => {
      if (match)
        return `It ${holder === receiver ? 'has' : `inherits from ${holder}`} ${clip(String(match))}${remarkOn(match, holder, pattern)}.`;
      return present.length ? whyValuesDiffer(present, pattern) : whyAbsent(receiver, type);
    };
    return {
      pass: match !== undefined,
      explain: () => [
        expectedAndReceived(
          `${match ? 'not ' : ''}the annotation`,
          pattern.text,
          isElement(receiver) ? elementName(receiver) : fullName(receiver),
        ),
        reason(),
        declarationOf(holder),
      ],
    };
  },
});

/** The class of an annotation, or the name of one that the sources name and that cannot be found. */
function annotationType(call: Call, receiver: Annotated, given: unknown): TypeElement | string {
  const name = typeof given === 'string' ? given.replace(/^@/, '') : given;
  const imported = typeof name === 'string' && importedMissingName(receiver, name);
  if (imported) return imported;
  let type: TypeElement;
  try {
    type = classOperand(call, name, 'an annotation type');
  } catch (error) {
    if (typeof name !== 'string') throw error;
    const missing = missingNameMeant(receiver, name);
    if (missing !== null) return missing;
    const lastParts = (full: string): string => full.split('.').slice(-name.split('.').length).join('.');
    const similar = nearest(name, missingNames(receiver), lastParts);
    if (similar.length === 0) throw error;
    throw new LookupError(`No class has the name ${name}, and no source names it.${didYouMean(similar)}`);
  }
  if (type.kind === 'ANNOTATION_TYPE') return type;
  throw new IllegalArgumentException(`${call.name}: ${type} is not an annotation type, but ${aKind(type)}`);
}

/** The receiver, or the nearest superclass from which it inherits the annotation (JLS 9.6.4.3). */
function nearestHolder(call: Call, receiver: Annotated, type: TypeElement): Annotated {
  if (!isTypeElement(receiver) || !isInheritedAnnotation(type)) return receiver;
  const holder = [...superclassChain(receiver)].find(
    (one) => annotationsOfType(one.getAnnotationMirrors(), type).length > 0,
  );
  if (!holder) requireKnownSupertypes(call, receiver, type.universe.coreClass('Object'));
  return holder ?? receiver;
}

function remarkOn(match: AnnotationMirror, holder: Annotated, pattern: AnnotationPattern): string {
  const defaults = [...pattern.values.keys()].filter((name) => !match.explicitValue(name));
  const contained = holder.getAnnotationMirrors().includes(match) ? '' : ', in its container (JLS 9.7.5)';
  return contained + (defaults.length ? `, with the default for ${defaults.join(' and ')}` : '');
}

function whyAbsent(receiver: Annotated, type: TypeElement): string {
  const others = receiver.getAnnotationMirrors().map(String);
  return lines(
    others.length ? `@${type.getSimpleName()} is not present.` : 'It has no annotations.',
    whereabouts(receiver, type),
    listing('It has:', others),
  );
}

function whyValuesDiffer(present: readonly AnnotationMirror[], pattern: AnnotationPattern): string {
  const comparisons = present.map((mirror) => compareValues(mirror, pattern));
  const closest = comparisons.reduce((best, next) =>
    next.differing.length < best.differing.length ? next : best,
  );
  const all = present.map(String);
  const differing = closest.differing.join(' and ') || 'its values';
  return paragraphs([
    present.length === 1
      ? `It has ${clip(all[0]!)}, which differs in ${differing}.`
      : lines(
          listing(`It is present ${present.length} times, and none has those values:`, all, 5),
          `The nearest differs in ${differing}.`,
        ),
    pattern.values.size > 0 && textDiff(closest.expected.join('\n'), closest.actual.join('\n')),
  ]);
}

/** The expected values and those of an annotation, a line each. The lines of a value that matches are equal. */
function compareValues(
  mirror: AnnotationMirror,
  pattern: AnnotationPattern,
): Record<'expected' | 'actual' | 'differing', string[]> {
  const values = valuesByName(mirror);
  const [expected, actual, differing]: [string[], string[], string[]] = [[], [], []];
  for (const [name, { text, matches }] of pattern.values) {
    const value = values.get(name);
    const line = `${name} = ${value ?? '(none)'}${value && !mirror.explicitValue(name) ? ' (default)' : ''}`;
    const fits = value !== undefined && matches(value);
    actual.push(line);
    expected.push(fits ? line : `${name} = ${text}`);
    if (!fits) differing.push(name);
  }
  return { expected, actual, differing };
}
