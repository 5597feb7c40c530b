import { buildAll, child, children, contentOf, type Cst, part, placed } from '../grammar/cst.js';
import type { CaseLabel, Switch, SwitchCase, SwitchRule } from '../tree.js';
import { buildExpression, expressionOrNull, parenthesizedIn } from './expressions.js';
import { buildPattern } from './patterns.js';
import { buildStatement, statementsIn } from './statements.js';

/** What a switch statement and a switch expression have in common (JLS 14.11). */
export function buildSwitch(node: Cst): Switch {
  return {
    ...placed(node),
    selector: parenthesizedIn(node),
    cases: buildAll(part(node, 'switchBlock').children, buildCase),
    closeAt: node.last.start,
  };
}

function buildCase(node: Cst): SwitchCase {
  const heading = part(node, 'switchLabel');
  const guard = expressionOrNull(child(child(heading, 'guard'), 'expression'));
  const labels = (heading.first.text === 'default' ? [heading] : children(heading, 'caseLabel')).map(
    buildLabel,
  );
  if (node.rule !== 'switchRule')
    return { kind: 'group', ...placed(node), labels, guard, statements: statementsIn(node) };
  const body =
    expressionOrNull(child(node, 'expression')) ?? (buildStatement(contentOf(node)) as SwitchRule['body']);
  return { kind: 'rule', ...placed(node), labels, guard, body };
}

function buildLabel(node: Cst): CaseLabel {
  if (node.first.text === 'default') return { kind: 'default', ...placed(node) };
  return child(node, 'casePattern') ? buildPattern(node) : buildExpression(node);
}
