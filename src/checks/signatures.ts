import { type SourceClass, type SourceMethod, type Unit, isVoid } from '../binder/unit.js';
import { Flag } from '../model/flags.js';
import type { ParameterNode, TypeNode } from '../syntax/tree.js';
import { isSameType, isSubtype } from '../types/relation.js';

/** The types of variables, `throws` clauses and receiver parameters (JLS 8.4, 8.4.6). */
export function checkSignatures(source: SourceClass): void {
  const { unit, tree } = source;
  checkVariables(unit, tree.components);
  for (const member of tree.members) {
    if (member.kind === 'field') checkVariable(unit, member.type);
  }
  for (const method of source.methods) {
    checkVariables(unit, method.tree.parameters);
    if (method.tree.throws.length > 0) checkThrown(unit, method);
    checkReceiver(unit, method);
  }
}

function checkVariables(unit: Unit, variables: readonly ParameterNode[]): void {
  for (const variable of variables) checkVariable(unit, variable.type);
}

function checkVariable(unit: Unit, type: TypeNode): void {
  if (isVoid(type)) unit.error(type.at, 'void.not.allowed.here/type');
}

function checkThrown(unit: Unit, { element, tree }: SourceMethod): void {
  const throwable = unit.program.coreClass('Throwable').asType();
  element.getThrownTypes().forEach((type, i) => {
    if (!isSubtype(type, throwable)) unit.error(tree.throws[i]!.at, 'prob.found.req/thrown', type);
  });
}

function checkReceiver(unit: Unit, { element, tree: { receiver } }: SourceMethod): void {
  if (!receiver) return;
  const isConstructor = element.kind === 'CONSTRUCTOR';
  const owner = isConstructor ? element.getEnclosingElement().outerInstance : element.getEnclosingElement();
  const isQualified = receiver.name !== 'this';
  // javac points at the dot of `Outer.this`.
  const at = isQualified ? receiver.at + receiver.name.lastIndexOf('.') : receiver.at;
  if (receiver.modifiers.length) return unit.error(at, 'mod.not.allowed.here', receiver.modifiers[0]!);
  if (element.has(Flag.STATIC) || (!owner && isQualified && element.getEnclosingElement().outerClass))
    return unit.error(at, 'non-static.cant.be.ref', 'this');
  if (!owner) return unit.error(at, 'receiver.parameter.not.applicable.constructor.toplevel.class');
  if (!isSameType(element.asType().signature.receiverType!, owner.asType())) {
    unit.error(
      receiver.type.at,
      isConstructor ? 'incorrect.constructor.receiver.type' : 'incorrect.receiver.type',
      owner.asType(),
    );
  }
  const names = [
    `${owner.getSimpleName()}.this`,
    `${owner.getQualifiedName()}.this`,
    ...(isConstructor ? [] : ['this']),
  ];
  if (!names.includes(receiver.name)) {
    unit.error(
      at,
      isConstructor ? 'incorrect.constructor.receiver.name' : 'incorrect.receiver.name',
      isConstructor ? names[0]! : 'this',
    );
  }
}
