import { buildAll, child, type Cst } from '../grammar/cst.js';
import type { CaseLabel, Switch, SwitchCase, SwitchRule } from '../tree.js';
import { buildExpression, parenthesized } from './expressions.js';
import { placed } from './names.js';
import { buildStatement, statementsIn } from './statements.js';
import { buildPattern } from './variables.js';

/** What a switch statement and a switch expression have in common (JLS 14.11). */
export function buildSwitch(node: Cst): Switch {
  const [selector, block] = node.children as [Cst, Cst];
  return {
    ...placed(node),
    selector: parenthesized(node.tokens[1]!, selector, node.tokens[2]!),
    cases: buildAll(block.children, buildCase),
    closeAt: node.last.start,
  };
}

function buildCase(node: Cst): SwitchCase {
  const [heading, rest] = node.children as [Cst, Cst];
  const when = child(heading, 'guard');
  const guard = when ? buildExpression(when.children[0]!) : null;
  const written =
    heading.first.text === 'default' ? [heading] : heading.children.filter((each) => each !== when);
  const labels = written.map(buildLabel);
  if (node.rule !== 'switchRule') {
    return { kind: 'group', ...placed(node), labels, guard, statements: statementsIn(node) };
  }
  const body =
    rest.rule === 'expression' ? buildExpression(rest) : (buildStatement(rest) as SwitchRule['body']);
  return { kind: 'rule', ...placed(node), labels, guard, body };
}

function buildLabel(node: Cst): CaseLabel {
  if (node.first.text === 'default') return { kind: 'default', ...placed(node) };
  const inner = node.children[0]!;
  return inner.rule === 'casePattern' ? buildPattern(inner) : buildExpression(inner);
}
