import type { SourceClass, Unit } from '../../binder/unit.js';
import { overloadCandidates } from '../../elements/overloads.js';
import { warning } from '../../messages/message.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSubclass } from '../../types/ancestry.js';
import { methodTypeIn } from '../../types/member-type.js';
import { isSubtype } from '../../types/relation.js';
import { warnAs } from '../suppression.js';

/** Warns of an `AutoCloseable` class whose `close()` may throw `InterruptedException`, and of such an intersection bound. */
export function lintCloseable({ unit, element, tree, methods }: SourceClass): void {
  if (closesLoudly([element])) warnOfInterrupt(unit, tree.keywordAt, element.asType());
  for (const parameter of [element, ...methods.map((one) => one.element)].flatMap((one) =>
    one.getTypeParameters(),
  )) {
    const bounds = parameter
      .getBounds()
      .flatMap((bound) => (bound.kind === 'DECLARED' ? bound.asElement() : []));
    if (bounds.length > 1 && closesLoudly(bounds))
      warnOfInterrupt(unit, parameter.info.site!.at, parameter.asType());
  }
}

/** Whether what is an instance of all of some classes has a `close()` that may be interrupted. */
function closesLoudly(types: readonly TypeElement[]): boolean {
  if (!types.some((type) => isSubclass(type, type.universe.coreClass('AutoCloseable')))) return false;
  return types.every((type) =>
    overloadCandidates(type, 'close').every(
      (close) => close.arity > 0 || mayInterrupt(methodTypeIn(type, close).getThrownTypes()),
    ),
  );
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
