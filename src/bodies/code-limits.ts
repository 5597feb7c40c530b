import { membersOf } from '../binder/code.js';
import type { SourceClass } from '../binder/unit.js';
import { error } from '../messages/message.js';
import { Flag } from '../model/flags.js';
import { codeOf } from '../syntax/code.js';
import { leastCodeSize } from './code-size.js';
import type { Facts, Report } from './facts.js';

/** JVMS 4.11 */
const MOST_BYTES = 65_535;
/** Hardly any code takes more bytes for a character of its text, so shorter text is not measured. */
const BYTES_A_CHARACTER = 4;

/** Refuses the methods and initializers of a class that are certain not to fit a class file. */
export function checkCodeLimits(source: SourceClass, facts: Facts, report: Report): void {
  const isLong = ({ start, end }: { start: number; end: number }): boolean =>
    (end - start) * BYTES_A_CHARACTER > MOST_BYTES;
  if (!isLong(source.tree)) return;
  const unit = source.unit.tree;
  const check = (at: number, what: string, size: number): void => {
    if (size > MOST_BYTES) report(at, error('limit.code', what, size));
  };
  const statics = { at: 0, size: 0 };
  let ofInstances = 0;
  let constructorAt = 0;
  for (const { tree, element } of membersOf(source)) {
    if (tree.kind === 'method' || tree.kind === 'constructor' || tree.kind === 'compactConstructor') {
      if (tree.kind !== 'method') constructorAt ||= tree.at;
      const body = isLong(tree) && codeOf(unit, tree);
      if (body) check(tree.at, tree.name, leastCodeSize(body, facts));
    } else if (tree.kind === 'field' || tree.kind === 'initializer') {
      const code = tree.kind === 'field' ? codeOf(unit, tree) : codeOf(unit, tree);
      if (!code || (element?.kind === 'FIELD' && element.getConstantValue() !== null)) continue;
      const size = leastCodeSize(code, facts) + (element ? 3 : 0);
      if (element ? element.has(Flag.STATIC) : tree.modifiers.includes('static')) {
        statics.at ||= tree.at;
        statics.size += size;
      } else ofInstances += size;
    } else if (tree.kind === 'enumConstant') statics.at ||= tree.at;
  }
  check(statics.at, 'the static initializers', statics.size);
  check(constructorAt || source.tree.keywordAt, 'the instance initializers', ofInstances);
}
