import { buildAll, child, type Cst, listIn, part } from '../grammar/cst.js';
import type { MethodDeclaration } from '../tree.js';
import { annotationsIn } from './annotations.js';
import { expressionOrNull } from './expressions.js';
import { declaration } from './modifiers.js';
import { buildParameter, buildReceiver } from './parameters.js';
import { buildBlock } from './statements.js';
import { buildType, typeParametersIn, withBrackets } from './types.js';

/** Builds a method or a constructor of either form. */
export function buildMethod(node: Cst): MethodDeclaration {
  const header = child(node, 'methodHeader');
  const declarator = child(header, 'methodDeclarator') ?? child(node, 'constructorDeclarator');
  const name = (child(header, 'methodDeclarator') ?? part(declarator ?? node, 'simpleTypeName')).first;
  const { start, end, at, modifiers, annotations, doc } = declaration(node, name);
  const receiver = child(declarator, 'receiverParameter');
  const ending = part(node, header ? 'methodBody' : 'constructorBody');
  const body = child(ending, 'block');
  return {
    kind: header ? 'method' : declarator ? 'constructor' : 'compactConstructor',
    name: name.text,
    start,
    end,
    at,
    modifiers,
    doc,
    annotations:
      header && child(header, 'annotation') ? [...annotations, ...annotationsIn(header)] : annotations,
    typeParameters: typeParametersIn(header ?? declarator ?? node),
    returnType: header ? withBrackets(buildType(part(header, 'result')), declarator) : null,
    receiver: receiver ? buildReceiver(receiver) : null,
    parameters: buildAll(child(declarator, 'formalParameterList')?.children, buildParameter),
    throws: buildAll(listIn(child(header ?? node, 'throws')), buildType),
    defaultValue: expressionOrNull(child(child(ending, 'defaultValue'), 'elementValue')),
    body: body ? buildBlock(body) : null,
  };
}
