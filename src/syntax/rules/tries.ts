import { buildExpression } from '../build/expressions.js';
import type { Context } from '../grammar/context.js';
import { child, type Cst, findToken, part } from '../grammar/cst.js';
import { missing } from '../grammar/failures.js';
import { is } from '../grammar/lookahead.js';
import { OTHERWISE, type Rules } from '../grammar/rule.js';
import { problem } from '../problems.js';
import { checkOnlyFinal } from './modifiers.js';
import { isLocalVariable } from './variables.js';

/** JLS 14.20 */
export const TRIES: Rules = {
  tryStatement: {
    decisions: { tryWithResourcesStatement: is('(', 1) },
    explain(_stream, _i, { first }, token) {
      const message = "'try' needs a 'catch', a 'finally' or resources";
      return token ? undefined : problem('try.without.catch.finally.or.resource.decls', message, first.start);
    },
  },
  resource: {
    decisions: { localVariableDeclaration: isLocalVariable, variableAccess: OTHERWISE },
    after(node, context, next) {
      const declaration = child(node, 'localVariableDeclaration');
      if (declaration) checkDeclaredResource(declaration, context, next);
      else checkNamedResource(node, context, next);
    },
  },
  catchFormalParameter: { after: checkOnlyFinal },
  catchType: { amendment: "unannType ('|' referenceType)*" },
};

function checkDeclaredResource(declaration: Cst, { stream }: Context, next: number): void {
  const variables = part(declaration, 'variableDeclaratorList');
  const comma = findToken(variables, ',');
  if (comma) missing("';' or ')'", stream, stream.positionOf(comma));
  if (!findToken(part(variables, 'variableDeclarator'), '=')) missing("'='", stream, next);
}

function checkNamedResource(node: Cst, { stream, report, require }: Context, next: number): void {
  require('effectivelyFinalResources', stream.token(next).start);
  if (node.last.kind === 'identifier' || node.last.text === 'this') return;
  const message = 'a resource must be a declaration, a variable or a field';
  report('try.with.resources.expr.needs.var', message, buildExpression(node).at);
}
