import { isExactly } from '../../types/hierarchy.js';
import { defineMatcher } from '../matcher.js';
import { typeOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { nearestToSame } from './nearest.js';
import { relate, relationVerdict } from './relation.js';

/** That very class, primitive or array. Type arguments are compared if the expected type has them. */
export const toBeExactTypeOf = defineMatcher({
  name: 'toBeExactTypeOf',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = typeOperand(call, type);
    const finding = relate(call, isExactly, received, expected);
    const nearest = (): string | null => nearestToSame(received, expected);
    return relationVerdict(call, { label: 'exactly', received, expected, finding, nearest });
  },
});
