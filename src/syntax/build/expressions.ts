import { child, children, type Cst, listIn, unwrap } from '../grammar/cst.js';
import { literalValue } from '../lexer/literal-values.js';
import type { Token } from '../lexer/token.js';
import type {
  AnnotationNode,
  BinaryOperator,
  Expression,
  OtherExpression,
  Placed,
  TypeNode,
  UnaryOperator,
} from '../tree.js';
import { dottedName } from './names.js';
import { arrayOf, buildType, dimensionsOf } from './types.js';

/** JLS 9.7 */
export function buildAnnotation(node: Cst): AnnotationNode {
  const { start } = node.first;
  const values = children(child(node, 'elementValuePairList'), 'elementValuePair').map((pair) => {
    const [name] = pair.tokens;
    const value = buildExpression(pair.children[0]!);
    return { name: name?.text ?? null, at: name?.start ?? value.at, value };
  });
  const name = dottedName(node.children[0]!.tokens);
  return { kind: 'annotation', at: start, start, end: node.last.end, name, values };
}

/** The annotations that are children of a node. */
export function annotationsIn(node: Cst): AnnotationNode[] {
  return children(node, 'annotation').map(buildAnnotation);
}

/** The span of a node, and its start as the place of its faults. */
export const placed = ({ first, last }: Cst): Placed => ({
  start: first.start,
  end: last.end,
  at: first.start,
});

const other = (at: number, form: OtherExpression['form'] = 'other'): Expression => ({
  kind: 'other',
  form,
  start: at,
  end: at,
  at,
});

/** Builds an expression, an initializer or an annotation's value. */
export function buildExpression(outer: Cst): Expression {
  const node = unwrap(outer);
  const at = node.first.start;
  const part = (index: number) => buildExpression(node.children.at(index)!);
  switch (node.rule) {
    case 'annotation':
      return buildAnnotation(node);
    case 'elementValueArrayInitializer':
      return { kind: 'arrayInitializer', ...placed(node), elements: listIn(node).map(buildExpression) };
    case 'conditionalExpression':
      return {
        kind: 'conditional',
        ...placed(node),
        at: node.tokens[0]!.start,
        condition: part(0),
        whenTrue: part(1),
        whenFalse: part(2),
      };
    case 'binaryExpression':
      return binary(node);
    case 'unaryExpression':
    case 'unaryExpressionNotPlusMinus':
      return unary(node);
    case 'parenthesisExpression':
      return { kind: 'parenthesized', ...placed(node), operand: part(0) };
    case 'primitiveCastExpression':
    case 'referenceTypeCastExpression':
      if (child(node, 'additionalBound')) return other(at);
      return {
        kind: 'cast',
        ...placed(node),
        additionalBounds: [],
        type: buildType(node.children[0]!),
        operand: part(-1),
      };
    case 'primary':
      return suffixed(node);
    case 'literal':
    case 'integerLiteral':
    case 'floatingPointLiteral':
    case 'booleanLiteral': {
      // A number out of range has been reported.
      const literal = literalValue(node.first, true);
      return typeof literal === 'string' ? other(at) : { kind: 'literal', ...placed(node), ...literal };
    }
    case 'fqnOrRefType':
    case 'fqnOrRefTypePartCommon': {
      const name = dottedName(nameTokens(node));
      return name.some((each) => each.name === 'super')
        ? other(at)
        : { kind: 'name', ...placed(node), at: name.at(-1)!.dotAt, name };
    }
    case 'arrayInitializer':
    case 'arrayCreationExpression':
      return other(at, 'newArray');
    case 'unqualifiedClassInstanceCreationExpression':
      return other(at, 'newObject');
    default:
      return other(node.tokens[0]?.start ?? at);
  }
}

/** The identifiers and dots of a name in an expression. */
function nameTokens(node: Cst): Token[] {
  if (node.rule === 'fqnOrRefTypePartCommon') return node.tokens;
  return node.children.flatMap((part, i) => {
    const name = child(part, 'fqnOrRefTypePartCommon')?.first;
    return !name ? [] : i === 0 ? [name] : [node.tokens[i - 1]!, name];
  });
}

/** A primary with calls, selections or indexes after it. Only a class literal is of interest. */
function suffixed({ children: [prefix, ...suffixes] }: Cst): Expression {
  const last = unwrap(suffixes.at(-1)!);
  if (last.rule !== 'classLiteralSuffix') return other(last.first.start);
  return {
    kind: 'classLiteral',
    start: prefix!.first.start,
    end: last.last.end,
    at: last.tokens.at(-2)!.start,
    type: classLiteralType(prefix!),
  };
}

function classLiteralType(prefix: Cst): TypeNode {
  const name = child(prefix, 'fqnOrRefType');
  if (!name) return buildType(prefix);
  const element = buildType({ ...name, tokens: nameTokens(name), children: [] });
  return arrayOf(element, dimensionsOf(child(name, 'dims')));
}

function unary({ tokens, children: [primary] }: Cst): Expression {
  const step = tokens.findLast(({ text }) => text === '++' || text === '--');
  if (step) return other(step.start);
  return tokens.reduceRight<Expression>(
    (operand, { text, start }) => ({
      kind: 'unary',
      start,
      end: operand.end,
      at: start,
      operator: text as UnaryOperator,
      operand,
    }),
    buildExpression(primary!),
  );
}

/** From the loosest to the tightest (JLS 15.17 to 15.24). */
const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >> >>>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level] as const),
  ),
);

/** The grammar gives operands and operators as one flat list, without precedence. */
function binary(node: Cst): Expression {
  const shifts = children(node, 'shiftOperator').map(({ first, tokens }) => ({
    text: '>'.repeat(tokens.length),
    start: first.start,
  }));
  const operators = [...node.tokens, ...shifts].sort((a, b) => a.start - b.start);
  const neverConstant = operators.find(({ text }) => !PRECEDENCE.has(text));
  if (neverConstant) return other(neverConstant.start);

  const operands = children(node, 'unaryExpression');
  let next = 0;
  const nextLevel = (): number => (next < operators.length ? PRECEDENCE.get(operators[next]!.text)! : -1);
  function tighterThan(loosest: number): Expression {
    let first = buildExpression(operands[next]!);
    for (let level = nextLevel(); level > loosest; level = nextLevel()) {
      const rest = [];
      let at = first.at;
      while (nextLevel() === level) {
        const { text, start } = operators[next++]!;
        at = start;
        rest.push({ operator: text as BinaryOperator, at, operand: tighterThan(level) });
      }
      first = { kind: 'binary', start: first.start, end: rest.at(-1)!.operand.end, at, first, rest };
    }
    return first;
  }
  return tighterThan(-1);
}
