import { resolveType } from '../../binder/resolve-type.js';
import { checkUse } from '../../checks/warnings.js';
import type { Signature } from '../../model/type/executable-type.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, TypeNode } from '../../syntax/tree.js';
import { shortName } from '../../types/explain/names.js';
import { plainContext } from '../conversions.js';
import type { Env } from '../env.js';
import { checkErasedValue, isErasureAccessible } from '../erased-types.js';
import type { Facts } from '../facts.js';
import { checkDefaultConstructor } from '../lombok.js';
import { Invocation } from '../operands/invocation.js';
import type { Operand } from '../operands/operand.js';
import { warnOfCall } from '../warnings/calls.js';
import { type Actuals, type Applicable, expanded } from './applicability.js';

/** A node under which flow analysis looks for what a call throws. */
export type Thrower = Parameters<Facts['thrown']['get']>[0];

/** Types the arguments and type arguments of a call, as far as that can be done before a method is chosen. */
export function typeActuals(
  env: Env,
  nodes: readonly Expression[],
  typeArguments: readonly TypeNode[],
): Actuals {
  const operands = nodes.map((node) => {
    const operand = env.operand(node);
    return operand.kind === 'value' ? env.withoutVoid(operand) : operand;
  });
  return { operands, typeArguments: typeArguments.map((node) => typeArgument(env, node)) };
}

/** The invocation of what was chosen. `resolved` gives the expression's type. */
export function invoke(
  env: Env,
  site: {
    readonly at: number;
    readonly calleeAt?: number;
    readonly inferenceAt?: number;
    readonly node: Thrower;
  },
  chosen: Applicable,
  { operands, typeArguments }: Actuals,
  resolved: (signature: Signature) => TypeMirror = ({ returnType }) => returnType,
): Invocation {
  checkUse(env.scope.unit, site.calleeAt ?? site.at, chosen.candidate.element);
  checkDefaultConstructor(env, site.calleeAt ?? site.at, chosen.candidate.element);
  const throws = (types: readonly TypeMirror[]): void => {
    if (types.length) env.facts.thrown.set(site.node, types);
  };
  const checked = (signature: Signature, isUnchecked: boolean): TypeMirror => {
    const repeated = chosen.phase === 'variable-arity' ? signature.parameterTypes.at(-1)! : null;
    if (repeated && !isErasureAccessible(env, repeated))
      env.mismatch({
        at: site.at,
        why: () => `The arguments would go into a ${shortName(repeated)}, which is not accessible here.`,
      });
    const fixed = repeated ? signature.parameterTypes.length - 1 : operands.length;
    for (let i = 0; i < fixed; i++) checkErasedValue(env, operands[i]!, signature.parameterTypes[i]!);
    if (chosen.variables.length) checkRawArguments(env, operands, signature, repeated !== null);
    env.facts.calls.set(site.node, {
      element: chosen.candidate.element,
      signature,
      isVariableArity: !!repeated,
    });
    warnOfCall(env, { at: site.at, chosen, signature, operands, typeArguments, isUnchecked });
    return resolved(signature);
  };
  return new Invocation(
    env,
    { at: site.at, inferenceAt: site.inferenceAt, operands, throws, resolved: checked },
    chosen,
  );
}

/** A raw type meets a bound by unchecked conversion, which it cannot do as a type argument of a parameter. */
function checkRawArguments(
  env: Env,
  operands: readonly Operand[],
  signature: Signature,
  isVariableArity: boolean,
): void {
  const hasRaw = (type: TypeMirror): boolean =>
    (type.kind === 'DECLARED' && type.isRaw) || partsOf(type).some(hasRaw);
  const formals = isVariableArity
    ? expanded(signature.parameterTypes, operands.length)
    : signature.parameterTypes;
  for (const [i, operand] of operands.entries()) {
    if (
      operand.kind !== 'value' ||
      formals[i]!.kind === 'TYPEVAR' ||
      !(hasRaw(operand.type) || hasRaw(formals[i]!))
    )
      continue;
    const mismatch = operand.fit(formals[i]!, plainContext('loose'));
    if (mismatch) env.mismatch(mismatch);
  }
}

function typeArgument(env: Env, node: TypeNode): TypeMirror {
  const type = resolveType(env.scope, node);
  if (type.kind === 'VOID') return env.fault(node.at, 'illegal.start.of.type/void').type;
  return type.isPrimitive() || type.kind === 'WILDCARD'
    ? env.fault(node.at, 'type.found.req/reference', type).type
    : type;
}
