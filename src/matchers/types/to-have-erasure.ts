import { wrongArgument } from '../../model/arguments.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { erasure } from '../../types/erasure.js';
import { isSameType } from '../../types/relation.js';
import { fullName, shortName } from '../../types/explain/names.js';
import { defineMatcher } from '../matcher.js';
import { requireResolved } from '../missing.js';
import { typeOperand } from '../operands.js';
import { A_TYPE } from '../receivers.js';
import { relate, relationVerdict } from './relation.js';

/** `Types.erasure` of the receiver is the expected type. */
export const toHaveErasure = defineMatcher({
  name: 'toHaveErasure',
  receiver: A_TYPE,
  parameters: ['expected'],
  judge(received, [type], call) {
    const expected = typeOperand(call, type);
    if (erasure(expected).identity !== expected.identity)
      throw wrongArgument(call.name, `an erased type, such as ${fullName(erasure(expected))}`, expected);
    const erased = erasure(requireResolved(call, received));
    const { holds } = relate(call, isSameType, erased, expected);
    const reason = (): string =>
      `${shortName(received)} erases to ${fullName(erased)}${ruleFor(received)} (JLS 4.6).`;
    return relationVerdict(call, { label: 'the erasure', received, expected, finding: { holds, reason } });
  },
});

function ruleFor(type: TypeMirror): string {
  if (type.kind === 'ARRAY') return ruleFor(type.getComponentType());
  return /^(TYPEVAR|WILDCARD|INTERSECTION)$/.test(type.kind) ? ', by its leftmost upper bound' : '';
}
