import { listArguments } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { defineMatcher } from '../matcher.js';
import { A_SIGNATURE } from '../receivers.js';
import { unorderedVerdict, typePattern } from '../types/type-list.js';

/** The types after `throws`, in any order, each compared as by `toBeExactTypeOf`. */
export const toHaveThrownTypes = defineMatcher({
  name: 'toHaveThrownTypes',
  receiver: A_SIGNATURE,
  parameters: ['...expected'],
  judge(signature, args, call) {
    const [types] = listArguments(call.name, args, []);
    return unorderedVerdict(call, {
      noun: 'thrown type',
      actual: signature.getThrownTypes(),
      expected: types.map((one) => typePattern(call, one)),
      context: () => [declarationOf(call.received)],
    });
  },
});
