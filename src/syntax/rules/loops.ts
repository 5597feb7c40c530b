import { until } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { problem } from '../problems.js';
import { isLocalVariable } from './variables.js';

/** JLS 14.12 to 14.14 */
export const LOOPS: Rules = {
  forStatement: { decisions: { enhancedForStatement: isForEach, basicForStatement: OTHERWISE } },
  basicForStatement: {
    decisions: { 'forInit?': until(';'), 'expression?': until(';'), 'forUpdate?': until(')') },
    explain(stream, i) {
      if (stream.text(i) !== ':' || stream.text(i - 2) !== '(') return undefined;
      return problem('bad.initializer', "expected a type and a name before ':'", stream.token(i - 1).start);
    },
  },
  forInit: { decisions: { localVariableDeclaration: isLocalVariable, statementExpressionList: OTHERWISE } },
};

/** Whether the `for` at `i` is an enhanced one. */
function isForEach(stream: TokenStream, i: number): boolean {
  const variable = i + 2;
  if (!isLocalVariable(stream, variable)) return false;
  const name = stream.afterParameterType(variable);
  return stream.text(stream.afterDimensions(name + 1)) === ':';
}
