import { error } from '../../messages/message.js';
import { constantKindOf, type ConstantKind } from '../../model/constant.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { classType } from '../../model/type/declared-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { LIMITS } from '../../source/limits.js';
import { foldChain, operandsOfChain } from '../../syntax/chains.js';
import type {
  BinaryChain,
  Conditional,
  DottedName,
  Expression,
  Literal,
  TypeNode,
  UnaryOperator,
} from '../../syntax/tree.js';
import { boxedClass } from '../../types/boxing.js';
import { erasure } from '../../types/erasure.js';
import type { Fault } from '../log.js';
import { resolveType } from '../resolve-type.js';
import type { Scope } from '../scope/scope.js';
import { resolveVariableName } from '../scope/variables.js';
import { castConstant, fromPublicValue, type Constant } from './conversions.js';
import { applyBinary, applyUnary, binaryKind, branchesKind, unaryKind } from './operators.js';

/** What is known about an expression. */
export interface Evaluated {
  /** Null if it takes type-checking to tell; an error type if a fault in it has been reported. */
  readonly type: TypeMirror | null;
  readonly constant?: Constant | null;
  /** The field that it names. */
  readonly variable?: VariableElement;
  /** The type of which it is the class literal. */
  readonly literalOf?: TypeMirror;
}

const UNKNOWN: Evaluated = { type: null };

/** Works out an expression, as far as it is a constant (JLS 15.29), a field's name or a class literal. */
export function evaluate(scope: Scope, expression: Expression): Evaluated {
  switch (expression.kind) {
    case 'literal':
      return expression.type === 'null'
        ? { type: scope.unit.program.nullType }
        : known(scope, literalConstant(expression));
    case 'name':
      return evaluateName(scope, expression.name);
    case 'parenthesized':
      return { ...evaluate(scope, expression.operand), literalOf: undefined };
    case 'unary':
      return evaluateUnary(scope, expression.operator, evaluate(scope, expression.operand), expression.at);
    case 'cast':
      return expression.additionalBounds.length > 0
        ? UNKNOWN
        : evaluateCast(scope, expression.type, expression.operand);
    case 'binary':
      return evaluateChain(scope, expression);
    case 'conditional':
      return evaluateConditional(scope, expression);
    case 'classLiteral':
      return evaluateClassLiteral(scope, expression.type, expression.at);
    default:
      return UNKNOWN;
  }
}

/** The literals, names and other leaves that an expression or annotation value is made of. */
export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'parenthesized':
    case 'unary':
    case 'cast':
      return operandsOf(expression.operand);
    case 'binary':
      return [expression.first, ...expression.rest.map(({ operand }) => operand)].flatMap(operandsOf);
    case 'conditional':
      return operandsOfChain(expression).flatMap(operandsOf);
    case 'arrayInitializer':
      return expression.elements.flatMap(operandsOf);
    case 'annotation':
      return expression.values.flatMap(({ value }) => operandsOf(value));
    default:
      return [expression];
  }
}

/** Whether an expression has an operand of a form that no constant, enum constant or class literal has. */
export function hasUnfitOperand(expression: Expression): boolean {
  return operandsOf(expression).some(
    ({ kind }) => kind !== 'literal' && kind !== 'name' && kind !== 'classLiteral',
  );
}

function literalConstant({ type, value }: Literal): Constant {
  const kind = type.toUpperCase() as ConstantKind;
  if (kind === 'STRING' || kind === 'CHAR') return fromPublicValue(value, kind);
  if (kind === 'BOOLEAN') return { kind, value: value === 'true' };
  return { kind, value: kind === 'LONG' ? BigInt(value) : Number(value) };
}

function evaluateName(scope: Scope, name: DottedName): Evaluated {
  const variable = resolveVariableName(scope, name);
  if (!variable) return UNKNOWN;
  if ('message' in variable) return faulty(scope, variable);
  if (variable.kind === 'LOCAL') return { type: variable.type, constant: variable.constant };
  scope.unit.bindings().variables.set(name, variable);
  const type = variable.asType();
  const [kind, value] = [constantKindOf(type), variable.getConstantValue()];
  return { type, variable, constant: kind && value !== null ? fromPublicValue(value, kind) : null };
}

function evaluateUnary(scope: Scope, operator: UnaryOperator, operand: Evaluated, at: number): Evaluated {
  const operandKind = kindOf(operand);
  if (!operandKind) return notConstant(operand);
  const kind = unaryKind(operator, operandKind);
  if (!kind)
    return faulty(scope, { at, message: error('operator.cant.be.applied', operator, operand.type!) });
  return {
    type: typeOfKind(scope, kind),
    constant: operand.constant && applyUnary(operator, operand.constant),
  };
}

