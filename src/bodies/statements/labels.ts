import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { CaseLabel, Expression, Pattern, Switch, SwitchCase } from '../../syntax/tree.js';
import { isPrimitiveSubtype } from '../../types/relation.js';
import { isAssignableValue } from '../conversions.js';
import type { Env } from '../env.js';
import { checkApplicable, typePattern } from '../expressions/patterns.js';
import type { LocalVariable } from '../facts.js';
import { memberHint } from '../suggestions.js';
import { boundOf, boxed, isClass, primitiveKindOf, withoutCapture } from '../type-queries.js';

/** The type that a switch selects by; an error type if it cannot (JLS 14.11). */
export function typeSelector(env: Env, { selector }: Switch): TypeMirror {
  const type = withoutCapture(env.nonVoid(selector).type);
  env.facts.types.set(selector, type);
  if (type.kind === 'ERROR' || hasConstants(type)) return type;
  if (!type.isPrimitive())
    return env.requires('patternSwitch', selector.at) ? type : env.faulty(selector.at).type;
  if (!env.universe.level.has('previewsPrimitivePatterns'))
    return env.fault(selector.at, 'selector.type.not.allowed', type).type;
  env.requires('primitivePatterns', selector.at);
  return env.faulty(selector.at).type;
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
  if (!labels.some(isPattern)) env.fault(guard.at, 'guard.not.allowed');
  const test = env.withLocals(bindings).condition(guard);
  if (test.constant?.value === false) env.fault(guard.at, 'guard.has.constant.expression.false');
  return [...bindings, ...test.whenTrue];
}

function isPattern(label: CaseLabel): label is Pattern {
  return label.kind === 'typePattern' || label.kind === 'recordPattern' || label.kind === 'anyPattern';
}

function typePatternLabel(env: Env, label: Pattern, selector: TypeMirror, bindings: LocalVariable[]): void {
  const type = typePattern(env, label, selector, bindings);
  if (selector.kind === 'ERROR') return;
  if (type.isPrimitive()) env.requires('primitivePatterns', label.at);
  else if (selector.isPrimitive()) env.fault(label.at, 'selector.type.not.allowed', selector);
  else checkApplicable(env, label.at, selector, type);
}

function typeConstantLabel(env: Env, label: Expression, selector: TypeMirror): void {
  if (label.kind === 'literal' && label.type === 'null') return void env.assign(env.operand(label), selector);
  const enumeration = enumOf(selector);
  if (enumeration) return typeEnumLabel(env, label, selector, enumeration);
  const value = env.nonVoid(label);
  const { at } = label;
  const isEnumConstant = label.kind === 'name' && value.variable?.kind === 'ENUM_CONSTANT';
  const unboxed = hasConstants(selector) && primitiveKindOf(selector);
  if (value.isFaulty || !env.assign(value, unboxed ? env.universe.primitive(unboxed) : boundOf(selector)))
    return;
  if (isEnumConstant) env.requires('qualifiedEnumLabels', at);
  else if (!value.constant) {
    const isString = isClass(boundOf(selector), 'java.lang.String');
    env.fault(at, isString ? 'string.const.req' : unboxed ? 'const.expr.req' : 'pattern.or.enum.req');
  } else if (!hasConstants(selector) || !isAssignableValue(value.type, boundOf(selector), value.constant))
    env.fault(at, 'constant.label.not.compatible', boxed(value.type), selector);
}

function typeEnumLabel(env: Env, label: Expression, selector: TypeMirror, enumeration: TypeElement): void {
  const simple = label.kind === 'name' && label.name.length === 1 ? label.name[0]! : null;
  const constant = simple && enumeration.field(simple.name);
  if (constant?.kind === 'ENUM_CONSTANT') return void env.facts.variables.set(simple!, constant);
  const hint = (): string => (simple ? memberHint(selector, simple.name, 'variable') : '');
  if (simple || !env.universe.level.allows('qualifiedEnumLabels'))
    return void env.fault(label.at, 'enum.label.must.be.unqualified.enum', enumeration, hint);
  const value = env.value(label);
  if (value.isFaulty || !env.assign(value, enumeration.asType())) return;
  if (value.variable?.kind !== 'ENUM_CONSTANT')
    env.fault(label.at, 'enum.label.must.be.unqualified.enum', enumeration, hint);
}

function enumOf(selector: TypeMirror): TypeElement | null {
  const bound = boundOf(selector);
  return bound.kind === 'DECLARED' && bound.asElement().kind === 'ENUM' ? bound.asElement() : null;
}

/** Whether a type is one that Java could switch on before it had patterns. */
function hasConstants(type: TypeMirror): boolean {
  const kind = primitiveKindOf(type);
  return kind
    ? isPrimitiveSubtype(kind, 'INT')
    : enumOf(type) !== null || isClass(boundOf(type), 'java.lang.String');
}
