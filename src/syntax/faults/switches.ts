import type { Context } from '../grammar/context.js';
import type { Cst } from '../grammar/cst.js';
import { afterParameterType } from '../grammar/shapes.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { PRIMITIVES } from '../lexer/token.js';
import { refuse } from '../problems.js';
import { type Checks, missing } from './checks.js';

/** Whether the switch that is so many rules up is an expression. */
const isExpression = ({ open }: Context, up: number): boolean => open.at(-2 - up)!.rule === 'primaryPrefix';

/**
 * Refuses a primitive type that is tested for, or is a whole pattern. javac does so once it knows the types, and so do
 * the checks of bodies; this is for when they will not run.
 */
function checkPrimitiveTest(stream: TokenStream, i: number, context: Context): void {
  if (context.keepsStatements || !context.level.has('previewsPrimitivePatterns')) return;
  const type = stream.afterModifiers(i);
  if (PRIMITIVES.has(stream.text(type)) && !stream.isDimension(type + 1)) {
    context.require('primitivePatterns', stream.token(i).start);
  }
}

/** Checks what follows an `instanceof`, at `i`, as a type. */
function checkTestedType(stream: TokenStream, i: number, context: Context): void {
  if (stream.text(i - 1) === 'instanceof') checkPrimitiveTest(stream, i, context);
}

function checkPattern(stream: TokenStream, i: number, context: Context): void {
  const { level, open, report } = context;
  const place = open.at(-2)!.rule;
  const type = stream.afterModifiers(i);
  const after = afterParameterType(stream, i);
  const { start } = stream.token(i);
  const isRecord = stream.text(after) === '(';

  if (place !== 'componentPattern') checkPrimitiveTest(stream, i, context);
  if (isRecord && level.isUnknown('recordPatterns')) {
    refuse('syntax', level.refusal('recordPatterns')!.message, stream.token(after - 1).end);
  }
  if (place === 'casePattern') context.require('patternSwitch', start);
  if (isRecord) context.require('recordPatterns', stream.token(after).start);
  else if (place === 'binaryExpression') context.require('patternInstanceof', stream.token(after).start);

  if (isRecord && type > i) {
    if (type === stream.afterAnnotations(i)) {
      return report('record.patterns.annotations.not.allowed', 'a record pattern cannot be annotated', start);
    }
    refuse('mod.not.allowed.here', 'a record pattern cannot have modifiers', start);
  }
  if (!isRecord && type > i && !stream.isName(after) && place === 'binaryExpression') {
    refuse('mod.not.allowed.here', 'a type with no variable cannot have modifiers', stream.token(type).start);
  }
}

function checkGuard({ children, first }: Cst, context: Context, when: number): void {
  const { stream, level, report } = context;
  if (level.isUnknown('caseGuards'))
    missing(`':' or '->' (${level.refusal('caseGuards')!.message})`, stream, when);
  if (first.text === 'case' && children.at(-1)!.children[0]?.rule === 'casePattern') return;
  report('guard.not.allowed', 'only a pattern can have a guard', stream.token(when).start);
}

/** Faults of switches and patterns. */
export const SWITCH_CHECKS: Checks = {
  before: {
    switchStatement(stream, i, context) {
      if (!isExpression(context, 0)) return;
      context.require('switchExpressions', stream.token(i).start);
      stream.hasYield = true;
    },
    caseLabel(stream, i, context) {
      const { text, start } = stream.token(i);
      if (stream.text(i - 1) === ',') {
        context.require('multipleCaseLabels', isExpression(context, 4) ? stream.token(i - 1).start : start);
      }
      if (text !== 'default') return;
      context.require('patternSwitch', start);
      if (stream.text(i - 2) === 'null' && stream.text(i - 1) === ',') return;
      context.report('default.label.not.allowed', "after 'case', 'default' can only follow 'null'", start);
    },
    guard: (_stream, i, context) => checkGuard(context.open.at(-2)!, context, i),
    pattern: checkPattern,
    referenceType: checkTestedType,
  },
  after: {
    switchLabel(_node, { stream, require }, next) {
      if (stream.text(next) === '->') require('switchRules', stream.token(next).start);
    },
  },
};
