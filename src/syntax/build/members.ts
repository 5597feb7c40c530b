import { child, type Cst, part, trimmed } from '../grammar/cst.js';
import type { FieldDeclaration, Initializer, Member } from '../tree.js';
import { buildClass } from './classes.js';
import { buildEnumConstant } from './enums.js';
import { expressionOrNull } from './expressions.js';
import { buildMethod } from './methods.js';
import { declaration } from './modifiers.js';
import { buildBlock } from './statements.js';
import { buildType, withBrackets } from './types.js';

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
      return [buildInitializer(node)];
    default:
      return membersOfAll(node.children);
  }
}

/** The members that some nodes are or hold. */
export function membersOfAll(nodes: readonly Cst[]): readonly Member[] {
  const members: Member[] = [];
  for (const node of nodes) for (const member of membersOf(node)) members.push(member);
  return trimmed(members);
}

function buildFields(node: Cst): FieldDeclaration[] {
  const { start, end, modifiers, annotations, doc } = declaration(node, node.first);
  const type = buildType(part(node, 'unannType'));
  return part(node, 'variableDeclaratorList').children.map((declarator) => ({
    kind: 'field',
    name: declarator.first.text,
    start,
    end,
    modifiers,
    annotations,
    doc,
    at: declarator.first.start,
    type: withBrackets(type, part(declarator, 'variableDeclaratorId')),
    initializer: expressionOrNull(child(declarator, 'variableInitializer')),
  }));
}

function buildInitializer(node: Cst): Initializer {
  return {
    kind: 'initializer',
    ...declaration(node, node.first),
    modifiers: node.rule === 'staticInitializer' ? ['static'] : [],
    body: buildBlock(part(node, 'block')),
  };
}
