import { fromPublicValue } from '../../binder/constants/conversions.js';
import { findField } from '../../binder/scope/member-lookup.js';
import { objectionTo } from '../../binder/scope/names.js';
import { findVariable } from '../../binder/scope/scope.js';
import { checkUse } from '../../checks/warnings.js';
import { whyNotInherited } from '../../elements/inheritance.js';
import { constantKindOf } from '../../model/constant.js';
import { givenAccess } from '../../lombok/modifiers.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { FieldAccess, NamePart } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import { capture } from '../../types/capture.js';
import { memberType } from '../../types/member-type.js';
import {
  checkImpliedMember,
  isAccessible,
  isNameless,
  isSelectable,
  refuseAccess,
  type Receiver,
} from '../access.js';
import type { Env } from '../env.js';
import { LocalVariable } from '../facts.js';
import { Value } from '../operands/value.js';
import { memberHint } from '../suggestions.js';
import { boundOf, classTypesOf, isReference } from '../type-queries.js';
import { lintSelection } from '../warnings/names.js';

/** The variable that a simple name means, or null if there is none (JLS 6.5.6.1). */
export function simpleVariable(env: Env, part: NamePart, isAssigned = false): Value | null {
  const found = findVariable(env.scope, part.name);
  if (!found) return null;
  const { element } = found;
  if (element.kind === 'LOCAL') {
    const local = element as LocalVariable;
    if (found.isFromStaticContext) return env.fault(part.at, 'non-static.cant.be.ref', part.name);
    if (local.type.kind === 'NONE') return env.fault(local.at, 'cant.infer.local.var.type/self', part.name);
    env.facts.variables.set(part, local);
    return named(new Value(part.at, capture(local.type), local.constant), local, local.type);
  }
  const objection = objectionTo({ ...found, element, isEarly: false }, part);
  if (objection) {
    env.scope.report(objection);
    return env.faulty(part.at);
  }
  if (found.isEarly && !element.has(Flag.STATIC) && !(isAssigned && mayAssignEarly(env, element)))
    return env.fault(part.at, 'cant.ref.before.ctor.called', part.name);
  if (!isAssigned) checkOrder(env, part.at, element);
  env.facts.variables.set(part, element);
  const site = found.memberOf ?? (element.getEnclosingElement() as TypeElement);
  const receiver = { kind: 'value', type: site.asType() } as const;
  const isHiddenByLombok = givenAccess(element) === Flag.PRIVATE && !isAccessible(env, element, receiver);
  if (whyNotInherited(element, site) === 'package-access' || isHiddenByLombok)
    return refuseAccess(env, part.at, element, receiver);
  return fieldValue(env, part.at, site.asType(), element, true);
}

/** Whether the prologue of a constructor may assign a field (JLS 6.5.6.1). */
export function mayAssignEarly(env: Env, field: VariableElement): boolean {
  const isOwn = field.getEnclosingElement() === env.owner;
  return isOwn && !env.lambdaResults && env.universe.level.allows('flexibleConstructors');
}

/** A field of a receiver (JLS 15.11). */
export function selectField(
  env: Env,
  receiver: Receiver,
  node: NamePart | FieldAccess,
  isAssigned = false,
): Value {
  const at = 'dotAt' in node ? node.dotAt : node.at;
  const bound = boundOf(receiver.type);
  if (bound.kind === 'ERROR') return env.faulty(at);
  if (!isReference(bound) || bound.kind === 'NULL') return env.fault(at, 'cant.deref', bound);
  if (bound.kind === 'ARRAY' && node.name === 'length') {
    checkImpliedMember(env, at, 'length', bound);
    return new Value(at, env.universe.primitive('INT'));
  }
  const all = classTypesOf(bound).flatMap((site) => {
    const found = findField(env.scope, site.asElement(), node.name);
    return found ? [{ site, found }] : [];
  });
  // An intersection inherits the fields of its parts as a class would (JLS 4.9).
  const inherited = all.filter(({ found }) => !found.isInaccessible && !found.element.has(Flag.PRIVATE));
  const first = inherited[0] ?? all[0];
  if (first) {
    const { site, found } = first;
    const field = found.element;
    const rival = found.rival ?? inherited.find((other) => other.found.element !== field)?.found.element;
    if (rival) return env.fault(at, 'ref.ambiguous/field', node.name, field.reference, rival.reference);
    if (
      (found.isInaccessible && !givenAccess(field)) ||
      !isAccessible(env, field, receiver) ||
      !isSelectable(field, receiver)
    )
      return refuseAccess(env, at, field, receiver);
    if (receiver.kind === 'type' && !field.has(Flag.STATIC))
      return env.fault(at, 'non-static.cant.be.ref', node.name);
    // In an enum, javac holds even a qualified name to the order of the declarations.
    const isOrdered = env.owner.kind === 'ENUM' && field.has(Flag.STATIC) && !isAssigned;
    if (isOrdered && field.getConstantValue() === null) checkOrder(env, at, field);
    env.facts.variables.set(node, field);
    lintSelection(env, at, receiver, field);
    return fieldValue(env, at, capture(site), field, receiver.kind === 'type');
  }
  const hint = (): string => memberHint(bound, node.name, 'variable');

  return env.fault(
    at,
    'target' in node && isNameless(node.target, bound) ? 'cant.resolve/field' : 'cant.resolve.location/field',
    node.name,
    receiver.type,
    hint,
  );
}

function fieldValue(
  env: Env,
  at: number,
  site: TypeMirror,
  field: VariableElement,
  mayBeConstant: boolean,
): Value {
  checkUse(env.scope.unit, at, field);
  const type = memberType(site, field);
  const kind = field.has(Flag.FINAL) ? constantKindOf(type) : null;
  const value = kind && field.getConstantValue();
  if (value === null && isUsedTooEarlyByEnum(env, field))
    return env.fault(at, 'illegal.enum.static.ref', field);
  const constant = mayBeConstant && value !== null ? fromPublicValue(value, kind!) : null;
  const result = named(new Value(at, capture(type), constant), field, type);
  result.site = site;
  return result;
}

function named(value: Value, variable: Value['variable'], declaredType: TypeMirror): Value {
  value.variable = variable;
  value.declaredType = declaredType;
  return value;
}

/** JLS 8.3.3 */
function checkOrder(env: Env, at: number, field: VariableElement): void {
  const { element, isStatic } = env.frame;
  const isInitializer = element?.kind !== 'METHOD' && element?.kind !== 'CONSTRUCTOR';
  if (!isInitializer || field.getEnclosingElement() !== env.owner || field.has(Flag.STATIC) !== isStatic)
    return;
  if (field === element) env.fault(at, 'illegal.self.ref', field);
  else if (field.info.site!.at > at) env.fault(at, 'illegal.forward.ref', field);
}

/** An enum's constants are made before its other static fields have their values (JLS 8.9.2). */
function isUsedTooEarlyByEnum({ frame, owner }: Env, field: VariableElement): boolean {
  const home = field.getEnclosingElement();
  if (home.kind !== 'ENUM' || !field.has(Flag.STATIC)) return false;
  return !frame.isStatic && frame.element?.kind !== 'METHOD' && isSubclass(owner, home);
}
