import { isTypeElement } from '../../model/element/element.js';
import { isWithinHierarchy } from '../../types/hierarchy.js';
import { shortName } from '../../types/explain/names.js';
import { defineMatcher } from '../matcher.js';
import { mirrorOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { nearestToSubtype } from './nearest.js';
import { relate, relationVerdict } from './relation.js';

/** `toBeSubtypeOf` the other way round, so here it is a class as the receiver that stands for its bare name. */
export const toBeSupertypeOf = defineMatcher({
  name: 'toBeSupertypeOf',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(subject, [type], call) {
    const received = isTypeElement(call.received) ? call.received.rawType() : subject;
    const expected = mirrorOperand(call, type);
    const finding = relate(call, isWithinHierarchy, expected, received);
    const nearest = (): string | null => nearestToSubtype(expected, received, shortName(expected));
    return relationVerdict(call, {
      label: 'a supertype of',
      received,
      expected,
      finding,
      nearest,
      start: expected,
    });
  },
});
