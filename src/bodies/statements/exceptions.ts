import { resolveType } from '../../binder/resolve-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { CatchClause, Expression, ThrowStatement, TryStatement, Variable } from '../../syntax/tree.js';
import { shortName } from '../../types/explain/names.js';
import { memberType } from '../../types/member-type.js';
import { isSubtype } from '../../types/relation.js';
import { checkImpliedMember } from '../access.js';
import { methodsOf } from '../calls/candidates.js';
import { chooseOverload } from '../calls/overloads.js';
import { isAssignableValue } from '../conversions.js';
import { declareLocal, declareVariable } from '../declarations/variables.js';
import type { Env } from '../env.js';
import { leastUpperBound } from '../least-upper-bound.js';
import { Value } from '../operands/value.js';

/** JLS 14.18 */
export function typeThrow(env: Env, node: ThrowStatement): void {
  const value = env.value(node.value);
  env.facts.types.set(node.value, value.type);
  env.assign(new Value(node.at, value.type), env.universe.coreClass('Throwable').asType());
}

/** JLS 14.20 */
export function typeTry(env: Env, node: TryStatement): void {
  env.typer.statement(
    node.resources.reduce((inner, resource) => typeResource(inner, resource, node.at), env),
    node.body,
  );
  for (const clause of node.catches) typeCatch(env, clause);
  if (!node.finally) return;
  env.typer.statement(env, node.finally);
  const { content } = env.scope.unit.file;
  const block = content.slice(node.finally.start, node.end);
  const waysOut = content.slice(node.start, node.finally.start).match(/return|break|continue|yield|catch/g);
  env.facts.mayOutgrowItsText ||= block.includes('finally');
  env.facts.repeatedText += block.length * (1 + (waysOut?.length ?? 0));
}

/** JLS 14.20.3 */
function typeResource(outer: Env, node: Variable | Expression, tryAt: number): Env {
  const declared = node.kind === 'variable' ? declareLocal(outer, node, 'resource') : null;
  const env = declared?.env ?? outer;
  const resource = declared?.local ?? env.value(node as Expression);
  const { type } = resource;
  if (!isAssignableValue(type, env.universe.coreClass('AutoCloseable').asType()) || type.kind === 'NULL') {
    env.mismatch({
      at: node.at,
      why: () => `A resource has to be AutoCloseable, and ${shortName(type)} is not.`,
    });
    return env;
  }
  checkImpliedMember(env, tryAt, 'close()', type);
  const close = chooseOverload(methodsOf(env, { kind: 'value', type }, 'close'), {
    operands: [],
    typeArguments: [],
  });
  if (close.kind !== 'chosen') return env;
  // Unlike the JLS, javac does not capture the type. So `close()` may throw a wildcard, which nothing can handle.
  const written = (resource.kind === 'value' && resource.declaredType) || type;
  const wildcards = memberType(written, close.chosen.candidate.element)
    .getThrownTypes()
    .filter(({ kind }) => kind === 'WILDCARD');
  env.facts.thrown.set(node, wildcards.length ? wildcards : close.chosen.candidate.type.getThrownTypes());
  return env;
}

function typeCatch(env: Env, { parameter, types: nodes, body }: CatchClause): void {
  const throwable = env.universe.coreClass('Throwable').asType();
  const written = parameter.type?.kind === 'array' ? [parameter.type, ...nodes.slice(1)] : nodes;
  const types = written.map((node, i): TypeMirror => {
    let type = resolveType(env.scope, node, i === 0 ? parameter.annotations : []);
    if (type.kind !== 'DECLARED' && type.kind !== 'ERROR')
      type = env.fault(node.at, 'type.found.req/class', type).type;
    if (!env.assign(new Value(node.at, type), throwable)) type = env.faulty(node.at).type;
    env.facts.types.set(node, type);
    return type;
  });
  for (const [i, type] of types.entries()) {
    const related = (other: TypeMirror): boolean =>
      other.kind !== 'ERROR' && (isSubtype(type, other) || isSubtype(other, type));
    const earlier = type.kind === 'ERROR' ? undefined : types.slice(0, i).find(related);
    if (earlier) env.fault(nodes[i]!.at, 'multicatch.types.must.be.disjoint', earlier, type);
  }
  const role = types.length > 1 ? 'multi-catch' : 'catch';
  env.typer.statement(declareVariable(env, parameter, leastUpperBound(types), role).env, body);
}
