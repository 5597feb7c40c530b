import { LIMITS } from '../../source/limits.js';
import type { Cst } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import type { BinaryOperator, BinaryStep, Expression, InstanceOf, UnaryOperator } from '../tree.js';
import { buildExpression } from './expressions.js';
import { buildType } from './types.js';
import { buildPattern } from './variables.js';

/** Applies the operators around a primary, those after it first. */
export function buildUnary({ tokens, children }: Cst): Expression {
  const primary = children[0]!;
  let operand = buildExpression(primary);
  for (const token of tokens) if (token.start > primary.first.start) operand = applied(token, operand, false);
  for (const token of tokens.toReversed()) {
    if (token.start < primary.first.start) operand = applied(token, operand, true);
  }
  return operand;
}

function applied({ text, start: at, end: after }: Token, operand: Expression, isPrefix: boolean): Expression {
  const start = isPrefix ? at : operand.start;
  const end = isPrefix ? operand.end : after;
  return text === '++' || text === '--'
    ? { kind: 'increment', start, end, at, operator: text, isPrefix, operand }
    : { kind: 'unary', start, end, at, operator: text as UnaryOperator, operand };
}

/** JLS 15.25 */
export function buildConditional({ tokens, children }: Cst): Expression {
  const [condition, whenTrue, last] = children.map(buildExpression) as [Expression, Expression, Expression];
  const { start } = condition;
  const at = tokens[0]!.start;
  // The grammar reads `a ? b : c = d` as if the assignment bound tighter.
  const whenFalse = last.kind === 'assignment' ? last.variable : last;
  const whole = {
    kind: 'conditional',
    start,
    end: whenFalse.end,
    at,
    condition,
    whenTrue,
    whenFalse,
  } as const;
  return last.kind === 'assignment' ? { ...last, start, variable: whole } : whole;
}

/** From the loosest to the tightest (JLS 15.17 to 15.24). */
const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
/** Looser than all of them: an assignment, or the end. */
const LOOSEST = -1;

/** An operator and what stands to its right. */
interface Link {
  readonly operator: string;
  readonly at: number;
  readonly level: number;
  readonly right: Cst;
}

function linksOf({ tokens, children }: Cst): Link[] {
  const links: Link[] = [];
  for (let i = 1, next = 0; i < children.length; i++) {
    const shift = children[i]!.rule === 'shiftOperator' ? children[i++]! : undefined;
    const { text, start: at } = shift ? shift.first : tokens[next++]!;
    const operator = shift ? text.repeat(shift.tokens.length) : text;
    links.push({ operator, at, level: PRECEDENCE.get(operator) ?? LOOSEST, right: children[i]! });
  }
  return links;
}

/** The grammar gives operands and operators as one flat list, without precedence. An assignment is its end. */
export function buildBinary(node: Cst): Expression {
  const links = linksOf(node);
  let next = 0;

  function tighterThan(loosest: number, operand: Cst): Expression {
    let first = buildExpression(operand);
    for (let depth = 0; next < links.length && links[next]!.level > loosest; depth++) {
      const { level, operator, at } = links[next]!;
      if (depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(at));
      first = operator === 'instanceof' ? instanceOf(first, links[next++]!) : chain(first, level);
    }
    return first;
  }

  function chain(first: Expression, level: number): Expression {
    const rest: BinaryStep[] = [];
    while (links[next]?.level === level && links[next]!.operator !== 'instanceof') {
      const { operator, at, right } = links[next++]!;
      rest.push({ operator: operator as BinaryOperator, at, operand: tighterThan(level, right) });
    }
    const { at, operand } = rest.at(-1)!;
    // A copy has none of the spare room that `push` reserves.
    return { kind: 'binary', start: first.start, end: operand.end, at, first, rest: rest.slice() };
  }

  const variable = tighterThan(LOOSEST, node.children[0]!);
  if (next === links.length) return variable;
  const { operator: written, at, right } = links[next]!;
  const operator = written === '=' ? null : (written.slice(0, -1) as BinaryOperator);
  const value = buildExpression(right);
  return { kind: 'assignment', start: variable.start, end: value.end, at, operator, variable, value };
}

function instanceOf(operand: Expression, { at, right }: Link): InstanceOf {
  const pattern = right.rule === 'pattern' ? buildPattern(right) : null;
  const type = pattern ? null : buildType(right);
  return { kind: 'instanceof', start: operand.start, end: right.last.end, at, operand, type, pattern };
}
