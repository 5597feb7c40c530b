import type { Context } from '../grammar/context.js';
import { findToken } from '../grammar/cst.js';
import { NAME } from '../grammar/failures.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import { NOWHERE, type TokenStream } from '../grammar/token-stream.js';
import { refuse } from '../problems.js';
import { checkOnlyFinal } from './modifiers.js';
import { isVarArgs, ITEM_END } from './parameters.js';
import { isInferred, reportVarArray } from './types.js';

/** JLS 15.27 */
export const LAMBDAS: Rules = {
  lambdaParameters: { expected: NAME },
  lambdaParameterList: { before: checkOneStyle },
  normalLambdaParameter: {
    decisions: { variableArityParameter: isVarArgs, regularLambdaParameter: OTHERWISE },
  },
  regularLambdaParameter: { after: checkOnlyFinal },
  lambdaParameterType: {
    decisions: { var: isInferred, unannType: OTHERWISE },
    after(node, context, name) {
      const word = findToken(node, 'var');
      if (!word) return;
      context.require('varInLambdas', context.stream.token(name).start);
      if (context.stream.isDimension(name + 1)) reportVarArray(word, context);
    },
  },
};

/** Whether a lambda starts at `i`. */
export function isLambda(stream: TokenStream, i: number, { labelArrows }: Context): boolean {
  const last = stream.text(i) === '(' ? stream.closer(i) : stream.isName(i) ? i : NOWHERE;
  return last !== NOWHERE && stream.text(last + 1) === '->' && !labelArrows.has(last + 1);
}

function checkOneStyle(stream: TokenStream, first: number, { level }: Context): void {
  const styles = new Set<string>();
  for (let i = first, end = first; stream.text(end) !== ')' && stream.has(end); i = end + 1) {
    end = stream.findOutsideBrackets(i, ITEM_END);
    const type = stream.afterModifiers(i);
    if (end === i + 1 && stream.isName(i)) styles.add('implicit');
    else if (stream.isName(stream.afterType(type)))
      styles.add(stream.text(type) === 'var' && level.allows('localVariableInference') ? 'var' : 'explicit');
  }
  if (styles.size < 2) return;
  const message = "a lambda's parameters must all have types, all have 'var', or all have neither";
  refuse('invalid.lambda.parameter.declaration', message, stream.token(first - 1).start);
}
