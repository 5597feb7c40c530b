import { buildAll, child, type Cst, listIn, part, placed, spanOf } from '../grammar/cst.js';
import type { CatchClause, Expression, TryStatement, Variable } from '../tree.js';
import { buildExpression } from './expressions.js';
import { declaration } from './modifiers.js';
import { buildBlock } from './statements.js';
import { buildType } from './types.js';
import { buildVariable, variable } from './variables.js';

/** JLS 14.20 */
export function buildTry(node: Cst): TryStatement {
  const { start, end } = spanOf(node);
  const last = child(node, 'finally');
  return {
    kind: 'try',
    start,
    end,
    at: start,
    resources: buildAll(listIn(child(node, 'resourceSpecification')), buildResource),
    body: buildBlock(part(node, 'block')),
    catches: buildAll(child(node, 'catches')?.children, buildCatch),
    finally: last ? buildBlock(part(last, 'block')) : null,
  };
}

function buildResource(node: Cst): Variable | Expression {
  const declared = child(node, 'localVariableDeclaration');
  return declared ? buildVariable(declared) : buildExpression(node);
}

function buildCatch(node: Cst): CatchClause {
  const parameter = part(node, 'catchFormalParameter');
  const types = buildAll(part(parameter, 'catchType').children, buildType);
  const id = part(parameter, 'variableDeclaratorId');
  return {
    kind: 'catch',
    ...placed(node),
    parameter: variable(declaration(parameter, parameter.first), types[0]!, id),
    types,
    body: buildBlock(part(node, 'block')),
  };
}
