import { child, children, type Cst, listIn, NOTHING } from '../grammar/cst.js';
import type { ClassDeclaration, EnumConstant, FieldDeclaration, Member, TypeNode } from '../tree.js';
import { declaration } from './declaration.js';
import { buildExpression, placed } from './expressions.js';
import { buildMethod, buildParameter } from './methods.js';
import { arrayOf, buildType, dimensionsOf, typeParametersIn } from './types.js';

const buildTypes = (nodes: readonly Cst[] = []): TypeNode[] => nodes.map((node) => buildType(node));

/** Builds a `classDeclaration` or an `interfaceDeclaration`. */
function buildClass(node: Cst): ClassDeclaration {
  const proper = node.children.at(-1)!;
  const keyword = proper.tokens[0]!;
  const name = child(proper, 'typeIdentifier')!.first;
  const body = proper.children.at(-1)!;
  const isAnnotation = node.children.at(-2)?.last.text === '@';
  return {
    kind: isAnnotation ? 'annotation' : (keyword.text as ClassDeclaration['kind']),
    name: name.text,
    ...declaration(node, name),
    keywordAt: keyword.start,
    bodyAt: body.first.start,
    typeParameters: typeParametersIn(proper),
    superclass: buildTypes(child(proper, 'classExtends')?.children)[0] ?? null,
    interfaces: buildTypes(listIn(child(proper, 'classImplements') ?? child(proper, 'interfaceExtends'))),
    permits: buildTypes((child(proper, 'classPermits') ?? child(proper, 'interfacePermits'))?.children),
    components: listIn(child(proper, 'recordHeader')).map(buildParameter),
    members: membersOf(body),
  };
}

/** A declaration that has been built already. */
interface Condensed extends Cst {
  readonly members: Member[];
}

/** Builds a declaration as soon as it is parsed. Its nodes then die young, which spares the garbage collector. */
export function condense(node: Cst): Condensed {
  const { first, last } = node;
  return { rule: 'condensed', children: NOTHING, tokens: NOTHING, first, last, members: membersOf(node) };
}

/** The members that a node is or holds. */
export function membersOf(node: Cst): Member[] {
  switch (node.rule) {
    case 'condensed':
      return (node as Condensed).members;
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
          body: { kind: 'deferred', of: 'block', ...placed(node.children[0]!) },
          modifiers: node.tokens.map(({ text }) => text),
        },
      ];
    default:
      return node.children.length === 1 ? membersOf(node.children[0]!) : node.children.flatMap(membersOf);
  }
}

function buildFields(node: Cst): FieldDeclaration[] {
  const common = declaration(node, node.first);
  const type = buildType(child(node, 'unannType')!);
  return node.children.at(-1)!.children.map(({ first: name, children: [id, initializer] }) => ({
    kind: 'field',
    name: name.text,
    ...common,
    at: name.start,
    type: arrayOf(type, dimensionsOf(child(id, 'dims'))),
    initializer: initializer ? buildExpression(initializer) : null,
  }));
}

function buildEnumConstant(node: Cst): EnumConstant {
  const name = node.tokens[0]!;
  const body = child(node, 'classBody');
  return {
    kind: 'enumConstant',
    name: name.text,
    ...declaration(node, name),
    arguments: children(child(node, 'argumentList'), 'expression').map(buildExpression),
    body: body ? { ...placed(body), members: membersOf(body) } : null,
  };
}
