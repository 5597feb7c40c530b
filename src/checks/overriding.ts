import { type SourceClass } from '../binder/unit.js';
import { areOverloads, verdictAmongNamesakes } from '../elements/overriding.js';
import { restatesObject } from '../elements/functional-interface.js';
import { directAnnotation } from '../model/annotation/meta-annotations.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { recordComponentFor } from '../elements/records.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { ancestorsOf } from '../types/ancestry.js';
import { isIncomplete } from './missing-supertypes.js';
import { inheritedNamesakes } from '../elements/namesakes.js';
import { checkOverride, hasFittingResult } from './override-rules.js';
import { checkRemoval } from './warnings.js';

/** The methods that a class declares, against those that they override or claim to (JLS 8.4.8, 9.4.1.2, 9.6.4.4). */
export function checkOverriding(source: SourceClass): void {
  const { unit, element: owner } = source;
  for (const { element: method, tree } of source.methods) {
    if (method.kind !== 'METHOD') continue;
    if (owner.kind === 'ENUM' && tree.name === 'finalize' && tree.parameters.length === 0)
      unit.error(tree.at, 'enum.no.finalize');
    if (method.isDefault() && restatesObject(method))
      unit.error(tree.at, 'default.overrides.object.member', method);

    const overridden = inheritedNamesakes(owner, tree.name).filter(
      (other) =>
        !areOverloads(method, other) &&
        !(other.has(Flag.STATIC) && other.getEnclosingElement().isInterface) &&
        verdictAmongNamesakes(method, other, owner).holds,
    );
    for (const other of overridden) {
      checkOverride(source, method, other);
      checkRemoval(unit, tree.at, other);
    }

    const claim = directAnnotation(method, 'java.lang.Override')?.info.site;
    if (!claim) continue;
    if (method.has(Flag.STATIC))
      unit.error(claim.at, 'static.methods.cannot.be.annotated.with.override', method);
    else if (
      !overridden.some((other) => hasFittingResult(owner, method, other)) &&
      !recordComponentFor(method) &&
      !isIncomplete(owner)
    ) {
      unit.error(claim.at, 'method.does.not.override.superclass', method, () =>
        overridden.length ? ' Its return type does not fit.' : hint(method),
      );
    }
  }
}

function hint(method: ExecutableElement): string {
  const inherited = ancestorsOf(method.getEnclosingElement())
    .slice(1)
    .flatMap((owner) => owner.methods());
  const candidates = inherited.filter((other) => !other.has(Flag.STATIC | Flag.PRIVATE));
  const [name] = nearest(
    method.getSimpleName(),
    candidates.map((other) => other.getSimpleName()),
  );
  return didYouMean(
    candidates
      .filter((other) => other.getSimpleName() === name)
      .slice(0, 2)
      .map((other) => other.reference),
  );
}
