import { describeValue } from '../../model/arguments.js';
import type { AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { isElement, isTypeElement } from '../../model/element/element.js';
import { IllegalArgumentException } from '../../model/exceptions.js';
import { superclassChain } from '../../types/ancestry.js';
import { elementName, fullName } from '../../types/explain/names.js';
import { declarationOf } from '../explain/declaration.js';
import { expectedAndReceived, lines, listing } from '../format.js';
import type { Call, Verdict } from '../matcher.js';
import { requireKnownSupertypes } from '../missing.js';
import { possibleNames, type Annotated } from './missing-annotations.js';
import { valuesByName } from './plain-values.js';
import { fitsWritten, requireValues, writtenText } from './written-values.js';

/** What `toHaveAnnotation` was asked, of an annotation whose class cannot be found. */
export interface MissingQuestion {
  readonly name: string;
  readonly values: unknown;
  readonly inherited: boolean;
}

/** Decides by what the source says. Throws where the answer rests on the annotation's class. */
export function missingVerdict(call: Call, receiver: Annotated, question: MissingQuestion): Verdict {
  const { name, values } = question;
  requireValues(call, values);
  const mirrors = receiver.getAnnotationMirrors();
  const present = mirrors.filter((mirror) => possibleNames(mirror).includes(name));
  const answers = present.map((mirror) => fitsWritten(call, mirror, values));
  const match = present[answers.indexOf(true)];
  const doubt = answers.find((answer) => typeof answer !== 'boolean');
  if (!match && doubt) throw doubt;
  if (present.length === 0) requireNowhereElse(call, receiver, question);

  const expected = Object.keys(values as object).length
    ? `@${name} with ${describeValue(values)}`
    : `@${name}`;
  const others = (): string =>
    lines(
      present.length ? 'It is present, but with other values.' : 'It is not present.',
      listing('It has:', mirrors.map(writtenText)),
    );
  return {
    pass: match !== undefined,
    explain: () => [
      expectedAndReceived(
        `${match ? 'not ' : ''}the annotation`,
        expected,
        isElement(receiver) ? elementName(receiver) : fullName(receiver),
      ),
      match ? `It has ${writtenText(match)}.` : others(),
      declarationOf(receiver),
    ],
  };
}

/** Only its class could say whether it is inherited, or what its container is. */
function requireNowhereElse(call: Call, receiver: Annotated, { name, inherited }: MissingQuestion): void {
  const isIt = (mirror: AnnotationMirror): boolean => possibleNames(mirror).includes(name);
  const holds = (mirror: AnnotationMirror): boolean =>
    valuesByName(mirror)
      .get('value')
      ?.items.some(({ content }) => content.kind === 'ANNOTATION' && isIt(content.value)) ?? false;
  const container = receiver.getAnnotationMirrors().find(holds);
  const superclasses = inherited && isTypeElement(receiver) ? [...superclassChain(receiver)] : [];
  const giver = superclasses.find((one) => one.getAnnotationMirrors().some(isIt));
  const doubt = container
    ? `@${container.typeName} is its container`
    : giver && `it is inherited from ${giver}`;
  if (doubt)
    throw new IllegalArgumentException(
      `${call.name} cannot decide whether ${doubt}: the class ${name} cannot be found.`,
    );
  if (superclasses[0]) requireKnownSupertypes(call, superclasses[0], receiver.universe.coreClass('Object'));
}
