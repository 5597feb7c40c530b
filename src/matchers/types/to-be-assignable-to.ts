import { isAssignable } from '../../types/assignment.js';
import { defineMatcher } from '../matcher.js';
import { mirrorOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { nearestToSubtype } from './nearest.js';
import { relate, relationVerdict } from './relation.js';

/** `Types.isAssignable` */
export const toBeAssignableTo = defineMatcher({
  name: 'toBeAssignableTo',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = mirrorOperand(call, type);
    const finding = relate(call, isAssignable, received, expected);
    const nearest = (): string | null => nearestToSubtype(received, expected);
    return relationVerdict(call, { label: 'assignable to', received, expected, finding, nearest });
  },
});
