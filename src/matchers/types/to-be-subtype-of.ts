import { isWithinHierarchy } from '../../types/hierarchy.js';
import { defineMatcher } from '../matcher.js';
import { typeOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { nearestToSubtype } from './nearest.js';
import { relate, relationVerdict } from './relation.js';

/** Subtyping, where a bare generic name is any parameterization and a wildcard counts through its bound. */
export const toBeSubtypeOf = defineMatcher({
  name: 'toBeSubtypeOf',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = typeOperand(call, type);
    const finding = relate(call, isWithinHierarchy, received, expected);
    const nearest = (): string | null => nearestToSubtype(received, expected);
    return relationVerdict(call, { label: 'a subtype of', received, expected, finding, nearest });
  },
});
