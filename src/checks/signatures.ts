import { type SourceClass, type SourceMethod, type Unit } from '../binder/unit.js';
import { Flag } from '../model/flags.js';
import type { Member, TypeNode } from '../syntax/tree.js';
import { isSameType, isSubtype } from '../types/relation.js';

/** The types of variables, `throws` clauses and receiver parameters (JLS 8.4, 8.4.6). */
export function checkSignatures(source: SourceClass): void {
  const { unit, tree } = source;
  const variablesOf = (member: Member): readonly { type: TypeNode }[] =>
    'parameters' in member ? member.parameters : member.kind === 'field' ? [member] : [];
  const variables = [...tree.components, ...tree.members.flatMap(variablesOf)];
  for (const { type } of variables) {
    if (type.kind === 'primitive' && type.name === 'void') unit.error(type.at, 'void.not.allowed.here');
  }
  for (const method of source.methods) {
    for (const [i, type] of method.element.getThrownTypes().entries()) {
      const { at } = method.tree.throws[i]!;
      const throwable = unit.program.coreClass('Throwable').asType();
      if (!isSubtype(type, throwable)) unit.error(at, 'prob.found.req/thrown', type);
    }
    checkReceiver(unit, method);
  }
}

function checkReceiver(unit: Unit, { element, tree: { receiver } }: SourceMethod): void {
  if (!receiver) return;
  const isConstructor = element.kind === 'CONSTRUCTOR';
  const owner = isConstructor ? element.getEnclosingElement().outerInstance : element.getEnclosingElement();
  const isQualified = receiver.name !== 'this';
  // javac points at the dot of `Outer.this`.
  const at = isQualified ? receiver.at + receiver.name.lastIndexOf('.') : receiver.at;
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
