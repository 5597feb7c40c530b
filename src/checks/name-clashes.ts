import { type SourceClass } from '../binder/unit.js';
import { whyNotInherited } from '../elements/inheritance.js';
import { verdictAmongNamesakes } from '../elements/overriding.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { errorTypeIn } from '../model/type/type-mirror.js';
import { memberType } from '../types/member-type.js';
import { hasSameErasure, isSubsignature } from '../types/signatures.js';
import { hasSameArity, inheritedNamesakes } from '../elements/namesakes.js';
import { distinctMethods } from '../elements/duplicates.js';

/** Methods that would have the same signature in a class file although neither overrides the other (JLS 8.4.8.3). */
export function checkNameClashes(source: SourceClass): void {
  const { unit, element: owner } = source;
  for (const { element: method, tree } of source.methods) {
    if (method.kind !== 'METHOD' || method.asType().getParameterTypes().some(errorTypeIn)) continue;
    const inherited = inheritedNamesakes(owner, tree.name).filter(
      (other) => hasSameArity(method, other) && !whyNotInherited(other, owner),
    );
    if (inherited.length === 0) continue;
    const isUnrelated = (other: ExecutableElement): boolean =>
      !isSubsignature(method.asType(), memberType(owner.asType(), other));
    const siblings = distinctMethods(owner, tree.name);
    if (siblings.every((other) => other === method) && !inherited.some(isUnrelated)) continue;
    const clashWith = (
      subject: ExecutableElement,
      others: readonly ExecutableElement[],
    ): ExecutableElement | undefined =>
      others.find(
        (other) =>
          other !== subject && hasSameErasure(other.asType(), subject.asType()) && isUnrelated(other),
      );

    const isStatic = method.has(Flag.STATIC);
    const direct = clashWith(
      method,
      isStatic ? inherited.filter((other) => !other.getEnclosingElement().isInterface) : inherited,
    );
    if (direct) {
      const key = isStatic ? 'name.clash.same.erasure.no.hide' : 'name.clash.same.erasure.no.override';
      unit.error(tree.at, key, method, direct.reference);
    }
    if (isStatic) continue;
    for (const overridden of inherited.filter((other) => verdictAmongNamesakes(method, other, owner).holds)) {
      const indirect = clashWith(overridden, [...siblings, ...inherited]);
      if (indirect)
        unit.error(
          tree.at,
          'name.clash.same.erasure.no.override.1',
          method,
          overridden.reference,
          indirect.reference,
        );
    }
  }
}
