import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { CaseLabel, Pattern, SwitchCase, SwitchExpression, SwitchStatement } from '../../syntax/tree.js';
import { boxedClass } from '../../types/boxing.js';
import { erasure } from '../../types/erasure.js';
import { isPrimitiveSubtype, isSubtype } from '../../types/relation.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import type { Facts } from '../facts.js';
import { truthOf, unwrapped } from '../flow/nodes.js';
import { isClass, primitiveKindOf } from '../type-queries.js';

/** A switch statement or expression. */
export type SwitchNode = SwitchStatement | SwitchExpression;

/** Whether a label is a pattern. */
export function isPattern(label: CaseLabel): label is Pattern {
  return label.kind === 'typePattern' || label.kind === 'recordPattern' || label.kind === 'anyPattern';
}

/** Whether a label is `null`. */
export function isNull(label: CaseLabel): boolean {
  if (label.kind === 'default' || isPattern(label)) return false;
  const inner = unwrapped(label);
  return inner.kind === 'literal' && inner.type === 'null';
}

/** The enum constant that a label names, if any. */
export function enumConstantOf(label: CaseLabel, facts: Facts): VariableElement | null {
  const inner = label.kind === 'parenthesized' ? unwrapped(label) : label;
  const variable = inner.kind === 'name' ? facts.variables.get(inner.name.at(-1)!) : undefined;
  return variable?.kind === 'ENUM_CONSTANT' ? variable : null;
}

/** Whether a switch has a `default`. */
export function hasDefault({ cases }: SwitchNode): boolean {
  return cases.some(({ labels }) => labels.some((label) => label.kind === 'default'));
}

/** Whether a case has no guard, or one that is the constant `true` (JLS 14.11.1). */
export function isUnguarded({ guard }: SwitchCase, facts: Facts): boolean {
  return !guard || truthOf(guard, facts) === true;
}

/** Whether a switch is an expression or an enhanced statement (JLS 14.11.2). */
export function mustBeExhaustive(node: SwitchNode, facts: Facts): boolean {
  if (node.kind === 'switchExpression') return true;
  if (node.cases.some(({ labels }) => labels.some((label) => isPattern(label) || isNull(label)))) return true;
  const selector = facts.types.get(node.selector);
  return !!selector && selector.kind !== 'ERROR' && !hasConstants(selector);
}

/** Whether a type is one that Java could switch on before it had patterns. */
export function hasConstants(type: TypeMirror): boolean {
  const kind = primitiveKindOf(type);
  if (kind) return isPrimitiveSubtype(kind, 'INT');
  return isClass(type, 'java.lang.String') || (type.kind === 'DECLARED' && type.asElement().kind === 'ENUM');
}

/** Whether a type pattern of one type matches every value of another (JLS 14.30.3). */
export function matchesAll(pattern: TypeMirror, type: TypeMirror): boolean {
  if (type.kind === 'TYPEVAR') return matchesAll(pattern, type.getUpperBound());
  if (type.kind === 'INTERSECTION') return type.getBounds().some((bound) => matchesAll(pattern, bound));
  const value = type.isPrimitive() && !pattern.isPrimitive() ? boxedClass(type).asType() : type;
  return isSubtype(erasure(value), erasure(pattern));
}
