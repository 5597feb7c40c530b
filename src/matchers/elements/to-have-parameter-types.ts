import { listArguments } from '../arguments.js';
import { declarationOf } from '../explain/declaration.js';
import { defineMatcher } from '../matcher.js';
import { A_SIGNATURE } from '../receivers.js';
import { orderedVerdict, typePattern } from '../types/type-list.js';

/** The parameter types of a method, in order, each compared as by `toBeExactTypeOf`. */
export const toHaveParameterTypes = defineMatcher({
  name: 'toHaveParameterTypes',
  receiver: A_SIGNATURE,
  parameters: ['...expected'],
  judge(signature, args, call) {
    const [types] = listArguments(call.name, args, []);
    return orderedVerdict(call, {
      noun: 'parameter type',
      actual: signature.getParameterTypes(),
      expected: types.map((one) => typePattern(call, one)),
      context: () => [declarationOf(call.received)],
    });
  },
});
