import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Cast, Conditional, Expression, Lambda, MethodReference, NewArray } from '../../syntax/tree.js';
import { erasure } from '../../types/erasure.js';
import { isClass, isPolymorphic } from '../type-queries.js';
import { addAssignment } from './assignments.js';
import { targetOf, truthOf, unwrapped } from '../flow/nodes.js';
import type { Label } from './bytecode.js';
import { addArray, addCall, addConstructorCall, addCreation, addNonNull } from './members.js';
import type { MethodCode } from './method-code.js';
import { addOperators, addTruth, isTest } from './operators.js';
import { addSwitch } from './switches.js';
import { addField, addName, NULL_CHECK } from './variables.js';

/** Adds an expression, converted to a type if one is given. */
export function addValue(code: MethodCode, written: Expression, target: TypeMirror | null): void {
  if (!code.isAlive) return;
  const node = unwrapped(written);
  const type = code.typeOf(node);
  const constant = code.facts.constants.get(node);
  if (constant) {
    code.push(constant, target);
    if (target && !target.isPrimitive()) code.convert(type!, target);
    return;
  }
  if (node.kind === 'arrayInitializer') return addArray(code, target!, node.elements);
  if (node.kind === 'conditional') addConditional(code, node, type ?? target);
  else if (node.kind === 'switchExpression') addSwitch(code, node, type ?? target);
  else if (isLink(node)) addChain(code, node);
  else addOperation(code, node, type);
  if (type) code.convert(type, target, declaredTypeOf(code, node) ?? type);
}

/** Adds an expression whose value is dropped. */
export function addEffect(code: MethodCode, node: Expression): void {
  if (node.kind === 'assignment' || node.kind === 'increment') return addAssignment(code, node, false);
  code.value(node);
  const called = code.facts.calls.get(node)?.element;
  const isVoid =
    node.kind === 'constructorCall' ||
    code.typeOf(node)?.kind === 'VOID' ||
    (called && isPolymorphic(called));
  if (!isVoid) code.add(1);
}

function addOperation(code: MethodCode, node: Expression, type: TypeMirror | null): void {
  if (isTest(node)) return addTruth(code, node);
  switch (node.kind) {
    case 'name':
      return void addName(code, node.name);
    case 'this':
      return type?.kind === 'DECLARED' ? code.addInstance(type.asElement(), true) : code.add(1);
    case 'classLiteral':
      // That of a primitive type is a field of its box.
      return code.add(node.type.kind === 'primitive' ? 3 : addClassLiteral(code, type!));
    case 'newObject':
      return addCreation(code, node);
    case 'constructorCall':
      return addConstructorCall(code, node);
    case 'newArray':
      return addNewArray(code, node, type!);
    case 'cast':
      return addCast(code, node, type!);
    case 'assignment':
    case 'increment':
      return addAssignment(code, node, true);
    case 'unary':
      code.value(node.operand, type);
      return code.add({ '+': 0, '-': 1, '~': 2, '!': 0 }[node.operator]);
    case 'binary':
      return void addOperators(code, node.first, node.rest);
    case 'instanceof':
      code.value(node.operand);
      return code.add(3);
    case 'lambda':
      return addLambda(code, node);
    case 'methodReference':
      return addReference(code, node);
    default:
      code.add(1);
  }
}

