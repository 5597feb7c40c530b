import { declarationOf } from '../explain/declaration.js';
import { fullName } from '../../types/explain/names.js';
import { expectedAndReceived } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { A_SIGNATURE } from '../receivers.js';
import { typePattern } from '../types/type-list.js';

/** The return type of a method, compared as by `toBeExactTypeOf`. */
export const toHaveReturnType = defineMatcher({
  name: 'toHaveReturnType',
  receiver: A_SIGNATURE,
  parameters: ['expected'],
  judge(signature, [type], call) {
    const expected = typePattern(call, type);
    const actual = signature.getReturnType();
    const objection = expected.objection(actual);
    return {
      pass: !objection,
      explain: () => [
        expectedAndReceived(`${objection ? '' : 'not '}the return type`, expected.text, fullName(actual)),
        `The return type ${objection ?? `matches ${expected.text}`}.`,
        declarationOf(call.received),
      ],
    };
  },
});
