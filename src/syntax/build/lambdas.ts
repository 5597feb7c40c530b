import { buildAll, child, type Cst, listIn, part, placed, tokenOf, unwrap } from '../grammar/cst.js';
import type { Lambda, Variable } from '../tree.js';
import { buildExpression } from './expressions.js';
import { declaration } from './modifiers.js';
import { buildParameter } from './parameters.js';
import { buildBlock } from './statements.js';
import { variable, writtenType } from './variables.js';

/** JLS 15.27 */
export function buildLambda(node: Cst): Lambda {
  const parameters = buildParameters(part(node, 'lambdaParameters'));
  const body = part(node, 'lambdaBody');
  const block = child(body, 'block');
  return {
    kind: 'lambda',
    ...placed(node),
    arrowAt: tokenOf(node, '->').start,
    parameters,
    isExplicit: parameters.every(({ type }) => type !== null),
    body: block ? buildBlock(block) : buildExpression(body),
  };
}

function buildParameters(node: Cst): readonly Variable[] {
  const parenthesized = child(node, 'lambdaParametersWithBraces');
  if (!parenthesized) return [buildLambdaParameter(node)];
  return buildAll(listIn(child(parenthesized, 'lambdaParameterList')), (each) =>
    buildLambdaParameter(unwrap(each)),
  );
}

function buildLambdaParameter(node: Cst): Variable {
  if (node.rule === 'variableArityParameter') {
    const name = node.last.kind === 'underscore' ? '' : node.last.text;
    return { kind: 'variable', ...buildParameter(node), name, varAt: -1, initializer: null };
  }
  const common = declaration(node, node.first);
  const type = child(node, 'lambdaParameterType');
  return type
    ? variable(common, writtenType(type), part(node, 'variableDeclaratorId'))
    : variable(common, null, node.first);
}
