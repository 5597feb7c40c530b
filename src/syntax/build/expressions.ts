import { buildAll, child, children, type Cst, listIn, unwrap } from '../grammar/cst.js';
import { literalValue } from '../lexer/literal-values.js';
import type { Token } from '../lexer/token.js';
import type { ArrayInitializer, Cast, Expression, Lambda, Literal, Parenthesized } from '../tree.js';
import { buildAnnotation } from './annotations.js';
import { buildNewArray, buildNewObject } from './creations.js';
import { placed } from './names.js';
import { buildBinary, buildConditional, buildUnary } from './operators.js';
import { buildName, buildPrimary } from './primaries.js';
import { buildBlock } from './statements.js';
import { buildSwitch } from './switches.js';
import { buildType } from './types.js';
import { buildLambdaParameters } from './variables.js';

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
      return parenthesized(node.first, node.children[0]!, node.last);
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

/** An expression and the parentheses around it. */
export function parenthesized({ start }: Token, inner: Cst, { end }: Token): Parenthesized {
  return { kind: 'parenthesized', start, end, at: start, operand: buildExpression(inner) };
}

/** The arguments of a call, a creation or an enum constant. */
export function argumentsIn(node: Cst): readonly Expression[] {
  return buildAll(child(node, 'argumentList')?.children, buildExpression);
}

/** JLS 10.6 */
export function buildArrayInitializer(node: Cst): ArrayInitializer {
  return { kind: 'arrayInitializer', ...placed(node), elements: buildAll(listIn(node), buildExpression) };
}

/** Builds the literal that a token spells. */
export function buildLiteral(token: Token): Literal {
  const { start, end } = token;
  const literal = literalValue(token, true);
  // A number out of range has been reported.
  const { type, value } = typeof literal === 'string' ? ({ type: 'int', value: '0' } as const) : literal;
  return { kind: 'literal', start, end, at: start, type, value };
}

function buildCast(node: Cst): Cast {
  return {
    kind: 'cast',
    ...placed(node),
    type: buildType(node.children[0]!),
    additionalBounds: buildAll(children(node, 'additionalBound'), (bound) => buildType(bound.children[0]!)),
    operand: buildExpression(node.children.at(-1)!),
  };
}

function buildLambda(node: Cst): Lambda {
  const parameters = buildLambdaParameters(node.children[0]!);
  const body = node.children[1]!.children[0]!;
  return {
    kind: 'lambda',
    ...placed(node),
    arrowAt: node.tokens[0]!.start,
    parameters,
    isExplicit: parameters.every(({ type }) => type !== null),
    body: body.rule === 'block' ? buildBlock(body) : buildExpression(body),
  };
}
