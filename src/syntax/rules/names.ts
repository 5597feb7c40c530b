import type { Context } from '../grammar/context.js';
import { closest, type Cst, isIn } from '../grammar/cst.js';
import { missing, NAME } from '../grammar/failures.js';
import type { Rules } from '../grammar/rule.js';

/** The names that are declared (JLS 6.1). Wherever a rule takes a `_` for a name, the parser calls `checkUnderscore`. */
export const NAMES: Rules = { variableDeclaratorId: { expected: NAME } };

/** What a `_` declares, by the rule that took it; null where only a name may stand. */
function roleOf(node: Cst): 'local' | 'lambda' | 'pattern' | 'any' | 'exception' | null {
  switch (node.rule) {
    case 'matchAllPattern':
      return 'any';
    case 'typePattern':
      return 'pattern';
    case 'lambdaParameters':
    case 'conciseLambdaParameter':
      return 'lambda';
    case 'variableArityParameter':
      return isIn(node, 'normalLambdaParameter') ? 'lambda' : null;
    case 'variableDeclaratorId':
      if (isIn(node, 'regularLambdaParameter')) return 'lambda';
      if (isIn(node, 'catchFormalParameter')) return 'exception';
      if (!isIn(node, 'variableDeclarator')) return null;
      return isIn(closest(node, 'variableDeclaratorList'), 'localVariableDeclaration') ? 'local' : null;
    default:
      return null;
  }
}

/** Checks the `_` at `i`, which the grammar has taken as a name. */
export function checkUnderscore(context: Context, i: number): void {
  const { stream, level, report } = context;
  const { start } = stream.token(i);
  const role = roleOf(context.node);
  const hasUnnamed = level.allows('unnamedVariables');

  if (!level.allows('underscoreKeyword') && role !== 'lambda') {
    context.warn(
      'underscore.as.identifier',
      "'_' is a keyword from release 9 on, and no longer a name",
      start,
    );
  } else if (!role) {
    const key =
      hasUnnamed && level.has('explainsUnderscores') ? 'use.of.underscore.not.allowed.non.variable' : null;
    const uses = hasUnnamed
      ? '; it can only declare a local variable, a parameter of a lambda or a pattern'
      : '';
    report(key ?? 'underscore.as.identifier', `'_' is a keyword, and cannot be a name${uses}`, start);
  } else if (hasUnnamed) {
    if (stream.text(i + 1) === '[') {
      report('use.of.underscore.not.allowed.with.brackets', "brackets cannot follow '_'", start);
    } else if (role === 'local' && /^[,;]$/.test(stream.text(i + 1))) missing("'='", stream, i + 1);
  } else if (level.has('explainsUnderscores')) {
    context.require('unnamedVariables', role === 'any' ? stream.token(i + 1).start : start);
  } else {
    const message = `'_' cannot be a name, and ${level.refusal('unnamedVariables')!.message}`;
    report(`underscore.as.identifier${role === 'lambda' ? '.in.lambda' : ''}`, message, start);
  }
}
