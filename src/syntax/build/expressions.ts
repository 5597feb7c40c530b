import { buildAll, child, type Cst, part, tokenOf, unwrap } from '../grammar/cst.js';
import type { Expression, Parenthesized } from '../tree.js';
import { buildAnnotation } from './annotations.js';
import { buildCast } from './casts.js';
import { buildArrayInitializer, buildNewArray, buildNewObject } from './creations.js';
import { buildLambda } from './lambdas.js';
import { buildLiteral } from './literals.js';
import { buildBinary, buildConditional, buildUnary } from './operators.js';
import { buildName, buildPrimary } from './primaries.js';
import { buildSwitch } from './switches.js';

/** Builds an expression, an initializer or an annotation's value. */
export function buildExpression(outer: Cst): Expression {
  const node = unwrap(outer);
  switch (node.rule) {
    case 'plainOperand':
      return node.first.kind === 'identifier' || node.first.kind === 'underscore'
        ? buildName(node)
        : buildLiteral(node.first);
    case 'fqnOrRefType':
    case 'fqnOrRefTypePartCommon':
      return buildName(node);
    case 'primary':
      return buildPrimary(node);
    case 'binaryExpression':
      return buildBinary(node);
    case 'unaryExpression':
    case 'unaryExpressionNotPlusMinus':
      return buildUnary(node);
    case 'conditionalExpression':
      return buildConditional(node);
    case 'parenthesisExpression':
      return parenthesizedIn(node);
    case 'primitiveCastExpression':
    case 'referenceTypeCastExpression':
      return buildCast(node);
    case 'primaryPrefix': {
      const { start, end } = node.first;
      return { kind: 'this', start, end, at: start, qualifier: null };
    }
    case 'unqualifiedClassInstanceCreationExpression':
      return buildNewObject(node, null);
    case 'arrayCreationExpression':
      return buildNewArray(node);
    case 'arrayInitializer':
    case 'elementValueArrayInitializer':
      return buildArrayInitializer(node);
    case 'lambdaExpression':
      return buildLambda(node);
    case 'switchStatement':
      return { kind: 'switchExpression', ...buildSwitch(node) };
    case 'annotation':
      return buildAnnotation(node);
    default:
      return buildLiteral(node.first);
  }
}

/** Builds an expression that may be left out. */
export function expressionOrNull(node: Cst | undefined): Expression | null {
  return node ? buildExpression(node) : null;
}

/** The expression that a node has in parentheses, as `while` has its condition, and those parentheses. */
export function parenthesizedIn(node: Cst): Parenthesized {
  const { start } = tokenOf(node, '(');
  const { end } = tokenOf(node, ')');
  return { kind: 'parenthesized', start, end, at: start, operand: buildExpression(part(node, 'expression')) };
}

/** The arguments of a call, a creation or an enum constant. */
export function argumentsIn(node: Cst): readonly Expression[] {
  return buildAll(child(node, 'argumentList')?.children, buildExpression);
}
