import type { Facts } from '../facts.js';
import { anyOf, Coverage, NAMED } from './coverage.js';
import { enumConstantOf, isPattern, isUnguarded, type SwitchNode } from './switches.js';

/** The cases that a switch with no `default` lacks, in words; null if it is exhaustive (JLS 14.11.1.1). */
export function missingCases(node: SwitchNode, facts: Facts): string | null {
  const selector = facts.types.get(node.selector);
  if (!selector) return null;
  const rows = node.cases
    .filter((one) => isUnguarded(one, facts))
    .flatMap(({ labels }) =>
      labels.flatMap((label) => (isPattern(label) ? label : (enumConstantOf(label, facts) ?? []))),
    )
    .map((test) => [test]);
  const gaps = new Coverage(facts).gaps([selector], rows).map(([text]) => text!);
  if (gaps.length === 0) return null;
  if (gaps[0] === anyOf(selector)) return 'default';
  return (
    gaps
      .slice(0, NAMED)
      .map((text) => `case ${text}`)
      .join(', ') + (gaps.length > NAMED ? ', ...' : '')
  );
}
