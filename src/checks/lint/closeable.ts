import type { SourceClass, Unit } from '../../binder/unit.js';
import { overloadCandidates } from '../../elements/overloads.js';
import { warning } from '../../messages/message.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSubclass } from '../../types/ancestry.js';
import { methodTypeIn } from '../../types/member-type.js';
import { isSubtype } from '../../types/relation.js';
import { warnAs } from '../suppression.js';

/** Warns of an `AutoCloseable` class whose `close()` may throw `InterruptedException`. */
export function lintCloseable({ unit, element, tree }: SourceClass): void {
  if (!isSubclass(element, unit.program.coreClass('AutoCloseable'))) return;
  const closers = overloadCandidates(element, 'close').filter(({ arity }) => arity === 0);
  if (closers.every((close) => mayInterrupt(methodTypeIn(element, close).getThrownTypes())))
    warnOfInterrupt(unit, tree.keywordAt, element.asType());
}

/** Whether a `throws` clause allows `InterruptedException`. */
export function mayInterrupt(thrown: readonly TypeMirror[]): boolean {
  return thrown.some((type) => isSubtype(type.universe.coreClass('InterruptedException').asType(), type));
}

/** Warns of a type whose `close()` may be interrupted. `AutoCloseable` itself is excused. */
export function warnOfInterrupt(unit: Unit, at: number, type: TypeMirror, judgedAt = at): void {
  if (!type.equals(unit.program.coreClass('AutoCloseable').asType()))
    warnAs(unit, 'try', at, warning('try.resource.throws.interrupted.exc', type), judgedAt);
}
