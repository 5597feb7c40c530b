/** What can be told of a lambda before its parameters have types. */
import { trial } from '../../binder/code.js';
import type { Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, Lambda, ReturnStatement } from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import { declareVariable } from '../declarations/variables.js';
import { Env } from '../env.js';
import { Facts } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import { functionTypeOf } from '../function-types.js';
import type { BoundSet } from '../inference/bound-set.js';
import { faultyType } from '../type-queries.js';

const OF_CONSTANTS = /^(literal|name|parenthesized|unary|binary|conditional|cast|primitive|named)$/;

/** Its own `return` statements. */
export function returnsOf({ body }: Lambda): ReturnStatement[] {
  const returns: ReturnStatement[] = [];
  if (body.kind !== 'block') return returns;
  walk(body, (inner) => {
    if (inner.kind === 'return') returns.push(inner);
    return inner.kind !== 'lambda' && inner.kind !== 'localClass' && inner.kind !== 'newObject';
  });
  return returns;
}

/**
 * The types that the lambdas and method references among its results wait for (JLS 18.5.2.2). Whether such a
 * reference is exact cannot be told yet, so javac takes it for inexact.
 */
export function inputsOfResults(node: Lambda, { returnType }: Signature, bounds: BoundSet): TypeMirror[] {
  if (!bounds.mentions(returnType)) return [];
  return resultsOf(node).flatMap((result) => {
    if (result.kind !== 'lambda' && result.kind !== 'methodReference') return [];
    if (bounds.has(returnType)) return [returnType];
    const inner = functionTypeOf(returnType);
    if (!inner || result.kind === 'methodReference') return inner?.parameterTypes ?? [];
    return [...(result.isExplicit ? [] : inner.parameterTypes), ...inputsOfResults(result, inner, bounds)];
  });
}

/** Its result expressions, with the branches of a conditional in its place (JLS 15.27.2). */
function resultsOf(node: Lambda): Expression[] {
  const pending =
    node.body.kind === 'block' ? returnsOf(node).flatMap(({ value }) => value ?? []) : [node.body];
  const results: Expression[] = [];
  for (const written of pending) {
    const result = unwrapped(written);
    if (result.kind === 'conditional') pending.push(result.whenTrue, result.whenFalse);
    else results.push(result);
  }
  return results;
}

/** Whether the condition of one of its loops is no literal, and could be a constant expression all the same. */
export function mayLoopOnConstant(node: Lambda): boolean {
  const varying = new Set<string>();
  const conditions: Expression[] = [];
  walk(node, (inner) => {
    if (inner.kind === 'variable' && !inner.modifiers.includes('final')) varying.add(inner.name);
    if ((inner.kind === 'while' || inner.kind === 'do' || inner.kind === 'for') && inner.condition)
      conditions.push(unwrapped(inner.condition));
    return inner === node || inner.kind !== 'lambda';
  });
  return conditions.some((condition) => {
    let isPossible = condition.kind !== 'literal';
    walk(condition, (part) => {
      isPossible &&=
        OF_CONSTANTS.test(part.kind) && !(part.kind === 'name' && varying.has(part.name[0]!.name));
    });
    return isPossible;
  });
}

/** Types its body with parameters that fit everything, and leaves no trace but the facts that it gives. */
export function trialOf({ typer, frame, scope, facts, universe }: Env, node: Lambda): Facts {
  const silent = { ...typer, facts: new Facts(facts.level), report() {}, localClass() {} };
  let env = new Env(silent, frame, trial(scope)).inLambda([]);
  for (const parameter of node.parameters)
    env = declareVariable(env, parameter, faultyType(universe), 'lambda-parameter').env;
  if (node.body.kind === 'block') typer.statement(env, node.body);
  return silent.facts;
}
