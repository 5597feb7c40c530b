import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Assignment, Expression, Increment } from '../../syntax/tree.js';
import { unboxedType } from '../../types/boxing.js';
import { unwrapped } from '../flow/nodes.js';
import { isClass } from '../type-queries.js';
import type { MethodCode } from './method-code.js';
import { addConcatenation, operandTypeOf } from './operators.js';
import { addName, needsAccessor } from './variables.js';

/** A variable whose object or array, if it has one, is on the stack. */
interface Place {
  /** Of a load or a store. */
  readonly bytes: number;
  readonly isLocal: boolean;
  readonly isOnStack: boolean;
  /** Whether a method that javac adds does the whole assignment. */
  readonly hasAccessor?: boolean;
}

/** JLS 15.14.2 to 15.15.2, 15.26 */
export function addAssignment(code: MethodCode, node: Assignment | Increment, isUsed: boolean): void {
  const variable = unwrapped(node.kind === 'assignment' ? node.variable : node.operand);
  const type = code.typeOf(node)!;
  const { bytes, isLocal, isOnStack, hasAccessor } = addPlace(code, variable);
  if (hasAccessor && !unboxedType(type)) {
    if (node.kind === 'assignment') code.value(node.value, node.operator ? null : type);
    return code.add(3 + Number(!isUsed));
  }
  // For `boxed++`, the old value is kept in a variable, even if it is then dropped.
  if (node.kind === 'increment' && !node.isPrefix && !type.isPrimitive())
    code.scope(() => code.add(bytes + Number(isOnStack) + 2 * code.temporary() + (isUsed ? -1 : 1)));
  const step = isLocal && type.kind === 'INT' ? stepOf(code, node) : null;
  if (step !== null && Math.abs(step) <= 32_767)
    return code.add((bytes === 4 || Math.abs(step + 0.5) > 128 ? 6 : 3) + (isUsed ? bytes : 0));
  if (node.kind === 'assignment' && !node.operator) code.value(node.value, type);
  else {
    code.add(bytes + Number(isOnStack));
    addUpdate(code, node, type);
  }
  code.add(bytes + Number(isUsed));
}

function addUpdate(code: MethodCode, node: Assignment | Increment, type: TypeMirror): void {
  if (node.kind === 'assignment' && (isClass(type, 'java.lang.String') || isClass(type, 'java.lang.Object')))
    return addConcatenation(code, [node.value], true);
  const step = node.kind === 'assignment' ? node : null;
  const int = type.universe.primitive('INT');
  const common = operandTypeOf(step?.operator ?? '+', type, (step && code.typeOf(step.value)) ?? int);
  code.convert(type, common);
  if (step) code.value(step.value, /<<|>>/.test(step.operator!) ? null : common);
  code.add(step ? 1 : 2);
  code.convert(common, type);
}

/** What an `iinc` could add. */
function stepOf({ facts }: MethodCode, node: Assignment | Increment): number | null {
  if (node.kind === 'increment') return 1;
  const value = facts.constants.get(node.value)?.value;
  if (typeof value !== 'number' || (node.operator !== '+' && node.operator !== '-')) return null;
  return node.operator === '+' ? value : -value;
}

function addPlace(code: MethodCode, node: Expression): Place {
  if (node.kind === 'arrayAccess') {
    code.value(node.target);
    code.value(node.index, code.shared.owner.universe.primitive('INT'));
    return { bytes: 1, isLocal: false, isOnStack: true };
  }
  if (node.kind === 'name') addName(code, node.name, true);
  else if (node.kind === 'fieldAccess') code.value(node.target);
  const key = node.kind === 'name' ? node.name.at(-1)! : node.kind === 'fieldAccess' && node;
  const variable = key && code.facts.variables.get(key);
  if (variable && variable.kind === 'LOCAL')
    return { bytes: code.access(variable), isLocal: true, isOnStack: false };
  const { owner } = code.shared;
  if (node.kind === 'fieldAccess' && node.target.kind !== 'super' && variable && variable.has(Flag.STATIC))
    code.add(1);
  if (variable && variable.getEnclosingElement() === owner) code.addWithMember(owner.rawType(), variable, 0);
  const isOnStack = !!variable && !variable.has(Flag.STATIC);
  return { bytes: 3, isLocal: false, isOnStack, hasAccessor: !!variable && needsAccessor(code, variable) };
}
