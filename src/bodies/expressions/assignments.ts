import { findField } from '../../binder/scope/member-lookup.js';
import { enclosingClasses, findLocal } from '../../binder/scope/scope.js';
import { lombokAnnotation } from '../../lombok/annotations.js';
import { finalFieldBy } from '../../lombok/modifiers.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { Assignment, Expression, Increment } from '../../syntax/tree.js';
import { capture } from '../../types/capture.js';
import type { Env } from '../env.js';
import { checkErasedValue } from '../erased-types.js';
import type { LocalVariable } from '../facts.js';
import { Value } from '../operands/value.js';
import { primitiveKindOf } from '../type-queries.js';
import { lintAssigned } from '../warnings/conversions.js';
import { checkCast } from './casts.js';
import { typeName } from './names.js';
import { applyOperator } from './operators.js';
import { mayAssignEarly, selectField } from './variables.js';

/** JLS 15.26 */
export function typeAssignment(env: Env, { at, operator, variable, value }: Assignment): Value {
  const target = assignedVariable(env, variable, operator === null);
  const type = target.declaredType ?? target.type;
  if (operator === null) {
    const operand = env.operand(value);
    const stored = target.variable?.kind === 'FIELD' ? target.variable.asType() : type;
    if (env.assign(operand, type)) checkErasedValue(env, operand, stored);
  } else checkCast(env, value.at, applyOperator(env, at, operator, target, env.nonVoid(value)).type, type);
  return new Value(at, capture(type));
}

/** JLS 15.14.2 to 15.15.2 */
export function typeIncrement(env: Env, { at, operator, operand }: Increment): Value {
  const { type, isFaulty } = assignedVariable(env, operand, false);
  const kind = primitiveKindOf(type);
  if (!isFaulty && (!kind || kind === 'BOOLEAN'))
    return env.fault(at, 'operator.cant.be.applied', operator, type);
  return new Value(at, type);
}

/** An expression without the parentheses around it. */
function withoutParentheses(node: Expression): Expression {
  while (node.kind === 'parenthesized') node = node.operand;
  return node;
}

function assignedVariable(env: Env, written: Expression, isSimple: boolean): Value {
  const node = withoutParentheses(written);
  if (node.kind === 'this') return env.fault(node.at, 'cant.assign.val.to.this');
  if (node.kind === 'classLiteral') return env.fault(node.at, 'cant.assign.val.to.final.var', 'class');
  const receiver = node.kind === 'fieldAccess' ? withoutParentheses(node.target) : null;
  const isOwn =
    node.kind === 'name' ? node.name.length === 1 : receiver?.kind === 'this' && !receiver.qualifier;
  const isOwnQualified =
    receiver?.kind === 'this' && receiver.qualifier?.at(-1)!.name === env.owner.getSimpleName();
  const isEarly = isSimple && (isOwn || isOwnQualified) && enclosingClasses(env.scope)[0]!.isEarly;

  let target: Value;
  const early = isEarly && node.kind === 'fieldAccess' && findField(env.scope, env.owner, node.name);
  if (early && mayAssignEarly(env, early.element))
    target = selectField(env, { kind: 'value', type: env.owner.asType() }, node);
  else target = node.kind === 'name' ? typeName(env, node.name, isSimple) : env.value(node);

  env.facts.operands.set(node, target);
  const { variable } = target;
  if (target.isFaulty) return target;
  lintAssigned(env, target);
  if (!target.declaredType) {
    const isLength = node.kind === 'name' || node.kind === 'fieldAccess';
    return isLength
      ? env.fault(node.at, 'cant.assign.val.to.final.var', 'length')
      : env.fault(node.at, 'unexpected.type/variable');
  }
  const finalBy = variable?.kind === 'FIELD' && finalFieldBy(variable);
  if (variable?.kind === 'LOCAL') checkLocal(env, node.at, variable);
  else if (variable?.has(Flag.FINAL) && !(isOwn && isBlankHere(env, variable)))
    env.fault(node.at, 'cant.assign.val.to.final.var', variable);
  else if (finalBy && !(isOwn && (isBlankHere(env, variable) || isSetByConstructor(env, variable))))
    env.fault(node.at, 'cant.assign.val.to.final.var/lombok', variable, finalBy.name);
  else if (
    isEarly &&
    variable?.getEnclosingElement() === env.owner &&
    !variable.has(Flag.STATIC) &&
    hasInitializer(env, variable)
  )
    env.fault(node.at, 'cant.assign.initialized.before.ctor.called', variable);
  return target;
}

/** The other final variables are left to the analysis of flow. */
function checkLocal(env: Env, at: number, local: LocalVariable): void {
  if (!local.isFinal) return;
  if (local.role === 'resource') env.fault(at, 'try.resource.may.not.be.assigned', local.name);
  else if (local.role === 'binding' || local.hasInitializer || findLocal(env.scope, local.name) !== local)
    env.fault(at, 'cant.assign.val.to.final.var', local.name);
}

/** Whether a final field is one that the code at hand may initialize (JLS 8.3.1.2). */
function isBlankHere(env: Env, field: VariableElement): boolean {
  const { element, isStatic, tree } = env.frame;
  if (field.getEnclosingElement() !== env.owner || field.has(Flag.STATIC) !== isStatic) return false;
  return element?.kind !== 'METHOD' && tree?.kind !== 'compactConstructor' && !hasInitializer(env, field);
}

/** Lombok moves the initializer of a `@Builder.Default` away, so that a constructor may assign the field. */
function isSetByConstructor({ frame }: Env, field: VariableElement): boolean {
  return frame.element?.kind === 'CONSTRUCTOR' && !!lombokAnnotation(field, 'Default');
}

function hasInitializer({ frame }: Env, field: VariableElement): boolean {
  const name = field.getSimpleName();
  return frame.source.tree.members.some(
    (one) => (one.kind === 'enumConstant' || (one.kind === 'field' && one.initializer)) && one.name === name,
  );
}
