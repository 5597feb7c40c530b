import { isExecutableType } from '../../model/type/type-mirror.js';
import { isSameType } from '../../types/relation.js';
import { defineMatcher } from '../matcher.js';
import { mirrorOperand, ofSameCompilation } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { nearestToSame } from './nearest.js';
import { relate, relationVerdict, type Finding } from './relation.js';

const WILDCARD: Finding = {
  holds: false,
  reason: () =>
    'To Types.isSameType a wildcard is the same as nothing, not even itself. toBeExactTypeOf compares wildcards.',
};

/** `Types.isSameType` */
export const toBeSameTypeAs = defineMatcher({
  name: 'toBeSameTypeAs',
  receiver: { ...A_TYPE, accept: (value) => (isExecutableType(value) ? value : A_TYPE.accept(value)) },
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = isExecutableType(type) ? ofSameCompilation(call, type) : mirrorOperand(call, type);
    if ((received.kind === 'EXECUTABLE') !== (expected.kind === 'EXECUTABLE'))
      return call.refuse('the type of a method can be compared only with the type of a method');
    const found = relate(call, isSameType, received, expected);
    const finding = received.kind === 'WILDCARD' || expected.kind === 'WILDCARD' ? WILDCARD : found;
    const nearest = (): string | null => nearestToSame(received, expected);
    return relationVerdict(call, { label: 'the same type as', received, expected, finding, nearest });
  },
});
