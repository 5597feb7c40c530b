import type { SourceClass } from '../../binder/unit.js';
import { warning } from '../../messages/message.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { isSubclass } from '../../types/ancestry.js';
import { warnAs } from '../suppression.js';
import { lintSerialMembers } from './serial-members.js';

/** Warns of what a serializable class lacks or gets wrong (Java Object Serialization Specification, 4.6). */
export function lintSerial(source: SourceClass): void {
  const { unit, element, tree } = source;
  const { program } = unit;
  if (
    element.getNestingKind() === 'ANONYMOUS' ||
    !isSubclass(element, program.coreClass('Serializable', 'java.io'))
  )
    return;
  const isThorough = program.level.has('checksSerialMembers');
  if (isThorough) lintSerialMembers(source);
  if (element.kind === 'ENUM' || (element.isInterface && !isThorough)) return;
  const version = element.field('serialVersionUID');
  if (!version) {
    if (element.kind === 'CLASS') warnAs(unit, 'serial', tree.keywordAt, warning('missing.SVUID', element));
    return;
  }
  for (const key of faultsOf(version).slice(0, isThorough ? undefined : 1))
    warnAs(unit, 'serial', version.info.site!.at, warning(key, element));
}

function faultsOf(version: VariableElement): ('improper.SVUID' | 'long.SVUID' | 'constant.SVUID')[] {
  return [
    ...(version.has(Flag.STATIC) && version.has(Flag.FINAL) ? [] : (['improper.SVUID'] as const)),
    ...(version.asType().kind === 'LONG' ? [] : (['long.SVUID'] as const)),
    ...(version.getConstantValue() !== null ? [] : (['constant.SVUID'] as const)),
  ];
}
