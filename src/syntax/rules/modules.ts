import { here } from '../grammar/failures.js';
import type { Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { words } from '../lexer/token.js';
import { problem, refuse } from '../problems.js';
import { checkModifier } from './modifiers.js';

/** JLS 7.7 */
export const MODULES: Rules = {
  moduleDeclaration: {
    before(stream, i, { require }) {
      const first = stream.afterAnnotations(i);
      const { text, start } = stream.token(stream.text(first) === 'open' ? first + 1 : first);
      if (text !== 'module') refuse('expected.module', "expected 'module' after 'open'", start);
      require('modules', start);
    },
    explain(stream, i, _node, missing) {
      if (missing !== '}') return undefined;
      const message = "expected 'requires', 'exports', 'opens', 'uses', 'provides' or '}'";
      return problem('invalid.module.directive', message, stream.token(i).start);
    },
  },
  requiresModifier: { after: checkModifier },
  providesModuleDirective: { expectedFor: { with: here("'with'") } },
};

const SEMICOLON = words(';');

/** Whether the file that starts at `i` declares a module. */
export function isModule(stream: TokenStream, i: number): boolean {
  while (stream.text(i) === 'import' || stream.text(i) === ';')
    i = stream.findOutsideBrackets(i, SEMICOLON) + 1;
  const word = stream.text(stream.afterAnnotations(i));
  return word === 'open' || word === 'module';
}
