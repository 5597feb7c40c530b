import { buildAll, child, type Cst, listIn, unwrap } from '../grammar/cst.js';
import type { MethodDeclaration, ParameterNode } from '../tree.js';
import { annotationsIn } from './annotations.js';
import { declaration } from './declaration.js';
import { buildExpression } from './expressions.js';
import { buildBlock } from './statements.js';
import { arrayOf, buildType, dimensionsOf, typeParametersIn } from './types.js';

/** Builds a method or a constructor of either form. */
export function buildMethod(node: Cst): MethodDeclaration {
  const header = child(node, 'methodHeader');
  const declarator = child(header, 'methodDeclarator') ?? child(node, 'constructorDeclarator');
  const name = (header ? declarator! : child(declarator ?? node, 'simpleTypeName')!).first;
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  const result = child(header, 'result');
  const receiver = child(declarator, 'receiverParameter');
  const ending = node.children.at(-1)!;
  const body = child(ending, 'block');
  const defaultValue = child(ending, 'defaultValue');
  return {
    kind: header ? 'method' : declarator ? 'constructor' : 'compactConstructor',
    name: name.text,
    start,
    end,
    at,
    modifiers,
    doc,
    annotations: child(header, 'annotation') ? [...annotations, ...annotationsIn(header!)] : annotations,
    typeParameters: typeParametersIn(header ?? declarator ?? node),
    returnType: result ? arrayOf(buildType(result), dimensionsOf(child(declarator, 'dims'))) : null,
    receiver: receiver ? buildReceiver(receiver) : null,
    parameters: buildAll(child(declarator, 'formalParameterList')?.children, buildParameter),
    throws: buildAll(listIn(child(header ?? node, 'throws')), buildType),
    defaultValue: defaultValue ? buildExpression(defaultValue.children[0]!) : null,
    body: body ? buildBlock(body) : null,
  };
}

/** Builds a formal parameter or a record component. */
export function buildParameter(outer: Cst): ParameterNode {
  const node = unwrap(outer);
  const written = child(node, 'unannType')!;
  const id = child(node, 'variableDeclaratorId');
  const name = id?.first ?? node.last;
  const type = id
    ? arrayOf(buildType(written), dimensionsOf(child(id, 'dims')))
    : buildType(written, [], [{ at: node.tokens[0]!.start, annotations: annotationsIn(node) }]);
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  return { name: name.text, start, end, at, modifiers, annotations, doc, type, isVarArgs: !id };
}

function buildReceiver(node: Cst): ParameterNode {
  const name = node.tokens.map(({ text }) => text).join('');
  const type = buildType(child(node, 'unannType')!);
  return { name, ...declaration(node, node.tokens[0]!), type, isVarArgs: false };
}
