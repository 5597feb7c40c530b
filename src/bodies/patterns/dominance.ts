import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { CaseLabel, Pattern, SwitchCase } from '../../syntax/tree.js';
import { erasure } from '../../types/erasure.js';
import type { Facts } from '../facts.js';
import type { Complain } from '../flow/complain.js';
import { enumConstantOf, isNull, isPattern, isUnguarded, matchesAll, type SwitchNode } from './switches.js';

/** Reports the labels that an earlier one keeps from ever matching (JLS 14.11.1). */
export function checkDominance(node: SwitchNode, facts: Facts, complain: Complain): void {
  const earlier: { readonly pattern: Pattern; readonly owner: SwitchCase }[] = [];
  let fallback: SwitchCase | undefined;
  for (const one of node.cases) {
    for (const label of one.labels) {
      if (label.kind === 'default') {
        fallback ??= one;
      } else if (
        fallback &&
        fallback !== one &&
        (isPattern(label) || isNull(label) || fallback.labels.some(isNull))
      ) {
        complain(label.start, 'pattern.dominated', 'default');
      } else if (!isNull(label)) {
        const winner = earlier.find(
          ({ pattern, owner }) =>
            (owner === one || isUnguarded(owner, facts)) && dominatesLabel(pattern, label),
        );
        if (winner)
          complain(label.start, 'pattern.dominated', `the pattern for ${facts.types.get(winner.pattern)}`);
        if (isPattern(label)) earlier.push({ pattern: label, owner: one });
      }
    }
  }

  function dominatesLabel(pattern: Pattern, label: CaseLabel): boolean {
    const selector = facts.types.get(node.selector);
    if (isPattern(label)) return dominates(pattern, label, selector);
    return covers(pattern, enumConstantOf(label, facts)?.asType() ?? selector);
  }

  /** JLS 14.30.3. `_` stands for a pattern of the type that it is matched against. */
  function dominates(first: Pattern, second: Pattern, matched: TypeMirror | undefined): boolean {
    const type = second.kind === 'anyPattern' ? matched : facts.types.get(second);
    if (first.kind !== 'recordPattern') return covers(first, type);
    const [record, components] = [facts.types.get(first), facts.components.get(first)];
    if (second.kind !== 'recordPattern' || !record || !type || !erasure(record).equals(erasure(type)))
      return false;
    return first.components.every(
      (component, i) => !!second.components[i] && dominates(component, second.components[i], components?.[i]),
    );
  }

  function covers(pattern: Pattern, type: TypeMirror | undefined): boolean {
    if (pattern.kind !== 'typePattern') return pattern.kind === 'anyPattern';
    const own = facts.types.get(pattern);
    return !!own && !!type && own.kind !== 'ERROR' && type.kind !== 'ERROR' && matchesAll(own, erasure(type));
  }
}
