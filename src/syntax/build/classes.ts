import { buildAll, child, contentOf, type Cst, listIn, ownToken, part, placed } from '../grammar/cst.js';
import type { ClassBody, ClassDeclaration, TypeNode } from '../tree.js';
import { membersOf } from './members.js';
import { declaration, isModifier } from './modifiers.js';
import { buildParameter } from './parameters.js';
import { buildType, typeParametersIn } from './types.js';

/** Builds a `classDeclaration` or an `interfaceDeclaration`. */
export function buildClass(node: Cst): ClassDeclaration {
  const proper = contentOf(node);
  const keyword = ownToken(proper);
  const name = part(proper, 'typeIdentifier').first;
  const body = contentOf(proper);
  const superclass = child(proper, 'classExtends');
  const interfaces = child(proper, 'classImplements') ?? child(proper, 'interfaceExtends');
  const permits = child(proper, 'classPermits') ?? child(proper, 'interfacePermits');
  const isAnnotation = node.children.findLast(isModifier)?.last.text === '@';
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  return {
    kind: isAnnotation ? 'annotation' : (keyword.text as ClassDeclaration['kind']),
    name: name.text,
    start,
    end,
    at,
    modifiers,
    annotations,
    doc,
    keywordAt: keyword.start,
    bodyAt: body.first.start,
    typeParameters: typeParametersIn(proper),
    superclass: superclass
      ? ((superclass.built as TypeNode | undefined) ?? buildType(contentOf(superclass)))
      : null,
    interfaces: (interfaces?.built as TypeNode[] | undefined) ?? buildAll(listIn(interfaces), buildType),
    permits: buildAll(permits?.children, buildType),
    components: buildAll(listIn(child(proper, 'recordHeader')), buildParameter),
    members: membersOf(body),
  };
}

/** The body of an anonymous class or an enum constant, if it has one. */
export function classBodyIn(node: Cst): ClassBody | null {
  const body = child(node, 'classBody');
  return body ? { ...placed(body), members: membersOf(body) } : null;
}