function evaluateCast(scope: Scope, typeNode: TypeNode, expression: Expression): Evaluated {
  const type = resolveType(scope, typeNode);
  const operand = evaluate(scope, expression);
  const kind = constantKindOf(type);
  if (!kind || !operand.constant) return operand.type?.kind === 'ERROR' ? operand : { type };
  const constant = castConstant(operand.constant, kind);
  return constant
    ? { type, constant }
    : faulty(scope, { at: expression.at, message: error('prob.found.req/constant', operand.type!, type) });
}

function evaluateChain(scope: Scope, { first, rest, at }: BinaryChain): Evaluated {
  let left = evaluate(scope, first);
  for (const { operator, operand } of rest) {
    const right = evaluate(scope, operand);
    const [leftKind, rightKind] = [kindOf(left), kindOf(right)];
    if (!leftKind || !rightKind) {
      left = notConstant(left, right);
      continue;
    }
    const kind = binaryKind(operator, leftKind, rightKind);
    if (!kind)
      return faulty(scope, {
        at,
        message: error('operator.cant.be.applied.1', operator, left.type!, right.type!),
      });
    const constant =
      left.constant &&
      right.constant &&
      applyBinary(operator, left.constant, right.constant, kind, scope.unit.program.level);
    // Constants that double each other would soon outgrow any string.
    const isTooLong = typeof constant?.value === 'string' && constant.value.length > LIMITS.sourceLength;
    if (isTooLong) return faulty(scope, { at, message: error('limit.string/folded') });
    left = { type: typeOfKind(scope, kind), constant };
  }
  return left;
}

function evaluateConditional(scope: Scope, first: Conditional): Evaluated {
  return foldChain(
    first,
    ({ condition, whenTrue }) => [evaluate(scope, condition), evaluate(scope, whenTrue)] as const,
    ({ condition, whenFalse }, [test, yes], next: Evaluated | null) =>
      choose(scope, condition, test, yes, next ?? evaluate(scope, whenFalse)),
  );
}

function choose(
  scope: Scope,
  condition: Expression,
  test: Evaluated,
  yes: Evaluated,
  no: Evaluated,
): Evaluated {
  if (test.constant && test.constant.kind !== 'BOOLEAN') {
    return faulty(scope, {
      at: condition.at,
      message: error('prob.found.req/constant', test.type!, 'boolean'),
    });
  }
  if (!test.constant || !yes.constant || !no.constant) return notConstant(test, yes, no);
  const kind = branchesKind([yes.constant.kind, no.constant.kind], [yes.constant, no.constant]);
  return kind ? known(scope, castConstant(test.constant.value ? yes.constant : no.constant, kind)!) : UNKNOWN;
}

function evaluateClassLiteral(scope: Scope, node: TypeNode, at: number): Evaluated {
  const { program } = scope.unit;
  const written = resolveType(scope, node);
  let element = written;
  while (element.kind === 'ARRAY') element = element.getComponentType();
  if (element.kind === 'TYPEVAR')
    return faulty(scope, { at, message: error('type.var.cant.be.deref', element) });
  if (isAnnotated(node)) return faulty(scope, { at, message: error('no.annotations.on.dot.class') });
  const literalOf = erasure(written);
  const box = literalOf.isPrimitive()
    ? boxedClass(literalOf)
    : literalOf.kind === 'VOID'
      ? program.coreClass('Void')
      : null;
  return { type: classType(program.coreClass('Class'), [box?.asType() ?? literalOf], null), literalOf };
}

function isAnnotated(node: TypeNode): boolean {
  return node.kind === 'array' && (node.annotations.length > 0 || isAnnotated(node.component));
}

function kindOf({ type }: Evaluated): ConstantKind | null {
  return type && constantKindOf(type);
}

function known(scope: Scope, constant: Constant): Evaluated {
  return { type: typeOfKind(scope, constant.kind), constant };
}

function typeOfKind({ unit: { program } }: Scope, kind: ConstantKind): TypeMirror {
  return kind === 'STRING' ? program.coreClass('String').asType() : program.primitive(kind);
}

function notConstant(...operands: Evaluated[]): Evaluated {
  return { type: operands.find(({ type }) => type?.kind === 'ERROR')?.type ?? null };
}

function faulty(scope: Scope, fault: Fault): Evaluated {
  scope.report(fault);
  return { type: scope.unit.program.missingClass('<any>').asType() };
}
