import { LIMITS } from '../../source/limits.js';
import { children, type Cst, findToken, part, tokenOf, trimmed } from '../grammar/cst.js';
import type { Token } from '../lexer/token.js';
import { Refusal, tooDeep } from '../problems.js';
import type { BinaryOperator, BinaryStep, Expression, InstanceOf, UnaryOperator } from '../tree.js';
import { buildExpression } from './expressions.js';
import { buildPattern } from './patterns.js';
import { buildType } from './types.js';

/** Applies the operators around a primary, those after it first. */
export function buildUnary(node: Cst): Expression {
  const { tokens } = node;
  const primary = part(node, 'primary');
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

/** JLS 15.25. A chain is built from its end. Each link holds the condition of the next, or else the last operand. */
export function buildConditional(node: Cst): Expression {
  const closers = node.tokens.values();
  const links = children(node, 'conditionalLink');
  const operandOf = (holder: Cst | undefined): Expression =>
    buildExpression(part(holder ?? node, 'binaryExpression'));
  return links.reduceRight(
    (rest, link, i) => {
      const start = findToken(link, '(')?.start;
      const last: Expression =
        start === undefined
          ? rest
          : { kind: 'parenthesized', start, end: closers.next().value!.end, at: start, operand: rest };
      return conditional(operandOf(links[i - 1]), link, last);
    },
    operandOf(links.at(-1)),
  );
}

function conditional(condition: Expression, link: Cst, last: Expression): Expression {
  const { start } = condition;
  const at = tokenOf(link, '?').start;
  const whenTrue = buildExpression(part(link, 'expression'));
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

function linksOf({ tokens: operators, children: operands }: Cst): Link[] {
  const links: Link[] = [];
  let next = 0;
  // A shift to the right is a rule of two or three tokens, and any other operator a token.
  let shift: Cst | undefined;
  for (const right of operands.slice(1)) {
    if (right.rule === 'shiftOperator') {
      shift = right;
      continue;
    }
    const { text, start: at } = shift?.first ?? operators[next++]!;
    const operator = shift ? text.repeat(shift.tokens.length) : text;
    links.push({ operator, at, level: PRECEDENCE.get(operator) ?? LOOSEST, right });
    shift = undefined;
  }
  return links;
}

/** The grammar gives operands and operators as one flat list, without precedence. An assignment is its end. */
export function buildBinary(node: Cst): Expression {
  const links = linksOf(node);
  let next = 0;

  function tighterThan(loosest: number, operand: Cst): Expression {
    let first = buildExpression(operand);
    for (let depth = 0, link; (link = links[next]) && link.level > loosest; depth++) {
      if (depth > LIMITS.nestingDepth) throw new Refusal(tooDeep(link.at));
      if (link.operator === 'instanceof') next++;
      first = link.operator === 'instanceof' ? instanceOf(first, link) : chain(first, link.level);
    }
    return first;
  }

  function chain(first: Expression, level: number): Expression {
    const rest: BinaryStep[] = [];
    for (
      let link = links[next];
      link?.level === level && link.operator !== 'instanceof';
      link = links[next]
    ) {
      const { operator, at, right } = link;
      next++;
      rest.push({ operator: operator as BinaryOperator, at, operand: tighterThan(level, right) });
    }
    const { at, operand } = rest.at(-1)!;
    return { kind: 'binary', start: first.start, end: operand.end, at, first, rest: trimmed(rest) };
  }

  const variable = tighterThan(LOOSEST, part(node, 'unaryExpression'));
  const assignment = links[next];
  if (!assignment) return variable;
  const { operator: written, at, right } = assignment;
  const operator = written === '=' ? null : (written.slice(0, -1) as BinaryOperator);
  const value = buildExpression(right);
  return { kind: 'assignment', start: variable.start, end: value.end, at, operator, variable, value };
}

function instanceOf(operand: Expression, { at, right }: Link): InstanceOf {
  const pattern = right.rule === 'pattern' ? buildPattern(right) : null;
  const type = pattern ? null : buildType(right);
  return { kind: 'instanceof', start: operand.start, end: right.last.end, at, operand, type, pattern };
}
