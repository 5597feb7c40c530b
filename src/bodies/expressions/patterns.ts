import { resolveType } from '../../binder/resolve-type.js';
import { findLocal } from '../../binder/scope/scope.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { InstanceOf, Pattern, RecordPattern } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import { isCheckedCast } from '../../types/checked-cast.js';
import { memberType } from '../../types/member-type.js';
import { upwardProjection } from '../../types/projection.js';
import { isReifiable } from '../../types/reifiable.js';
import { isSubtype } from '../../types/relation.js';
import { declareVariable, writtenType } from '../declarations/variables.js';
import type { Env } from '../env.js';
import { LocalVariable } from '../facts.js';
import { Value } from '../operands/value.js';
import { inferPatternType } from '../patterns/inferred-type.js';
import { checkCast } from './casts.js';

/** JLS 15.20.2 */
export function typeInstanceOf(env: Env, node: InstanceOf): Value {
  const { at, pattern } = node;
  const { level } = env.universe;
  const operand = env.nonVoid(node.operand);
  let tested = operand.type;
  if (tested.isPrimitive()) tested = refusePrimitive(env, operand.at, tested);
  const bindings: LocalVariable[] = [];
  let type = pattern ? typePattern(env, pattern, tested, bindings) : resolveType(env.scope, node.type!);
  const typeAt = (pattern?.kind === 'typePattern' ? pattern.variable.type : node.type)?.at ?? pattern!.at;
  if (type.kind === 'VOID') type = env.fault(typeAt, 'void.not.allowed.here').type;
  if (type.isPrimitive() && tested.kind !== 'ERROR') type = refusePrimitive(env, typeAt, type);

  if (tested.kind !== 'ERROR' && type.kind !== 'ERROR') {
    if (!level.allows('genericInstanceof') && !isReifiable(type)) env.requires('genericInstanceof', at);
    else if (pattern && !level.allows('unconditionalPatterns') && isSubtype(tested, type)) {
      if (!level.has('knowsUnconditionalPatterns'))
        env.fault(at, 'instanceof.pattern.no.subtype', tested, type);
      else env.requires('unconditionalPatterns', at);
    } else checkApplicable(env, operand.at, tested, type);
  }
  const result = new Value(at, env.universe.primitive('BOOLEAN'));
  result.whenTrue = bindings;
  return result;
}

/** Declares the variables of a pattern into `bindings`, and gives its type (JLS 14.30). */
export function typePattern(
  env: Env,
  node: Pattern,
  matched: TypeMirror,
  bindings: LocalVariable[],
): TypeMirror {
  let type = matched;
  if (node.kind === 'recordPattern') type = typeRecordPattern(env, node, matched, bindings);
  else if (node.kind === 'typePattern') {
    if (node.variable.type) type = writtenType(env, node.variable);
    const inner = env.withLocals(bindings);
    const { name, at } = node.variable;
    const earlier = findLocal(inner.scope, name);
    if (
      earlier instanceof LocalVariable &&
      earlier.role === 'binding' &&
      earlier.at > env.typer.statementStart
    )
      env.fault(at, 'match.binding.exists', name);
    bindings.push(declareVariable(inner, node.variable, type, 'binding').local);
  }
  env.facts.types.set(node, type);
  return type;
}

/** Checks that a pattern or `instanceof` of one type can be applied to a value of another (JLS 14.30.3). */
export function checkApplicable(env: Env, at: number, matched: TypeMirror, type: TypeMirror): void {
  if (matched.kind === 'ERROR' || type.kind === 'ERROR' || !checkCast(env, at, matched, type)) return;
  if (matched.isPrimitive() || type.isPrimitive()) {
    if (matched.kind !== type.kind) env.requires('primitivePatterns', at);
  } else if (matched.kind !== 'NULL' && !isReifiable(type) && !isCheckedCast(matched, type))
    env.fault(at, 'instanceof.reifiable.not.safe', matched, type);
}

function refusePrimitive(env: Env, at: number, type: TypeMirror): TypeMirror {
  if (!env.universe.level.has('previewsPrimitivePatterns'))
    return env.fault(at, 'type.found.req/reference', type).type;
  env.requires('primitivePatterns', at);
  return env.faulty(at).type;
}

function typeRecordPattern(
  env: Env,
  node: RecordPattern,
  matched: TypeMirror,
  bindings: LocalVariable[],
): TypeMirror {
  let type = resolveType(env.scope, node.type);
  if (type.kind !== 'ERROR' && (type.kind !== 'DECLARED' || type.asElement().kind !== 'RECORD'))
    type = env.fault(node.at, 'deconstruction.pattern.only.records', type).type;
  if (type.kind === 'DECLARED' && type.isRaw)
    type =
      inferPatternType(type.asElement(), matched) ??
      env.fault(node.at, 'pattern.type.cannot.infer', type, matched).type;

  const site = capture(type);
  const declared = type.kind === 'DECLARED' ? type.asElement().getRecordComponents() : [];
  const components = declared.map((component) => upwardProjection(memberType(site, component)));
  env.facts.components.set(node, components);
  if (type.kind === 'DECLARED' && components.length !== node.components.length)
    type = env.fault(
      node.at,
      'incorrect.number.of.nested.patterns',
      type,
      components.length,
      node.components.length,
    ).type;
  for (const [i, nested] of node.components.entries()) {
    const component = type.kind === 'ERROR' ? type : components[i]!;
    checkApplicable(env, nested.at, component, typePattern(env, nested, component, bindings));
  }
  return type;
}
