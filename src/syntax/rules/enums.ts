import type { Context } from '../grammar/context.js';
import { closest, isIn } from '../grammar/cst.js';
import { afterLast } from '../grammar/failures.js';
import { until } from '../grammar/lookahead.js';
import type { Rules } from '../grammar/rule.js';
import type { TokenStream } from '../grammar/token-stream.js';
import { problem, refuse } from '../problems.js';
import { enclosingType } from './classes.js';

/** JLS 8.9 */
export const ENUMS: Rules = {
  enumDeclaration: {
    before(stream, i, { node, level, require }) {
      if (stream.text(i + 2) === '<' && level.has('readsMembersOutsideClasses'))
        refuse('enum.cant.be.generic', 'an enum cannot have type parameters', stream.token(i + 3).start);
      const isLocal = isIn(closest(node, 'classDeclaration'), 'blockStatement');
      if (isLocal) require('localStaticTypes', stream.token(i).start);
    },
  },
  enumBody: {
    expectedFor: { '}': afterLast("',', ';' or '}'") },
    explain(stream, i, _node, missing) {
      if (missing !== '}' || !/^[{,]$/.test(stream.text(i - 1))) return undefined;
      const message = "expected an enum constant, or a ';' before other members";
      return problem('enum.constant.expected', message, stream.token(i).start);
    },
    isNesting: true,
  },
  enumConstant: { decisions: { 'argumentList?': until(')') } },
  enumBodyDeclarations: { decisions: { 'classBodyDeclaration*': until('}') } },
};

/** Refuses what looks like a constant at `i`, among the other members of an enum. */
export function checkNoConstant(stream: TokenStream, i: number, context: Context): void {
  const { kind, text, start } = stream.token(i);
  if (kind !== 'identifier' || !/^[,;({]$/.test(stream.text(i + 1))) return;
  if (text === enclosingType(context).name) return;
  refuse('enum.constant.not.expected', "enum constants must come before the first ';'", start);
}
