import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, Pattern } from '../../syntax/tree.js';
import type { LocalVariable } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import { matchesAll } from '../patterns/switches.js';
import type { Label } from './bytecode.js';
import type { MethodCode } from './method-code.js';

/** Tests a value against a pattern, and jumps if it does not match. */
export function addInstanceOf(
  code: MethodCode,
  operand: Expression,
  pattern: Pattern,
  otherwise: Label,
): void {
  const name = unwrapped(operand);
  const variable = name.kind === 'name' && name.name.length === 1 && code.facts.variables.get(name.name[0]!);
  code.value(operand);
  let load = variable ? (variable.kind === 'LOCAL' ? code.access(variable) : 3) : 0;
  if (!variable) code.add(2 * (load = code.temporary()));
  code.add(3);
  code.jumpIf(otherwise);
  addBindings(code, pattern, code.typeOf(operand), load, otherwise);
}

/** Takes apart a value that is of a pattern's type, and that `load` bytes load. */
export function addBindings(
  code: MethodCode,
  pattern: Pattern,
  matched: TypeMirror | null,
  load: number,
  otherwise: Label,
): void {
  const type = code.facts.types.get(pattern);
  if (!type || pattern.kind === 'anyPattern' || (pattern.kind === 'typePattern' && !pattern.variable.name))
    return;
  if (matched) code.convert(matched, type);
  if (pattern.kind === 'typePattern')
    return code.add(load + code.declare(code.facts.variables.get(pattern.variable) as LocalVariable));
  const record = code.temporary();
  code.add(load + record);
  for (const [i, nested] of pattern.components.entries()) {
    const [component, wanted] = [code.facts.components.get(pattern)![i]!, code.facts.types.get(nested)];
    const { nextSlot } = code;
    const held = code.temporary(component);
    code.nextSlot = nextSlot;
    code.add(record + 3 + held);
    if (component.isPrimitive()) {
      // javac tests a primitive value too, against the constant `true`.
      code.add(2 * held + 1);
      code.jumpIf(otherwise);
    }
    if (nested.kind === 'recordPattern' || (wanted && !matchesAll(wanted, component))) {
      code.add(held + 3);
      code.jumpIf(otherwise);
    }
    addBindings(code, nested, component, held, otherwise);
  }
}
