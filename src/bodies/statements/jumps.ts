import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { JumpStatement, LabeledStatement, ReturnStatement, YieldStatement } from '../../syntax/tree.js';
import { shortName } from '../../types/explain/names.js';
import type { Env, JumpTarget } from '../env.js';
import { breaksOutOf } from '../flow/index.js';

const LOOPS = new Set(['while', 'do', 'for', 'forEach']);

/** JLS 14.7 */
export function typeLabeled(env: Env, node: LabeledStatement): Env {
  const { label, at } = node;
  if (targetsAround(env, true).some((one) => one.kind === 'label' && one.label === label))
    env.fault(at, 'label.already.in.use', label);

  const inside = env.within({ kind: 'label', label, isLoop: LOOPS.has(node.body.kind), outer: env.jumps });
  const { scope } = env.typer.statement(inside, node.body);
  return scope === env.scope || breaksOutOf(node, env.facts) ? env : env.inScope(scope);
}

/** JLS 14.15, 14.16 */
export function typeJump(env: Env, { kind, label, at }: JumpStatement): void {
  const targets = targetsAround(env);
  const index = targets.findIndex((one) =>
    label === null
      ? one.kind === 'loop' || (one.kind === 'switch' && kind === 'break')
      : one.kind === 'label' && one.label === label,
  );
  const target = targets[index];
  const isLeavingExpression = (target ? targets.slice(0, index) : targets).some(
    (one) => one.kind === 'switchExpression',
  );
  if (!target && label !== null) env.fault(at, 'undef.label', label);
  else if (isLeavingExpression) env.fault(at, `${kind}.outside.switch.expression`);
  else if (!target) env.fault(at, kind === 'break' ? 'break.outside.switch.loop' : 'cont.outside.loop');
  else if (kind === 'continue' && target.kind === 'label' && !target.isLoop)
    env.fault(at, 'not.loop.label', label!);
}

/** JLS 14.21 */
export function typeYield(env: Env, { at, value }: YieldStatement): void {
  const target = targetsAround(env).find((one) => one.kind === 'switchExpression');
  if (target) target.results.push(env.operand(value));
  else
    env.fault(at, value.kind === 'parenthesized' ? 'no.switch.expression.qualify' : 'no.switch.expression');
}

/** JLS 14.17 */
export function typeReturn(env: Env, { at, value }: ReturnStatement): void {
  const { tree, element } = env.frame;
  if (targetsAround(env).some((one) => one.kind === 'switchExpression'))
    env.fault(at, 'return.outside.switch.expression');
  else if (env.lambdaResults) {
    if (value) env.lambdaResults.push(env.operand(value));
  } else if (tree?.kind === 'compactConstructor')
    env.fault(tree.at, 'invalid.canonical.constructor.in.record/return');
  else if (tree?.kind !== 'method' && tree?.kind !== 'constructor') env.fault(at, 'ret.outside.meth');
  else {
    const type = (element as ExecutableElement).getReturnType();
    if (type.kind === 'VOID') {
      if (value) env.mismatch({ at: value.at, why: () => `${element} returns no value.` });
    } else if (value) env.assign(env.operand(value), type);
    else if (type.kind !== 'ERROR')
      env.mismatch({ at, why: () => `${element} has to return a value of type ${shortName(type)}.` });
  }
}

/** No jump leaves a lambda, but the labels outside it are still taken. */
function targetsAround({ jumps }: Env, beyondLambdas = false): JumpTarget[] {
  const targets: JumpTarget[] = [];
  for (let target = jumps; target && (beyondLambdas || target.kind !== 'lambda'); target = target.outer)
    targets.push(target);
  return targets;
}
