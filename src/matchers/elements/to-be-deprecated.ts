import { isDeprecated } from '../../elements/annotations.js';
import { directAnnotation } from '../../model/annotation/meta-annotations.js';
import type { Element } from '../../model/element/element.js';
import { declarationOf } from '../explain/declaration.js';
import { elementName } from '../../types/explain/names.js';
import { clip, expectedAndReceived, lines } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { AN_ELEMENT } from '../receivers.js';

/** `Elements.isDeprecated` */
export const toBeDeprecated = defineMatcher({
  name: 'toBeDeprecated',
  receiver: AN_ELEMENT,
  parameters: [],
  judge(element) {
    const pass = isDeprecated(element);
    return {
      pass,
      explain: () => [
        expectedAndReceived('', `${pass ? 'not ' : ''}deprecated`, elementName(element)),
        pass ? whyDeprecated(element) : whyNot(element),
        declarationOf(element),
      ],
    };
  },
});

function whyDeprecated(element: Element): string {
  const annotation = directAnnotation(element, 'java.lang.Deprecated');
  if (annotation) return `It has ${clip(String(annotation))} (JLS 9.6.4.6).`;
  return element.info.doc
    ? 'Its doc comment has a @deprecated tag.'
    : 'It is marked as deprecated, without the annotation.';
}

function whyNot(element: Element): string {
  if (directAnnotation(element, 'java.lang.Deprecated'))
    return '@Deprecated has no effect on a parameter (JLS 9.6.4.6).';
  let around = element.getEnclosingElement();
  while (around && !isDeprecated(around)) around = around.getEnclosingElement();
  return lines(
    'It has neither @Deprecated nor a @deprecated tag in a doc comment (JLS 9.6.4.6).',
    around && `${elementName(around)} is deprecated, but that does not extend to what it encloses.`,
  );
}
