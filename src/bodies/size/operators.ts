import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { BinaryChain, BinaryOperator, BinaryStep, Expression } from '../../syntax/tree.js';
import { truthOf, unwrapped } from '../flow/nodes.js';
import { isClass, primitiveKindOf } from '../type-queries.js';
import type { Label } from './bytecode.js';
import type { MethodCode } from './method-code.js';
import { addInstanceOf } from './patterns.js';

const COMPARISON = /^(?:[<>]=?|[=!]=)$/;
/** The most operands that javac gives to one `invokedynamic` of a concatenation. */
const MOST_OPERANDS = 200;

/** Whether an expression is a boolean one that is evaluated by jumping. */
export function isTest(node: Expression): boolean {
  if (node.kind === 'binary') return COMPARISON.test(node.rest[0]!.operator) || isLogical(node);
  return node.kind === 'unary' ? node.operator === '!' : node.kind === 'instanceof' && node.pattern !== null;
}

/** Adds a test whose value is needed. */
export function addTruth(code: MethodCode, node: Expression): void {
  const [otherwise, end]: [Label, Label] = [[], []];
  code.branch(node, false, otherwise);
  code.add(1);
  code.jump(end);
  code.place(otherwise);
  code.add(1);
  code.place(end);
}

/** Adds a condition that jumps if it has one value, and goes on if it has the other. */
export function addBranch(code: MethodCode, written: Expression, value: boolean, label: Label): void {
  const node = unwrapped(written);
  const truth = truthOf(node, code.facts);
  const past: Label = [];
  if (truth !== null) {
    if (truth === value) code.jump(label);
  } else if (node.kind === 'unary') code.branch(node.operand, !value, label);
  else if (node.kind === 'binary' && isLogical(node)) {
    const decisive = node.rest[0]!.operator === '||';
    let operand = node.first;
    for (const step of node.rest) {
      code.branch(operand, decisive, decisive === value ? label : past);
      operand = step.operand;
    }
    code.branch(operand, value, label);
  } else if (node.kind === 'instanceof' && node.pattern) {
    addInstanceOf(code, node.operand, node.pattern, value ? past : label);
    if (value) code.jump(label);
  } else if (node.kind === 'conditional' && isOpenTest(code, node)) {
    let rest: Expression = node;
    // A chain of conditionals may be a thousand long.
    while (rest.kind === 'conditional' && isOpenTest(code, rest)) {
      const otherwise: Label = [];
      code.branch(rest.condition, false, otherwise);
      code.branch(rest.whenTrue, value, label);
      code.jump(past);
      code.place(otherwise);
      rest = unwrapped(rest.whenFalse);
    }
    code.branch(rest, value, label);
  } else {
    if (node.kind === 'binary' && isTest(node)) addComparison(code, node);
    else code.value(node, code.shared.owner.universe.primitive('BOOLEAN'));
    code.jumpIf(label);
  }
  code.place(past);
}

/** Whether an expression is a `boolean` that is not constant. */
function isOpenTest(code: MethodCode, node: Expression): boolean {
  return code.typeOf(node)?.kind === 'BOOLEAN' && truthOf(node, code.facts) === null;
}

/** Adds a chain of operators that do not jump. */
export function addOperators(code: MethodCode, first: Expression, rest: readonly BinaryStep[]): void {
  const operands = [first, ...rest.map(({ operand }) => operand)];
  const text = operands.findIndex((operand) => isString(code, operand));
  const steps = text < 0 ? rest : rest.slice(0, Math.max(text - 1, 0));
  if (steps.length) addArithmetic(code, first, steps);
  if (text >= 0) addConcatenation(code, steps.length ? operands.slice(text) : operands, steps.length > 0);
}

/** The type to which an operator converts its left operand (JLS 5.6). */
export function operandTypeOf(operator: BinaryOperator, left: TypeMirror, right: TypeMirror): TypeMirror {
  const kinds = (/<<|>>/.test(operator) ? [left] : [left, right]).map(primitiveKindOf);
  const widest = (['BOOLEAN', 'DOUBLE', 'FLOAT', 'LONG'] as const).find((kind) => kinds.includes(kind));
  return left.universe.primitive(widest ?? 'INT');
}

