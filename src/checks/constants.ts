import { fits } from '../binder/annotation-values.js';
import { evaluate, operandsOf } from '../binder/constants/evaluate.js';
import { scopeOf } from '../binder/scope/scope.js';
import type { SourceClass, Unit } from '../binder/unit.js';
import { constantKindOf } from '../model/constant.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import type { Expression } from '../syntax/tree.js';

/** The initializers of would-be constants, as far as they are made of what constants are (JLS 4.12.4, 8.3.3). */
export function checkConstants({ unit, fields }: SourceClass): void {
  for (const { element: field, tree } of fields) {
    for (const annotation of tree.annotations) checkOrder(unit, field, annotation);
    if (!tree.initializer || tree.initializer.kind === 'deferred' || !field.has(Flag.FINAL)) continue;
    const kind = constantKindOf(field.asType());
    if (!kind) continue;
    const value = evaluate(scopeOf(unit, field), tree.initializer);
    checkOrder(unit, field, tree.initializer);
    if (!fits(value, field.asType(), kind))
      unit.error(tree.initializer.at, 'prob.found.req/constant', value.type!, field.asType());
  }
}

function checkOrder(unit: Unit, field: VariableElement, expression: Expression): void {
  for (const operand of operandsOf(expression)) {
    const used =
      operand.kind === 'name' && operand.name.length === 1 && unit.bindings().variables.get(operand.name);
    if (
      !used ||
      used.getEnclosingElement() !== field.getEnclosingElement() ||
      used.has(Flag.STATIC) !== field.has(Flag.STATIC)
    )
      continue;
    if (used.info.site!.at > operand.at) unit.error(operand.at, 'illegal.forward.ref', used);
    else if (used === field) unit.error(operand.at, 'illegal.self.ref', used);
  }
}
