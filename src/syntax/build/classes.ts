import { buildAll, child, type Cst, listIn, NOTHING } from '../grammar/cst.js';
import {
  type ClassBody,
  type ClassDeclaration,
  type EnumConstant,
  type FieldDeclaration,
  type Member,
  type TypeNode,
} from '../tree.js';
import { declaration } from './declaration.js';
import { argumentsIn, buildExpression } from './expressions.js';
import { buildMethod, buildParameter } from './methods.js';
import { placed } from './names.js';
import { buildBlock } from './statements.js';
import { arrayOf, buildType, dimensionsOf, typeParametersIn } from './types.js';
import { appended } from '../../source/appended.js';

/** The types of a clause, which a short cut has read or else are some of its nodes. */
function typesOf(clause: Cst | undefined, nodes: readonly Cst[] | undefined): readonly TypeNode[] {
  return (clause?.built as TypeNode[] | undefined) ?? buildAll(nodes, buildType);
}

/** Builds a `classDeclaration` or an `interfaceDeclaration`. */
export function buildClass(node: Cst): ClassDeclaration {
  const proper = node.children.at(-1)!;
  const keyword = proper.tokens[0]!;
  const name = child(proper, 'typeIdentifier')!.first;
  const body = proper.children.at(-1)!;
  const superclass = child(proper, 'classExtends');
  const interfaces = child(proper, 'classImplements') ?? child(proper, 'interfaceExtends');
  const isAnnotation = node.children.at(-2)?.last.text === '@';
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
    superclass: superclass ? typesOf(superclass, superclass.children)[0]! : null,
    interfaces: typesOf(interfaces, listIn(interfaces)),
    permits: buildAll(
      (child(proper, 'classPermits') ?? child(proper, 'interfacePermits'))?.children,
      buildType,
    ),
    components: buildAll(listIn(child(proper, 'recordHeader')), buildParameter),
    members: membersOf(body),
  };
}

/** The body of an anonymous class or an enum constant, if it has one. */
export function classBodyIn(node: Cst): ClassBody | null {
  const body = child(node, 'classBody');
  return body ? { ...placed(body), members: membersOf(body) } : null;
}

/** The members that a node is or holds. */
export function membersOf(node: Cst): readonly Member[] {
  if (node.built) return node.built as Member[];
  switch (node.rule) {
    case 'classDeclaration':
    case 'interfaceDeclaration':
      return [buildClass(node)];
    case 'fieldDeclaration':
      return buildFields(node);
    case 'enumConstant':
      return [buildEnumConstant(node)];
    case 'methodDeclaration':
    case 'constructorDeclaration':
    case 'compactConstructorDeclaration':
      return [buildMethod(node)];
    case 'instanceInitializer':
    case 'staticInitializer':
      return [
        {
          kind: 'initializer',
          ...declaration(node, node.first),
          modifiers: node.tokens.map(({ text }) => text),
          body: buildBlock(node.children[0]!),
        },
      ];
    default:
      return node.children.length === 1 ? membersOf(node.children[0]!) : membersOfAll(node.children);
  }
}

/** The members that some nodes are or hold. */
export function membersOfAll(nodes: readonly Cst[]): readonly Member[] {
  let members: Member[] = NOTHING;
  for (let i = 0; i < nodes.length; i++) {
    const own = (nodes[i]!.built as Member[] | undefined) ?? membersOf(nodes[i]!);
    for (let j = 0; j < own.length; j++) members = appended(members, own[j]!);
  }
  return members;
}

function buildFields(node: Cst): FieldDeclaration[] {
  const { start, end, modifiers, annotations, doc } = declaration(node, node.first);
  const type = buildType(child(node, 'unannType')!);
  return node.children.at(-1)!.children.map(({ first: name, children }) => ({
    kind: 'field',
    name: name.text,
    start,
    end,
    modifiers,
    annotations,
    doc,
    at: name.start,
    type: arrayOf(type, dimensionsOf(child(children[0], 'dims'))),
    initializer: children[1] ? buildExpression(children[1]) : null,
  }));
}

function buildEnumConstant(node: Cst): EnumConstant {
  const name = node.tokens[0]!;
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  return {
    kind: 'enumConstant',
    name: name.text,
    start,
    end,
    at,
    modifiers,
    annotations,
    doc,
    arguments: argumentsIn(node),
    body: classBodyIn(node),
  };
}
