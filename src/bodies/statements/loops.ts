import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { DoStatement, ForEachStatement, ForStatement, WhileStatement } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import { upwardProjection } from '../../types/projection.js';
import { asSuper } from '../../types/supertypes.js';
import { wildcardUpperBound } from '../../types/wildcards.js';
import { checkImpliedMember, checkInferredType } from '../access.js';
import { declareVariable, writtenType } from '../declarations/variables.js';
import type { Env } from '../env.js';
import { breaksOutOf } from '../flow/index.js';
import { Value } from '../operands/value.js';
import { withoutCapture } from '../type-queries.js';

/** JLS 14.12 to 14.14.1, and 6.3.2 for the pattern variables of the condition. */
export function typeLoop(env: Env, node: WhileStatement | DoStatement | ForStatement): Env {
  const { typer } = env;
  const head =
    node.kind === 'for' ? node.initializers.reduce((inner, one) => typer.statement(inner, one), env) : env;
  const test = node.condition && head.condition(node.condition);
  const inside = node.kind === 'do' ? head : head.withLocals(test?.whenTrue ?? []);
  typer.statement(inside.within({ kind: 'loop', outer: env.jumps }), node.body);
  if (node.kind === 'for') for (const update of node.updates) typer.statement(inside, update);
  return test?.whenFalse.length && !breaksOutOf(node, env.facts) ? env.withLocals(test.whenFalse) : env;
}

/** JLS 14.14.2 */
export function typeForEach(env: Env, { at, variable, iterable, body }: ForEachStatement): void {
  const source = env.value(iterable);
  const element = elementType(env, source);
  if (source.type.kind === 'DECLARED' && element.kind !== 'ERROR')
    checkImpliedMember(env, at, 'iterator()', source.type);
  const type = variable.type ? writtenType(env, variable) : upwardProjection(element);
  if (!variable.type) checkInferredType(env, variable.at, type);
  const inside = declareVariable(env, variable, type, 'for-each').env;
  env.assign(new Value(iterable.at, element), type);
  env.typer.statement(inside.within({ kind: 'loop', outer: env.jumps }), body);
}

function elementType(env: Env, source: Value): TypeMirror {
  const type = withoutCapture(source.type);
  if (type.kind === 'ERROR') return type;
  if (type.kind === 'ARRAY') return type.getComponentType();
  const iterable = asSuper(capture(type), env.universe.coreClass('Iterable'));
  if (!iterable) return env.fault(source.at, 'foreach.not.applicable.to.type', type).type;
  return wildcardUpperBound(iterable.typeArguments[0] ?? env.universe.objectType);
}
