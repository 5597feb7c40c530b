import { keywordOf } from '../../model/flags.js';
import { Modifier } from '../../model/kinds.js';
import { booleanOption, listArguments, oneOf, requireSome } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { elementName } from '../../types/explain/names.js';
import { expectedAndReceived, lines } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { AN_ELEMENT } from '../receivers.js';

const KEYWORDS = Object.values(Modifier).map(keywordOf);

/** `getModifiers()` has all of these; with `exact`, no others. */
export const toHaveModifiers = defineMatcher({
  name: 'toHaveModifiers',
  receiver: AN_ELEMENT,
  parameters: ['...expected'],
  judge(element, args, call) {
    const [given, options] = listArguments(call.name, args, ['exact']);
    const exact = booleanOption(call.name, 'exact', options.exact) ?? false;
    requireSome(call.name, given, exact);
    const expected = given.map((word) =>
      oneOf(call.name, 'modifier', typeof word === 'string' ? keywordOf(word as Modifier) : word, KEYWORDS),
    );
    const actual = [...element.getModifiers()].map(keywordOf);
    const lacking = expected.filter((word) => !actual.includes(word));
    const surplus = exact ? actual.filter((word) => !expected.includes(word)) : [];
    const pass = lacking.length + surplus.length === 0;
    const label = `${pass ? 'not ' : ''}${exact ? 'just ' : ''}the modifiers`;
    return {
      pass,
      explain: () => [
        expectedAndReceived(label, expected.join(' ') || '(none)', actual.join(' ') || '(none)'),
        lines(
          lacking.length > 0 && `${elementName(element)} is not ${lacking.join(' or ')}.`,
          surplus.length > 0 && `${elementName(element)} is also ${surplus.join(' and ')}.`,
          pass &&
            `${elementName(element)} ${expected.length ? `is ${expected.join(' and ')}` : 'has no modifiers'}.`,
          (pass || surplus.length > 0) && 'Implicit modifiers count, as in getModifiers().',
        ),
        declarationOf(element),
      ],
    };
  },
});
