import type { SourceClass } from '../binder/unit.js';
import type { Element } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { Member } from '../syntax/tree.js';

/** Before Java 16 an inner class may declare nothing static but constants (JLS 8.1.3 of Java 15). */
export function checkInnerStatics({ unit, element, tree }: SourceClass): void {
  if (unit.program.level.allows('staticMembersInInnerClasses') || !isInner(element)) return;
  for (const member of tree.members) {
    if (!isStatic(member) || isConstant(unit.elementOf(member))) continue;
    if (!('keywordAt' in member)) unit.error(member.at, 'icls.cant.have.static.decl', element);
    else if (member.modifiers.includes('static'))
      unit.error(member.keywordAt, 'mod.not.allowed.here/declaration', 'static');
    else if (member.kind === 'enum')
      unit.error(member.keywordAt, 'static.declaration.not.allowed.in.inner.classes', element);
    else unit.error(member.keywordAt, 'icls.cant.have.static.decl', element);
  }
}

function isInner(type: TypeElement): boolean {
  const nesting = type.getNestingKind();
  return nesting === 'ANONYMOUS' || (nesting !== 'TOP_LEVEL' && !type.has(Flag.STATIC));
}

function isStatic(member: Member): boolean {
  return member.modifiers.includes('static') || ('keywordAt' in member && member.kind !== 'class');
}

function isConstant(member: Element | undefined): boolean {
  return member?.kind === 'FIELD' && member.getConstantValue() !== null;
}
