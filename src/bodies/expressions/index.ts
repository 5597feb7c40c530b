import type { Constant } from '../../binder/constants/conversions.js';
import { evaluate } from '../../binder/constants/evaluate.js';
import type { ArrayAccess, Expression, FieldAccess, MethodCall, Parenthesized } from '../../syntax/tree.js';
import { typeCreation } from '../calls/creation.js';
import { typeCall } from '../calls/methods.js';
import { typeReference } from '../calls/references.js';
import { refuseConstructorCall } from '../declarations/constructors.js';
import type { Env } from '../env.js';
import { LambdaOperand } from '../operands/lambda.js';
import type { Operand } from '../operands/operand.js';
import { Value } from '../operands/value.js';
import { typeSwitchExpression } from '../statements/switches.js';
import { typeArrayAccess, typeNewArray } from './arrays.js';
import { typeAssignment, typeIncrement } from './assignments.js';
import { typeCast } from './casts.js';
import { typeConditional } from './conditionals.js';
import { typeSuper, typeThis } from './instances.js';
import { typeName, typeReceiver } from './names.js';
import { typeBinary, typeUnary } from './operators.js';
import { typeInstanceOf } from './patterns.js';
import { selectField } from './variables.js';

/** Shorter strings overflow a class file only where a long text joins them. */
const LONG_STRING = 1_000;

/** An expression that goes on from the one on its left. */
type Link = MethodCall | FieldAccess | ArrayAccess;

/** Types an expression as far as that can be done without its target. */
export function typeExpression(env: Env, node: Expression): Operand {
  const operand = operandOf(env, node);
  env.facts.operands.set(node, operand);
  if (operand.kind === 'value' && operand.constant) {
    env.facts.constants.set(node, operand.constant);
    checkLength(env, node, operand.constant);
  }
  return operand;
}

/** JVMS 4.4.7. The value of a constant field is checked with its declaration. */
function checkLength(env: Env, { kind, at }: Expression, { value }: Constant): void {
  if (typeof value === 'string' && value.length > LONG_STRING) env.facts.mayOutgrowItsText = true;
  if (typeof value !== 'string' || value.length < 65_535 || (kind !== 'literal' && kind !== 'binary')) return;
  const { element } = env.frame;
  if (element?.kind !== 'FIELD' || element.getConstantValue() === null) env.fault(at, 'limit.string');
}

function operandOf(env: Env, node: Expression): Operand {
  switch (node.kind) {
    case 'name':
      return typeName(env, node.name);
    case 'literal':
    case 'classLiteral': {
      const { type, constant } = evaluate(env.scope, node);
      return new Value(node.at, type!, constant);
    }
    case 'call':
    case 'fieldAccess':
    case 'arrayAccess':
      return typeChain(env, node);
    case 'this':
      return typeThis(env, node);
    case 'super':
      return new Value(node.at, typeSuper(env, node));
    case 'parenthesized':
      return typeParenthesized(env, node);
    case 'binary':
      return typeBinary(env, node);
    case 'unary':
      return typeUnary(env, node);
    case 'increment':
      return typeIncrement(env, node);
    case 'assignment':
      return typeAssignment(env, node);
    case 'conditional':
      return typeConditional(env, node);
    case 'cast':
      return typeCast(env, node);
    case 'instanceof':
      return typeInstanceOf(env, node);
    case 'newObject':
      return typeCreation(env, node);
    case 'newArray':
      return typeNewArray(env, node);
    case 'lambda':
      return new LambdaOperand(env, node);
    case 'methodReference':
      return typeReference(env, node);
    case 'switchExpression':
      return typeSwitchExpression(env, node);
    case 'constructorCall':
      return refuseConstructorCall(env, node);
    default:
      throw new Error(`expect-java: code cannot hold a node of kind ${node.kind}`);
  }
}

function typeParenthesized(env: Env, node: Parenthesized): Operand {
  const inner = env.operand(node.operand);
  if (inner.kind !== 'value') return inner;
  const value = new Value(node.operand.at, inner.type, inner.constant);
  [value.whenTrue, value.whenFalse] = [inner.whenTrue, inner.whenFalse];
  return value;
}

/** A chain of calls may be thousands long, so it is typed from its left end in a loop. */
function typeChain(env: Env, last: Link): Operand {
  const links = [last];
  for (let { target } = last; target && isLink(target); { target } = target) links.push(target);
  let left: Value | null = null;
  for (const link of links.slice(1).reverse())
    env.facts.operands.set(link, (left = typeLink(env, link, left).settle()));
  return typeLink(env, last, left);
}

function typeLink(env: Env, node: Link, left: Value | null): Operand {
  if (node.kind === 'arrayAccess') return typeArrayAccess(env, node, left ?? env.value(node.target));
  const receiver = left
    ? ({ kind: 'value', type: left.type } as const)
    : node.target && typeReceiver(env, node.target);
  if (node.kind === 'call') return typeCall(env, node, receiver);
  // `Interface.super` selects only methods (JLS 15.11.2).
  const named =
    receiver!.kind === 'super' && receiver!.type.kind === 'DECLARED' && receiver!.type.asElement();
  return named && named.isInterface
    ? env.fault(node.target.at, 'not.encl.class', named)
    : selectField(env, receiver!, node);
}

function isLink(node: Expression): node is Link {
  return node.kind === 'call' || node.kind === 'fieldAccess' || node.kind === 'arrayAccess';
}
