import type { ErrorDetails, ErrorKey } from '../messages/keys.js';
import { error } from '../messages/message.js';
import { AnnotationValue, ERRONEOUS, type ValueContent } from '../model/annotation/annotation-value.js';
import { constantKindOf, type ConstantKind } from '../model/constant.js';
import type { ArrayType } from '../model/type/array-type.js';
import { errorTypeIn, type TypeMirror } from '../model/type/type-mirror.js';
import type { Expression } from '../syntax/tree.js';
import { isAssignable } from '../types/assignment.js';
import { bindAnnotation } from './annotations.js';
import { assignConstant, publicValue } from './constants/conversions.js';
import { evaluate, hasUnfitOperand, type Evaluated } from './constants/evaluate.js';
import type { Scope } from './scope/scope.js';
import { nameAt } from './unit.js';

/** No shorter string takes more than the 65,535 bytes that a class file allows. */
const LONG_STRING = 65_535 / 3;

/** Binds the value of an annotation element of some type (JLS 9.7.1). */
export function bindValue(scope: Scope, value: Expression, type: TypeMirror): AnnotationValue {
  return new AnnotationValue(
    scope.unit.program,
    contentOf(scope, value, type),
    scope.unit.site(placeOfValue(value)),
  );
}

/** javac's parser joins a sum of string literals into one literal, which stands where the first did. */
export function placeOfValue(value: Expression): number {
  if (value.kind !== 'binary') return value.at;
  const operands = [value.first, ...value.rest.map(({ operand }) => operand)];
  return operands.every((one) => one.kind === 'literal' && one.type === 'String') ? value.first.at : value.at;
}

function contentOf(scope: Scope, value: Expression, type: TypeMirror): ValueContent {
  const fail = <Key extends ErrorKey>(key: Key, ...details: ErrorDetails<Key>): ValueContent => {
    if (type.kind !== 'ERROR') scope.report({ at: value.at, message: error(key, ...details) });
    return ERRONEOUS;
  };
  if (value.kind === 'newArray') {
    const { at } = value.type.kind === 'array' ? value.type.component : value;
    if (type.kind !== 'ERROR') scope.report({ at, message: error('new.not.allowed.in.annotation') });
    return ERRONEOUS;
  }
  if (type.kind === 'ARRAY') return arrayContent(scope, value, type);
  if (value.kind === 'arrayInitializer') return fail('annotation.value.not.allowable.type/array', type);

  const declared = type.kind === 'DECLARED' ? type.asElement() : null;
  if (value.kind === 'annotation') {
    const mirror = bindAnnotation(scope, value);
    if (declared?.kind !== 'ANNOTATION_TYPE') return fail('annotation.not.valid.for.type', type);
    const given = mirror.getAnnotationType();
    if (given.kind === 'ERROR' || given.asElement() === declared)
      return { kind: 'ANNOTATION', value: mirror };
    scope.report({ at: nameAt(value.name), message: error('prob.found.req/constant', given, type) });
    return ERRONEOUS;
  }
  if (declared?.kind === 'ANNOTATION_TYPE') return fail('annotation.value.must.be.annotation', type);

  const constantKind = constantKindOf(type);
  const isClass = declared?.getQualifiedName() === 'java.lang.Class';
  if (!constantKind && !isClass && declared?.kind !== 'ENUM')
    return fail('annotation.value.not.allowable.type', type);
  if (value.kind !== 'literal' && hasUnfitOperand(value))
    return fail('expression.not.allowable.as.annotation.value');
  const evaluated = evaluate(scope, value);
  if (evaluated.literalOf && errorTypeIn(evaluated.literalOf))
    return { kind: 'TYPE', value: evaluated.literalOf };
  if (evaluated.type?.kind === 'ERROR') return ERRONEOUS;
  if (!fits(evaluated, type, constantKind)) return fail('prob.found.req/constant', evaluated.type!, type);

  if (constantKind) {
    const constant = evaluated.constant && assignConstant(evaluated.constant, constantKind);
    if (typeof constant?.value === 'string' && constant.value.length > LONG_STRING)
      scope.unit.bindings().hasLongValue = true;
    if (constant) return { kind: constantKind, value: publicValue(constant) };
    return fail('attribute.value.must.be.constant');
  }
  if (isClass)
    return evaluated.literalOf
      ? { kind: 'TYPE', value: evaluated.literalOf }
      : fail('annotation.value.must.be.class.literal');
  const { variable } = evaluated;
  return variable?.kind === 'ENUM_CONSTANT'
    ? { kind: 'ENUM_CONSTANT', value: variable }
    : fail('enum.annotation.must.be.enum.constant', type);
}

/** Whether an expression can be assigned to a type, as far as its own type is known (JLS 5.2). */
export function fits(
  { type, constant }: Evaluated,
  target: TypeMirror,
  targetKind: ConstantKind | null,
): boolean {
  return (
    !type ||
    type.identity === target.identity ||
    isAssignable(type, target) ||
    !!(constant && targetKind && assignConstant(constant, targetKind))
  );
}

function arrayContent(scope: Scope, value: Expression, type: ArrayType): ValueContent {
  const items = value.kind === 'arrayInitializer' ? value.elements : [value];
  return { kind: 'ARRAY', value: items.map((item) => bindValue(scope, item, type.getComponentType())) };
}
