import { findVariable } from '../../binder/scope/scope.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, Pattern, Switch, SwitchCase } from '../../syntax/tree.js';
import { checkImpliedMember } from '../access.js';
import type { Env } from '../env.js';
import { namesType, typeReceiver } from '../expressions/names.js';
import { checkApplicable, typePattern } from '../expressions/patterns.js';
import type { LocalVariable } from '../facts.js';
import { tokenFrom, unwrapped } from '../flow/nodes.js';
import { Value } from '../operands/value.js';
import { enumConstantOf, hasConstants, isPattern } from '../patterns/switches.js';
import { memberHint } from '../suggestions.js';
import { boxed, isClass } from '../type-queries.js';

/** The type that a switch selects by (JLS 14.11). */
export function typeSelector(env: Env, { selector, at }: Switch): TypeMirror {
  const { type } = env.nonVoid(selector);
  env.facts.types.set(selector, type);
  if (enumOf(type)) checkImpliedMember(env, at, 'ordinal()', type);
  if (type.kind === 'ERROR' || hasConstants(type)) return type;
  const { level } = env.universe;
  const knowsPrimitives = level.has('previewsPrimitivePatterns') || level.allows('patternSwitch');
  env.requires(type.isPrimitive() && knowsPrimitives ? 'primitivePatterns' : 'patternSwitch', selector.at);
  return type;
}

/** Checks each label of a case and its guard (JLS 14.11.1), and gives the pattern variables that they bring. */
export function typeLabels(
  env: Env,
  { labels, guard }: SwitchCase,
  selector: TypeMirror,
): readonly LocalVariable[] {
  const bindings: LocalVariable[] = [];
  for (const label of labels) {
    if (isPattern(label)) typePatternLabel(env, label, selector, bindings);
    else if (label.kind !== 'default' && selector.kind !== 'ERROR') typeConstantLabel(env, label, selector);
  }
  if (!guard) return bindings;
  if (!labels.some(isPattern))
    env.fault(tokenFrom(env.scope.unit.file.content, labels.at(-1)!.end), 'guard.not.allowed');
  const test = env.withLocals(bindings).condition(guard);
  if (test.constant?.value === false) env.fault(guard.at, 'guard.has.constant.expression.false');
  return [...bindings, ...test.whenTrue];
}

function typePatternLabel(env: Env, label: Pattern, selector: TypeMirror, bindings: LocalVariable[]): void {
  const type = typePattern(env, label, selector, bindings);
  if (selector.kind !== 'ERROR' && type.isPrimitive()) env.requires('primitivePatterns', label.at);
  checkApplicable(env, label.at, selector, type);
}

function typeConstantLabel(env: Env, label: Expression, selector: TypeMirror): void {
  if (label.kind === 'literal' && label.type === 'null') {
    if (env.requires('caseNull', label.at)) env.assign(env.operand(label), selector);
    return;
  }
  const enumeration = enumOf(selector);
  if (enumeration) return typeEnumLabel(env, label, enumeration);
  const { at } = label;
  const { level } = env.universe;
  const value = labelValue(env, label, selector);
  if (!value) return;
  if (value.constant) {
    if (hasConstants(selector) || (selector.isPrimitive() && value.type.equals(selector))) return;
    if (level.has('previewsPrimitivePatterns') && value.type.isPrimitive() && !hasConstants(value.type))
      env.requires('primitivePatterns', at);
    else env.fault(at, 'constant.label.not.compatible', boxed(value.type), selector);
  } else if (level.allows('patternSwitch') && namesType(env, label))
    env.fault(at, 'pattern.expected', value.type);
  else if (isClass(selector, 'java.lang.String')) env.fault(at, 'string.const.req');
  else if (hasConstants(selector) || !level.allows('patternSwitch')) env.fault(at, 'const.expr.req');
  else if (!enumConstantOf(label, env.facts)) env.fault(at, 'pattern.or.enum.req');
}

function typeEnumLabel(env: Env, label: Expression, enumeration: TypeElement): void {
  const { level } = env.universe;
  const simple = label.kind === 'name' && label.name.length === 1 ? label.name[0]! : null;
  const constant = simple && enumeration.field(simple.name);
  if (constant?.kind === 'ENUM_CONSTANT') return void env.facts.variables.set(simple!, constant);
  const hint = (): string => (simple ? memberHint(enumeration.asType(), simple.name, 'variable') : '');
  // With no release, what javac 17 refuses keeps its code unless it is a qualified name.
  if (
    !level.allows('qualifiedEnumLabels') ||
    (level.isDefault && (simple || unwrapped(label).kind !== 'name'))
  )
    return void env.fault(label.at, 'enum.label.must.be.unqualified.enum', enumeration, hint);
  if (simple && !findVariable(env.scope, simple.name) && !namesType(env, label))
    return void env.fault(label.at, 'cant.resolve.location/name', 'enum constant', simple.name, hint);
  labelValue(env, label, enumeration.asType());
  if (!enumConstantOf(label, env.facts))
    env.fault(label.at, 'enum.label.must.be.enum.constant', enumeration, hint);
}

/** Null if the label does not fit the selector. As in javac, the name of a type counts as a value of that type. */
function labelValue(env: Env, label: Expression, selector: TypeMirror): Value | null {
  const value = namesType(env, label)
    ? new Value(label.at, typeReceiver(env, label).type)
    : env.nonVoid(label);
  return !value.isFaulty && env.assign(value, selector) ? value : null;
}

function enumOf(selector: TypeMirror): TypeElement | null {
  return selector.kind === 'DECLARED' && selector.asElement().kind === 'ENUM' ? selector.asElement() : null;
}
