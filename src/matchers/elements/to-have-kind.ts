import { isElement } from '../../model/element/element.js';
import { ElementKind, TypeKind } from '../../model/kinds.js';
import { oneOf } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { aKind, elementName, fullName } from '../../types/explain/names.js';
import { sortOf } from '../../types/explain/steps.js';
import { expectedAndReceived } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { AN_ELEMENT_OR_TYPE } from '../receivers.js';

const KINDS = Object.keys({ ...ElementKind, ...TypeKind });

/** `getKind()` of an element or a type. */
export const toHaveKind = defineMatcher({
  name: 'toHaveKind',
  receiver: AN_ELEMENT_OR_TYPE,
  parameters: ['expected'],
  judge(received, [expected], call) {
    const kind = oneOf(call.name, 'kind', expected, KINDS);
    if (isElement(received) && !(kind in ElementKind))
      return call.refuse(
        `${kind} is a kind of type, and ${elementName(received)} is an element. Use its asType().`,
      );
    if (!isElement(received) && !(kind in TypeKind))
      return call.refuse(
        `${kind} is a kind of element, and ${fullName(received)} is a type. Use its asElement().`,
      );
    const pass = received.kind === kind;
    return {
      pass,
      explain: () => [
        expectedAndReceived(`${pass ? 'not ' : ''}the kind`, kind, received.kind),
        isElement(received)
          ? `${elementName(received)} is ${aKind(received)}.`
          : `${fullName(received)} is ${sortOf(received)}.`,
        declarationOf(received),
      ],
    };
  },
});
