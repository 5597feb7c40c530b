import { annotateLocal } from '../../binder/code.js';
import { assignConstant } from '../../binder/constants/conversions.js';
import { resolveType } from '../../binder/resolve-type.js';
import { findLocal } from '../../binder/scope/scope.js';
import { constantKindOf } from '../../model/constant.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Variable } from '../../syntax/tree.js';
import { upwardProjection } from '../../types/projection.js';
import type { Env } from '../env.js';
import { checkErasedValue } from '../erased-types.js';
import { initialize } from '../expressions/arrays.js';
import { LocalVariable, type VariableRole } from '../facts.js';
import type { Operand } from '../operands/operand.js';
import type { Value } from '../operands/value.js';
import { warnOfInferredType } from '../warnings/names.js';

const PARAMETER_ROLES = new Set<VariableRole>(['lambda-parameter', 'catch', 'multi-catch']);

/** A variable, and the place from which on it is in scope. */
export interface Declared {
  readonly local: LocalVariable;
  readonly env: Env;
}

/** The type that a variable is declared with. */
export function writtenType(env: Env, node: Variable): TypeMirror {
  const type = resolveType(env.scope, node.type!, node.annotations);
  return type.kind === 'VOID' ? env.fault(node.type!.at, 'void.not.allowed.here').type : type;
}

/** Brings a variable into scope (JLS 6.4). */
export function declareVariable(env: Env, node: Variable, type: TypeMirror, role: VariableRole): Declared {
  const { name, at, modifiers } = node;
  if (name && findLocal(env.scope, name))
    env.fault(
      at,
      env.frame.tree?.kind === 'initializer' ? 'already.defined.in.clinit' : 'already.defined',
      name,
    );
  const stray = modifiers.find((modifier) => modifier !== 'final');
  if (stray) env.fault(at, 'mod.not.allowed.here', stray);
  const isFinal = modifiers.includes('final') || role === 'resource' || role === 'multi-catch';
  const local = new LocalVariable(name, at, type, role, isFinal, node.initializer !== null);
  env.facts.variables.set(node, local);
  const inside = env.withLocals([local]);
  // As in javac, an annotation may name the constant that it is on.
  annotateLocal(inside.scope, node, PARAMETER_ROLES.has(role) ? 'PARAMETER' : 'LOCAL_VARIABLE');
  if (!node.type) warnOfInferredType(env, node, type, role);
  return { local, env: inside };
}

/** A local variable or a resource, with its initializer (JLS 14.4). */
export function declareLocal(outer: Env, node: Variable, role: 'local' | 'resource'): Declared {
  const declared = declareVariable(
    outer,
    node,
    node.type ? writtenType(outer, node) : outer.universe.noType,
    role,
  );
  const { local, env } = declared;
  let value: Operand | null = null;
  if (!node.type) {
    value = inferredValue(env, node);
    local.type = upwardProjection(value.type);
    if (node.initializer && !value.isFaulty)
      checkErasedValue(env, env.facts.operands.get(node.initializer)!, local.type);
  } else if (node.initializer) value = initialize(env, node.initializer, local.type);
  const kind = local.isFinal && constantKindOf(local.type);
  if (kind && value?.kind === 'value' && value.constant)
    local.constant = assignConstant(value.constant, kind);
  return declared;
}

function needsTarget(operand: Operand): boolean {
  return operand.kind === 'branches'
    ? operand.branches.some(needsTarget)
    : operand.kind === 'lambda' || operand.kind === 'reference';
}

/** JLS 14.4.1 */
function inferredValue(env: Env, { at, name, initializer }: Variable): Value {
  const refuse = (reason: string): Value => env.fault(at, 'cant.infer.local.var.type', name, reason);
  if (!initializer) return refuse('it has no initializer');
  if (initializer.kind === 'arrayInitializer')
    return refuse('an initializer in braces needs a declared type');
  const operand = env.operand(initializer);
  if (needsTarget(operand)) return refuse('a lambda or method reference needs a declared type');
  const value = operand.settle();
  if (value.type.kind === 'NULL') return refuse('its initializer is null');
  return value.type.kind === 'VOID' ? refuse('its initializer has no value') : value;
}
