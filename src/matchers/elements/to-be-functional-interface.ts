import { functionalVerdict, type FunctionalVerdict } from '../../elements/functional-interface.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { declarationOf } from '../explain/declaration.js';
import { aKind, elementName } from '../../types/explain/names.js';
import { expectedAndReceived, listing } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { requireKnownSupertypes } from '../missing.js';
import { A_CLASS } from '../receivers.js';

/** `Elements.isFunctionalInterface` */
export const toBeFunctionalInterface = defineMatcher({
  name: 'toBeFunctionalInterface',
  receiver: A_CLASS,
  parameters: [],
  judge(type, _, call) {
    const verdict = functionalVerdict(type);
    if (verdict.holds || verdict.rule === 'no-method') requireKnownSupertypes(call, type);
    return {
      pass: verdict.holds,
      explain: () => [
        expectedAndReceived('', `${verdict.holds ? 'not ' : ''}a functional interface`, String(type)),
        reasonFor(verdict, type),
        declarationOf(type),
      ],
    };
  },
});

function reasonFor({ rule, methods }: FunctionalVerdict, type: TypeElement): string {
  switch (rule) {
    case 'not-an-interface':
      return `It is ${aKind(type)}, and only a plain interface can be functional (JLS 9.8).`;
    case 'sealed':
      return 'It is sealed, and a sealed interface is not functional (JLS 9.8).';
    case 'no-method':
      return 'It has no abstract method, apart from the public methods of Object (JLS 9.8).';
    case 'several-methods':
      return listing(
        `It has ${methods.length} abstract methods, and may have only one (JLS 9.8):`,
        methods.map(elementName),
      );
    case 'one-method':
      return listing(
        'It has one abstract method, with or without @FunctionalInterface (JLS 9.8):',
        methods.map(elementName),
      );
  }
}
