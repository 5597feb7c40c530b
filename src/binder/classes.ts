import { memberIndexOf } from '../elements/member-index.js';
import { error } from '../messages/message.js';
import { TypeElement } from '../model/element/type-element.js';
import { NONE } from '../model/lazy.js';
import type { ClassBody, ClassDeclaration, Placed } from '../syntax/tree.js';
import type { Program } from './program.js';
import { bodyScopeOf } from './scope/scope.js';
import { type SourceClass, type Unit } from './unit.js';
import { type Setting, SourceClassInfo } from './class-info.js';

/** The setting of a class that stands directly in a file. */
export const TOP_LEVEL: Setting = { nesting: 'TOP_LEVEL', outer: null };

/** Declares a class and the classes inside it. */
export function declareClass(unit: Unit, tree: ClassDeclaration, setting: Setting): SourceClass {
  const info = new SourceClassInfo(unit, tree, setting);
  const source = info.source();
  const { element } = source;
  unit.classes.push(source);
  unit.declare(tree, element);
  unit.program.addSource(source);
  memberIndexOf(unit.program).add(element, info.memberNames());

  let bodies = 0;
  for (const member of tree.members) {
    if (member.kind === 'enumConstant' && member.body)
      info.nest(member, declareConstantBody(source, member, member.body, ++bodies));
    if (!('members' in member)) continue;
    if (info.memberType(member.name) || isInsideNamesake(unit.program, element, member.name)) {
      unit.rejected.push({
        at: member.keywordAt,
        message: error('already.defined/declaration', `class ${member.name}`, element),
      });
    } else {
      info.nest(member, declareClass(unit, member, { nesting: 'MEMBER', outer: element }));
    }
  }
  return source;
}

/** The anonymous class that the body of an enum constant declares. It is checked, but is no part of the model. */
function declareConstantBody(
  { unit, element }: SourceClass,
  constant: Placed,
  body: ClassBody,
  number: number,
): SourceClass {
  return declareClass(
    unit,
    { ...bodyAsClass(constant, body), modifiers: ['final'] },
    { nesting: 'ANONYMOUS', outer: element, number, scopeWith: () => bodyScopeOf(unit, element, 'static') },
  );
}

/** JLS 8.1: a class may not have the name of a class around it, unless that is implicit. */
export function isInsideNamesake(program: Program, element: TypeElement | null, name: string): boolean {
  for (let outer = element; outer; outer = outer.outerClass)
    if (outer.info.name === name && !program.sourceOf(outer)!.tree.isImplicit) return true;
  return false;
}

/** The declaration of an anonymous class, less its supertype. */
export function bodyAsClass({ at, start, end }: Placed, body: ClassBody): ClassDeclaration {
  const header = {
    typeParameters: NONE,
    superclass: null,
    interfaces: NONE,
    permits: NONE,
    components: NONE,
  };
  const declaration = { name: '', at, start, end, modifiers: NONE, annotations: NONE, doc: null };
  return { kind: 'class', ...declaration, ...header, keywordAt: at, bodyAt: body.at, members: body.members };
}