/** JLS 15.18.1. With `isBegun`, a first operand is on the stack. */
export function addConcatenation(code: MethodCode, written: readonly Expression[], isBegun: boolean): void {
  const { facts, pool } = code.shared;
  const flat = (node: Expression): Expression[] =>
    node.kind === 'binary' && !facts.constants.has(node) && isString(code, node.first, node.rest[0]!.operand)
      ? [node.first, ...node.rest.map(({ operand }) => operand)].map(unwrapped).flatMap(flat)
      : [node];
  const usesBuilder = facts.level.concatenatesWithBuilder;
  let [recipe, count, wasConstant] = ['', 0, false];
  code.add(usesBuilder ? 10 + 3 * Number(isBegun) : 5);
  for (const node of written.map(unwrapped).flatMap(flat)) {
    const constant = facts.constants.get(node);
    const type = code.typeOf(node);
    if (usesBuilder) {
      // Constants that follow each other may be joined.
      if (constant && wasConstant) continue;
      wasConstant = !!constant;
      code.add(3);
    } else if (++count % (MOST_OPERANDS / 2) === 0) recipe = '';
    if (!usesBuilder && (constant || type?.kind === 'NULL')) {
      if (typeof constant?.value === 'string') pool.checkText((recipe += constant.value));
      continue;
    }
    code.value(node, isString(code, node) ? type : null);
    // An operand whose text could change is made a string at once.
    const isMutable = type && !primitiveKindOf(type) && !isString(code, node);
    if (isMutable && !usesBuilder) code.add(3);
  }
}

function addArithmetic(code: MethodCode, first: Expression, steps: readonly BinaryStep[]): void {
  const int = code.shared.owner.universe.primitive('INT');
  let type = code.typeOf(first) ?? int;
  // The constants at the start of a chain are folded into one.
  let isFolded = code.facts.constants.has(first);
  for (const [index, { operator, operand }] of steps.entries()) {
    const common = operandTypeOf(operator, type, code.typeOf(operand) ?? int);
    const wasFolded = isFolded;
    isFolded &&= code.facts.constants.has(operand);
    if (!isFolded) {
      if (index === 0) code.value(first, common);
      else if (wasFolded) code.add(1);
      else code.convert(type, common);
      code.value(operand, /<<|>>/.test(operator) ? null : common);
      code.add(1);
    }
    type = common;
  }
}

/** All of a comparison but its jump. In `a == b == c`, the first result becomes a value. */
function addComparison(code: MethodCode, { first, rest }: BinaryChain): void {
  const { operator, operand } = rest[0]!;
  const [left, right] = [code.typeOf(first), code.typeOf(operand)];
  const isByValue = left && right && (left.isPrimitive() || right.isPrimitive() || !/[=!]=/.test(operator));
  const common =
    isByValue && primitiveKindOf(left) && primitiveKindOf(right) ? operandTypeOf('+', left, right) : null;
  const isInt = common?.kind === 'INT' || common?.kind === 'BOOLEAN';
  const isImplied =
    right?.kind === 'NULL' || (isInt && Number(code.facts.constants.get(operand)?.value) === 0);
  code.value(first, common);
  if (!isImplied) code.value(operand, common);
  if (common && !isInt) code.add(1);
  const isFolded = code.facts.constants.has(first) && code.facts.constants.has(operand);
  for (const step of rest.slice(1)) {
    if (!isFolded) code.add(8);
    if (!code.facts.constants.has(step.operand)) code.value(step.operand);
  }
}

function isLogical({ rest }: BinaryChain): boolean {
  return rest[0]!.operator === '&&' || rest[0]!.operator === '||';
}

function isString(code: MethodCode, ...nodes: Expression[]): boolean {
  return nodes.some((node) => {
    const type = code.typeOf(node);
    return type ? isClass(type, 'java.lang.String') : false;
  });
}
