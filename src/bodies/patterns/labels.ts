import { publicValue } from '../../binder/constants/conversions.js';
import { lackOfFeature } from '../../messages/message.js';
import { constantText } from '../../model/constant.js';
import type { CaseLabel, DefaultLabel, Expression, SwitchCase } from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import type { Facts, Report } from '../facts.js';
import { complainTo, type Complain } from '../flow/complain.js';
import { tokenFrom } from '../flow/nodes.js';
import { canCompleteNormally } from '../flow/reachability.js';
import { checkDominance } from './dominance.js';
import { enumConstantOf, isNull, isPattern, isUnguarded, matchesAll, type SwitchNode } from './switches.js';

/** Checks the labels of a typed switch against each other (JLS 14.11.1). `text` is that of its file. */
export function checkSwitchLabels(node: SwitchNode, facts: Facts, report: Report, text: string): void {
  const complain = complainTo(report);
  checkDuplicates(node, facts, complain, text);
  if (!facts.level.allows('patternSwitch')) return;
  for (const one of node.cases) checkCombination(one, facts, complain, report);
  checkFallThrough(node, facts, complain);
  checkDominance(node, facts, complain);
}

function checkDuplicates(node: SwitchNode, facts: Facts, complain: Complain, text: string): void {
  const selector = facts.types.get(node.selector);
  const seen = new Set<unknown>();
  const isRepeated = (key: unknown): boolean => seen.size === seen.add(key).size;
  const defaultAt = ({ at, end }: DefaultLabel): number =>
    facts.level.has('pointsAtDefaultLabel') ? at : tokenFrom(text, end);
  let hasDefault = false;
  let hasUnconditional = false;
  for (const one of node.cases) {
    for (const label of one.labels) {
      if (label.kind === 'default') {
        if (hasDefault) complain(defaultAt(label), 'duplicate.default.label');
        else if (hasUnconditional) complain(label.start, 'total.pattern.and.default');
        hasDefault = true;
      } else if (isPattern(label)) {
        const type = label.kind === 'typePattern' && isUnguarded(one, facts) && facts.types.get(label);
        if (
          !type ||
          !selector ||
          type.kind === 'ERROR' ||
          selector.kind === 'ERROR' ||
          !matchesAll(type, selector)
        )
          continue;
        if (hasDefault) complain(label.start, 'total.pattern.and.default');
        else if (hasUnconditional) complain(label.start, 'duplicate.total.pattern', selector);
        hasUnconditional = true;
      } else {
        const named = isNull(label) ? null : (enumConstantOf(label, facts) ?? undefined);
        const constant = facts.constants.get(label);
        if (named !== undefined) {
          if (isRepeated(named)) complain(label.start, 'duplicate.case.label', String(named));
        } else if (constant && isRepeated(constant.value)) {
          complain(one.at, 'duplicate.case.label', constantText(publicValue(constant), constant.kind));
        }
      }
    }
  }
}

function checkCombination(
  { labels, at }: SwitchCase,
  facts: Facts,
  complain: Complain,
  report: Report,
): void {
  const [first, second] = labels;
  const misplaced = labels.find(
    (label, i) => label.kind === 'default' && label.at !== at && !(i === 1 && isNull(first!)),
  );
  if (misplaced) return complain(misplaced.at, 'default.label.not.allowed');
  if (!first || !second) return;
  let stray: CaseLabel | undefined;
  if (isNull(first)) stray = second.kind === 'default' ? labels[2] : second;
  else if (!isPattern(first)) stray = labels.find((label) => isPattern(label) || isNull(label));
  else if (labels.some(declaresVariables)) return complain(second.start, 'flows.through.from.pattern/shared');
  else stray = labels.find((label) => !isPattern(label));
  if (stray) return complain(stray.start, 'invalid.case.label.combination');
  const refusal = isPattern(first) && facts.level.refusal('unnamedVariables');
  if (refusal) report(second.at, lackOfFeature(refusal));
}

/** No statement may be reached with the variables of a pattern unset. */
function checkFallThrough({ cases }: SwitchNode, facts: Facts, complain: Complain): void {
  const lastWithCode = cases.findLastIndex((one) => one.kind === 'group' && one.statements.length > 0);
  for (const [index, one] of cases.entries()) {
    const label = one.labels[0]!;
    if (one.kind !== 'group' || !isPattern(label)) continue;
    if (!declaresVariables(label) && !(one.guard && hasBindings(one.guard))) continue;
    const previous = cases[index - 1];
    if (one.statements.length === 0) {
      if (index < lastWithCode) complain(label.start, 'flows.through.from.pattern');
    } else if (previous?.kind === 'group' && canCompleteNormally(previous.statements, facts)) {
      complain(label.start, 'flows.through.to.pattern');
    }
  }
}

function declaresVariables(label: CaseLabel): boolean {
  if (label.kind === 'recordPattern') return label.components.some(declaresVariables);
  return label.kind === 'typePattern' && label.variable.name !== '';
}

function hasBindings(guard: Expression): boolean {
  let found = false;
  walk(guard, (node) => {
    found ||= node.kind === 'typePattern' && declaresVariables(node);
  });
  return found;
}
