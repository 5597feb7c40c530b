import type { SwitchCase, SwitchExpression, SwitchStatement } from '../../syntax/tree.js';
import type { Env } from '../env.js';
import type { LocalVariable } from '../facts.js';
import { Branches } from '../operands/branches.js';
import type { Operand } from '../operands/operand.js';
import { checkSwitchLabels } from '../patterns/labels.js';
import { typeLabels, typeSelector } from './labels.js';

/** JLS 14.11 */
export function typeSwitchStatement(env: Env, node: SwitchStatement): void {
  typeSwitch(env, node, env.within({ kind: 'switch', outer: env.jumps }), null);
}

/** JLS 15.28 */
export function typeSwitchExpression(env: Env, node: SwitchExpression): Operand {
  const results: Operand[] = [];
  typeSwitch(env, node, env.within({ kind: 'switchExpression', results, outer: env.jumps }), results);
  if (node.cases.length === 0) return env.fault(node.at, 'switch.expression.empty');
  return results.length
    ? new Branches(env, node.at, results)
    : env.fault(node.at, 'switch.expression.no.result.expressions');
}

function typeSwitch(
  outer: Env,
  node: SwitchStatement | SwitchExpression,
  inside: Env,
  results: Operand[] | null,
): void {
  const selector = typeSelector(outer, node);
  const mixed = node.cases.find(({ kind }) => kind !== node.cases[0]!.kind);
  if (mixed) outer.fault(mixed.at, 'switch.mixing.case.types');
  let env = inside;
  for (const one of node.cases) {
    typeCaseBody(env.withLocals(typeLabels(env, one, selector)), one, results);
    env = env.withLocals(localsOf(env, one));
  }
  if (selector.kind !== 'ERROR')
    checkSwitchLabels(node, env.facts, env.typer.report, env.scope.unit.file.content);
}

function typeCaseBody(env: Env, node: SwitchCase, results: Operand[] | null): void {
  if (node.kind === 'group')
    node.statements.reduce((inner, statement) => env.typer.statement(inner, statement), env);
  else if (node.body.kind === 'block' || node.body.kind === 'throw') env.typer.statement(env, node.body);
  else if (results) results.push(env.operand(node.body));
  else env.value(node.body);
}

/** The variables of a group stay in scope in the groups after it; its classes and pattern variables do not (JLS 6.3). */
function localsOf({ facts }: Env, node: SwitchCase): LocalVariable[] {
  const statements = node.kind === 'group' ? node.statements : [];
  const variables = statements.flatMap((one) => (one.kind === 'localVariables' ? one.variables : []));
  return variables.map((variable) => facts.variables.get(variable) as LocalVariable);
}
