import { isAnnotationMirror, type AnnotationMirror } from '../../model/annotation/annotation-mirror.js';
import { isDirective, type Directive } from '../../model/element/directives.js';
import { isElement, type Element } from '../../model/element/element.js';
import { Flag } from '../../model/flags.js';
import { Origin } from '../../model/kinds.js';
import { oneOf } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { elementName } from '../../types/explain/names.js';
import { clip, expectedAndReceived } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { receiverOf } from '../receivers.js';

/** `Elements.getOrigin`, in its three forms. */
export const toHaveOrigin = defineMatcher({
  name: 'toHaveOrigin',
  receiver: receiverOf(
    'an Element, an AnnotationMirror or a Directive',
    (value) => isElement(value) || isAnnotationMirror(value) || isDirective(value),
  ),
  parameters: ['expected'],
  judge(construct, [given], call) {
    const expected = oneOf(call.name, 'origin', given, Object.values(Origin));
    const actual = originOf(construct);
    const pass = actual === expected;
    const how =
      actual === 'MANDATED'
        ? 'is declared implicitly, as the language requires (JLS 13.1)'
        : 'is declared explicitly';
    return {
      pass,
      explain: () => [
        expectedAndReceived(`${pass ? 'not ' : ''}the origin`, expected, actual),
        `${isElement(construct) ? elementName(construct) : clip(String(construct))} ${how}.`,
        declarationOf(construct),
      ],
    };
  },
});

function originOf(construct: Element | AnnotationMirror | Directive): Origin {
  if (isElement(construct)) return construct.has(Flag.MANDATED) ? 'MANDATED' : 'EXPLICIT';
  return isDirective(construct) ? construct.origin : construct.info.origin;
}
