import { isExecutableType } from '../../model/type/type-mirror.js';
import { subsignatureMismatch, signatureMismatch } from '../../types/signatures.js';
import { declarationOf } from '../explain/declaration.js';
import { fullName } from '../../types/explain/names.js';
import { explainMismatch } from '../explain/signatures.js';
import { expectedAndReceived, lines } from '../format.js';
import { defineMatcher } from '../matcher.js';
import { requireResolvedSignature } from '../missing.js';
import { executableOperand, ofSameCompilation } from '../operands.js';
import { A_SIGNATURE } from '../receivers.js';

/** `Types.isSubsignature`. It compares types, so the names of the methods do not count. */
export const toBeSubsignatureOf = defineMatcher({
  name: 'toBeSubsignatureOf',
  receiver: A_SIGNATURE,
  parameters: ['expected'],
  judge(received, [method], call) {
    const other = isExecutableType(method)
      ? ofSameCompilation(call, method)
      : executableOperand(call, method);
    const expected = isExecutableType(other) ? other : other.asType();
    for (const signature of [received, expected]) requireResolvedSignature(call, signature);
    const mismatch = subsignatureMismatch(received, expected);
    const reason = (): string => {
      if (!mismatch) {
        const how = signatureMismatch(received, expected)
          ? 'once type parameters are erased'
          : 'as they stand';
        return `It has the parameter types of the other, ${how} (JLS 8.4.2).`;
      }
      const isReversed = !subsignatureMismatch(expected, received);
      return lines(
        explainMismatch(mismatch),
        isReversed && 'The reverse holds: the other is a subsignature of it.',
      );
    };
    return {
      pass: !mismatch,
      explain: () => [
        expectedAndReceived(
          `${mismatch ? '' : 'not '}a subsignature of`,
          fullName(expected),
          fullName(received),
        ),
        reason(),
        declarationOf(call.received, other),
      ],
    };
  },
});