function isLink({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'fieldAccess' || kind === 'arrayAccess';
}

/** A chain of calls may be thousands long, so it is added from its left end in a loop. */
function addChain(code: MethodCode, last: Expression): void {
  const links = [last];
  let head = targetOf(last);
  for (; head && isLink(head); head = targetOf(head)) links.push(head);
  let receiver = head && code.typeOf(head);
  if (head?.kind === 'name') {
    const declared = addName(code, head.name);
    const member = code.facts.calls.get(links.at(-1)!)?.element;
    const needed =
      receiver ?? (member && !member.has(Flag.STATIC) ? member.getEnclosingElement().rawType() : null);
    if (declared && needed) code.cast(declared, needed);
    receiver ??= declared;
  } else if (head) code.value(head, receiver);
  for (const link of links.reverse()) {
    if (link.kind === 'call') addCall(code, link, receiver);
    else if (link.kind === 'arrayAccess') {
      code.value(link.index, code.shared.owner.universe.primitive('INT'));
      code.add(1);
    } else if (link.kind === 'fieldAccess') {
      const field = code.facts.variables.get(link);
      if (field && field.kind !== 'LOCAL' && receiver && link.target.kind !== 'super')
        addField(code, receiver, field);
      else code.add(1);
    }
    receiver = code.typeOf(link);
    if (link !== last && receiver) code.convert(receiver, receiver, declaredTypeOf(code, link) ?? receiver);
  }
}

/** The type of a call or a field before type arguments are put in. Where it is too wide, javac adds a cast. */
function declaredTypeOf({ facts }: MethodCode, node: Expression): TypeMirror | undefined {
  if (node.kind === 'call') return facts.calls.get(node)?.element.getReturnType();
  if (node.kind !== 'name' && node.kind !== 'fieldAccess') return undefined;
  const variable = facts.variables.get(node.kind === 'name' ? node.name.at(-1)! : node);
  return variable?.kind === 'LOCAL' ? undefined : variable?.asType();
}

function addConditional(code: MethodCode, node: Conditional, type: TypeMirror | null): void {
  const end: Label = [];
  let rest: Expression = node;
  // A chain of conditionals may be a thousand long.
  while (rest.kind === 'conditional' && (rest === node || !code.typeOf(rest) || code.typeOf(rest) === type)) {
    const truth = truthOf(rest.condition, code.facts);
    if (truth === null) {
      const otherwise: Label = [];
      code.branch(rest.condition, false, otherwise);
      code.value(rest.whenTrue, type);
      code.jump(end);
      code.place(otherwise);
    }
    rest = unwrapped(truth ? rest.whenTrue : rest.whenFalse);
    if (code.facts.constants.has(rest)) break;
  }
  code.value(rest, type);
  code.place(end);
}

function addClassLiteral({ shared }: MethodCode, type: TypeMirror): number {
  const named = type.kind === 'DECLARED' && type.typeArguments[0];
  return named ? shared.pool.class(named) : 2;
}

function addNewArray(code: MethodCode, { initializer, lengths }: NewArray, type: TypeMirror): void {
  if (initializer) return addArray(code, type, initializer.elements);
  for (const length of lengths) code.value(length, type.universe.primitive('INT'));
  code.add(lengths.length > 1 ? 4 : type.kind === 'ARRAY' && type.getComponentType().isPrimitive() ? 2 : 3);
}

function addCast(code: MethodCode, { operand }: Cast, type: TypeMirror): void {
  const called = code.facts.calls.get(unwrapped(operand))?.element;
  code.value(operand, called && isPolymorphic(called) ? null : type);
  const given = code.typeOf(operand);
  if (type.kind === 'INTERSECTION' && given?.kind === 'DECLARED')
    for (const bound of type.getBounds().slice(1)) code.cast(given, bound);
  if (given?.kind === 'NULL' && !isClass(erasure(type), 'java.lang.Object')) code.addWithClass(type);
}

function addLambda(code: MethodCode, node: Lambda): void {
  const { locals, usesThis } = code.shared.captures.ofLambda(node);
  code.add([...locals].reduce((sum, local) => sum + code.access(local), Number(usesThis) + 5));
  code.shared.lambdas.set(node, code.setting);
}

function addReference(code: MethodCode, node: MethodReference): void {
  const target = targetOf(node);
  if (target?.kind === 'name') {
    if (addName(code, target.name)) code.add(NULL_CHECK);
  } else if (target) addNonNull(code, target);
  code.add(5);
}
