import type { Context } from '../grammar/context.js';
import { closest, type Cst, parentOf } from '../grammar/cst.js';
import type { Rules } from '../grammar/rule.js';
import { literalValue } from '../lexer/literal-values.js';
import { NO_TEMPLATES, quote, refuse } from '../problems.js';

/** JLS 3.10 */
export const LITERALS: Rules = {
  literal: { after: checkText },
  integerLiteral: { after: checkNumber },
  floatingPointLiteral: { after: checkNumber },
  booleanLiteral: { isInlined: true },
  templateArgument: { before: (stream, i) => refuse('syntax', NO_TEMPLATES, stream.token(i - 1).end) },
};

/** Whether a unary minus stands just before a literal. */
function isNegated(literal: Cst): boolean {
  const operatorsSoFar = parentOf(closest(literal, 'primary')).tokens;
  return operatorsSoFar.at(-1)?.text === '-';
}

function checkNumber(node: Cst, { level, report }: Context): void {
  const { kind, text, start } = node.first;
  const fault = literalValue(node.first, isNegated(node));
  if (fault === 'octal') {
    const key = level.has('namesIllegalDigits') ? 'illegal.digit.in.octal.literal' : 'syntax';
    report(
      key,
      `the octal number ${quote(text)} may have only the digits 0 to 7`,
      start + text.search(/[89]/),
    );
  } else if (typeof fault === 'string') {
    const key = `${kind === 'integer' ? 'int' : 'fp'}.number.too.${fault}`;
    report(key, `the number ${quote(text)} is too ${fault} for its type`, start);
  }
}

function checkText({ first: { kind, text, start } }: Cst, { level, report, require }: Context): void {
  if (kind === 'textBlock') return require('textBlocks', start);
  if (kind === 'char' && text.codePointAt(1)! > 0xffff && level.has('refusesWideCharacters'))
    report('illegal.char.literal.multiple.surrogates', 'this character does not fit in one char', start);
  if (level.allows('textBlocks')) return;
  for (const { 0: escape, index } of text.matchAll(/\\./g))
    if (escape === '\\s') require('textBlocks', start + index + 1);
}
