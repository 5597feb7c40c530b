import type { Context } from '../grammar/context.js';
import { child, children, closest, type Cst, isIn } from '../grammar/cst.js';
import { afterLast, here, missing } from '../grammar/failures.js';
import { is, until } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { STARTS_STATEMENT, words } from '../lexer/token.js';
import { problem } from '../problems.js';
import { checkStatementExpression } from './expressions.js';
import { ITEM_END } from './parameters.js';
import { isCasePattern } from './patterns.js';

/** Whether statements go on, up to the end of their block or group. */
export const untilLabel = until('} case default');

/** JLS 14.11, 15.28. Cases and labels of all kinds may be mixed; the checks of bodies say which may not. */
export const SWITCHES: Rules = {
  switchStatement: {
    before(stream, i, { node, require }) {
      if (!isOfExpression(node)) return;
      require('switchExpressions', stream.token(i).start);
      stream.hasYield = true;
    },
  },
  switchBlock: {
    amendment: "'{' (switchRule | switchBlockStatementGroup)* '}'",
    decisions: {
      'switchRule*': until('}'),
      switchRule: (stream, i, { labelArrows }) => {
        const end = endOfLabel(stream, i);
        labelArrows.add(end);
        return stream.text(end) === '->';
      },
      switchBlockStatementGroup: OTHERWISE,
    },
    isNesting: true,
  },
  switchRule: {
    after(node, context) {
      const expression = child(node, 'expression');
      if (expression && !isOfExpression(node)) checkStatementExpression(expression, context);
    },
    explain(stream, i, node, token) {
      const { text, start } = stream.token(i);
      if (token || !STARTS_STATEMENT.has(text) || isOfExpression(node)) return undefined;
      const message = "expected an expression, a block or 'throw' after '->'";
      return problem('switch.case.unexpected.statement', message, start);
    },
  },
  switchBlockStatementGroup: {
    decisions: { 'blockStatements?': untilLabel },
    expectedFor: { ':': afterLast("':' or '->'") },
  },
  switchLabel: {
    amendment: "('case' caseLabel (',' caseLabel)* | 'default') guard?",
    after(_node, { stream, require }, next) {
      if (stream.text(next) === '->') require('switchRules', stream.token(next).start);
    },
    expected: here("'case', 'default' or '}'"),
  },
  caseLabel: {
    amendment: "'default' | casePattern | caseConstant",
    decisions: { default: is('default'), casePattern: isCasePattern, caseConstant: OTHERWISE },
    before: checkLabel,
  },
  guard: { before: checkGuard },
};

/** Whether the switch that a node is, or is a part of, is an expression. */
function isOfExpression(node: Cst): boolean {
  return isIn(closest(node, 'switchStatement'), 'primaryPrefix');
}

const LABEL_END = words('-> : ; } case');

/** The arrow or colon that ends the label of a switch at `i`. */
function endOfLabel(stream: TokenStream, i: number): number {
  let end = stream.findOutsideBrackets(i + 1, LABEL_END);
  for (let j = i; j < end; j = Math.max(j, stream.closer(j)) + 1) {
    // The colon of a conditional does not end the label.
    const isConditional = stream.text(j) === '?' && !/^[<,]$/.test(stream.text(j - 1));
    if (isConditional) end = stream.findOutsideBrackets(end + 1, LABEL_END);
  }
  return end;
}

const AFTER_VARIABLE = /^(?:[.[:]|::|->|(?:[-+*/%&|^]|<<|>>>?)?=)$/;

/** Whether `yield` starts a statement at `i`, rather than being a name (JLS 14.21). */
export function isYield(stream: TokenStream, i: number): boolean {
  if (stream.text(i) !== 'yield' || !stream.hasYield) return false;
  const next = stream.text(i + 1);
  if (next === '++' || next === '--') return stream.text(i + 2) !== ';';
  if (next !== '(' || stream.text(stream.closer(i + 1) + 1) !== ';') return !AFTER_VARIABLE.test(next);
  // No argument or several make it a call.
  return stream.text(i + 2) !== ')' && stream.text(stream.findOutsideBrackets(i + 2, ITEM_END)) !== ',';
}

function checkLabel(stream: TokenStream, i: number, { node, report, require }: Context): void {
  const { text, start } = stream.token(i);
  const followsComma = stream.text(i - 1) === ',';
  if (followsComma) require('multipleCaseLabels', isOfExpression(node) ? stream.token(i - 1).start : start);
  if (text !== 'default') return;
  require('patternSwitch', start);
  if (followsComma && stream.text(i - 2) === 'null') return;
  report('default.label.not.allowed', "after 'case', 'default' can only follow 'null'", start);
}

function checkGuard(stream: TokenStream, i: number, { node, level, report }: Context): void {
  if (level.isUnknown('caseGuards'))
    missing(`':' or '->' (${level.refusal('caseGuards')!.message})`, stream, i);
  const guarded = children(closest(node, 'switchLabel'), 'caseLabel').at(-1);
  if (!child(guarded, 'casePattern'))
    report('guard.not.allowed', 'only a pattern can have a guard', stream.token(i).start);
}
