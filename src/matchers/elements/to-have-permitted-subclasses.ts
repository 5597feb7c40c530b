import { Flag } from '../../model/flags.js';
import { listArguments } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { defineMatcher } from '../matcher.js';
import { A_CLASS } from '../receivers.js';
import { unorderedVerdict, typePattern } from '../types/type-list.js';

/** The subclasses of a sealed class, listed or inferred, in any order. */
export const toHavePermittedSubclasses = defineMatcher({
  name: 'toHavePermittedSubclasses',
  receiver: A_CLASS,
  parameters: ['...expected'],
  judge(type, args, call) {
    const [types] = listArguments(call.name, args, []);
    return unorderedVerdict(call, {
      noun: 'permitted subtype',
      actual: type.getPermittedSubclasses(),
      expected: types.map((one) => typePattern(call, one)),
      context: () => [
        !type.has(Flag.SEALED) && `${type} is not sealed (JLS 8.1.6).`,
        declarationOf(call.received),
      ],
    });
  },
});
