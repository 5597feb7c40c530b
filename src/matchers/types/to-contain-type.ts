import { isContainedIn } from '../../types/relation.js';
import { namesApart } from '../../types/explain/names.js';
import { lines } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { mirrorOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { relate, relationVerdict } from './relation.js';

/** `Types.contains`: containment of type arguments (JLS 4.5.1). */
export const toContainType = defineMatcher({
  name: 'toContainType',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = mirrorOperand(call, type);
    const finding = relate(call, isContainedIn, expected, received);
    const nearest = (): string =>
      lines(
        received.kind !== 'WILDCARD' &&
          'A type argument that is not a wildcard contains only itself (JLS 4.5.1).',
        isContainedIn(received, expected) &&
          `The reverse holds: ${namesApart(expected, received).join(' contains ')}.`,
      );
    return relationVerdict(call, { label: 'to contain', received, expected, finding, nearest });
  },
});
