import type { Context } from '../grammar/context.js';
import { isIn } from '../grammar/cst.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { checkOnlyFinal } from './modifiers.js';
import { checkPrimitiveTest } from './types.js';

/** JLS 14.30 */
export const PATTERNS: Rules = {
  pattern: {
    decisions: {
      recordPattern: (stream, i) => stream.text(stream.afterType(i)) === '(',
      typePattern: OTHERWISE,
    },
    before: checkPattern,
  },
  typePattern: { amendment: 'variableModifier* localVariableType Identifier', after: checkOnlyFinal },
  recordPattern: { isNesting: true },
  componentPattern: {
    decisions: {
      matchAllPattern: (stream, i) => stream.text(i) === '_' && /^[,)]$/.test(stream.text(i + 1)),
      pattern: OTHERWISE,
    },
  },
  // `_` is typed as a name, so that one in the wrong place can be explained.
  matchAllPattern: { amendment: 'Identifier' },
};

/** Whether a pattern starts at `i`, rather than a type or a constant. */
export function isPattern(stream: TokenStream, i: number): boolean {
  const end = stream.afterType(stream.afterModifiers(i));
  return stream.isName(end) || stream.text(end) === '(' || stream.text(i) === 'final';
}

/** Whether a pattern follows `case` at `i`, where `f(1)` would be a call. */
export function isCasePattern(stream: TokenStream, i: number, { level }: Context): boolean {
  const start = i;
  for (let end; stream.text((end = stream.afterType(stream.afterModifiers(i)))) === '('; i = end + 1) {
    if (stream.text(end + 1) === ')') return !level.isUnknown('recordPatterns');
  }
  return isPattern(stream, i) || (i > start && stream.text(i) === '_');
}

function checkPattern(stream: TokenStream, i: number, context: Context): void {
  const { level, node, report, require } = context;
  const followsInstanceof = isIn(node, 'binaryExpression');
  const type = stream.afterModifiers(i);
  const after = stream.afterParameterType(i);
  const { start } = stream.token(i);
  const isRecord = stream.text(after) === '(';

  if (!isIn(node, 'componentPattern')) checkPrimitiveTest(stream, i, context);
  if (isRecord && level.isUnknown('recordPatterns'))
    refuse('syntax', level.refusal('recordPatterns')!.message, stream.token(after - 1).end);
  if (isIn(node, 'casePattern')) require('patternSwitch', start);
  if (isRecord) require('recordPatterns', stream.token(after).start);
  else if (followsInstanceof) require('patternInstanceof', stream.token(after).start);

  if (isRecord && type > i) {
    if (type === stream.afterAnnotations(i))
      return report('record.patterns.annotations.not.allowed', 'a record pattern cannot be annotated', start);
    refuse('mod.not.allowed.here', 'a record pattern cannot have modifiers', start);
  }
  if (!isRecord && type > i && !stream.isName(after) && followsInstanceof)
    refuse('mod.not.allowed.here', 'a type with no variable cannot have modifiers', stream.token(type).start);
}
