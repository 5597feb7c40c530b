import { foldChain } from '../../syntax/chains.js';
import type { Conditional } from '../../syntax/tree.js';
import type { Env } from '../env.js';
import { Branches } from '../operands/branches.js';
import type { Operand } from '../operands/operand.js';
import type { Value } from '../operands/value.js';
import { primitiveKindOf } from '../type-queries.js';
import { keepApart } from './operators.js';

/** JLS 15.25. A chain is typed in a loop, so that each link finds the next one typed already. */
export function typeConditional(start: Env, first: Conditional): Operand {
  const { operands } = start.facts;
  let next = start;
  return (
    operands.get(first) ??
    foldChain(
      first,
      ({ condition, whenTrue }) => {
        const env = next;
        const test = env.condition(condition);
        next = env.withLocals(test.whenFalse);
        return { env, test, yes: env.withLocals(test.whenTrue).operand(whenTrue), otherwise: next };
      },
      (link, { env, test, yes, otherwise }) => {
        const operand = join(env, link.at, test, yes, otherwise.operand(link.whenFalse));
        operands.set(link, operand);
        return operand;
      },
    )
  );
}

function join(env: Env, at: number, test: Value, yes: Operand, no: Operand): Operand {
  if (yes.kind === 'value' && no.kind === 'value') {
    keepApart(env, at, yes.whenTrue, no.whenTrue);
    keepApart(env, at, yes.whenFalse, no.whenFalse);
  }
  if (yes.kind === 'value') keepApart(env, at, test.whenFalse, [...yes.whenTrue, ...yes.whenFalse]);
  if (no.kind === 'value') keepApart(env, at, test.whenTrue, [...no.whenTrue, ...no.whenFalse]);

  const both = [yes, no];
  const branches = new Branches(env, at, both);
  const isConstant =
    test.constant && both.every((one) => one.kind === 'value' && one.constant?.kind === 'STRING');
  if (!isConstant && !both.every(isBooleanOrNumeric)) return branches;
  return branches.settle(test.constant ? Number(!test.constant.value) : -1);
}

/** javac counts `null` among them, which makes `c ? 1 : null` standalone. */
function isBooleanOrNumeric(operand: Operand): boolean {
  if (operand.kind === 'branches') return operand.branches.every(isBooleanOrNumeric);
  if (operand.kind !== 'value' || operand.type.kind === 'TYPEVAR') return false;
  return operand.type.kind === 'NULL' || primitiveKindOf(operand.type) !== null;
}
