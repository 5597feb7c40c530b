import { type SourceClass, type SourceMethod } from '../binder/unit.js';
import { areOverloads, verdictAmongNamesakes } from '../elements/overriding.js';
import { restatesObject } from '../elements/functional-interface.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { recordComponentFor } from '../elements/records.js';
import { NONE } from '../model/lazy.js';
import { didYouMean, nearest } from '../source/suggest.js';
import { ancestorsOf } from '../types/ancestry.js';
import { checkDeprecated, deprecationOf } from './deprecation.js';
import { isIncomplete } from './missing-supertypes.js';
import { inheritedNamesakes } from '../elements/namesakes.js';
import { checkNameClashes } from './name-clashes.js';
import { checkOverride, hasFittingResult } from './override-rules.js';
import { isOpen, type Settled } from './open-methods.js';

/**
 * The methods that a class declares, against those that they override or claim to (JLS 8.4.8, 9.4.1.2, 9.6.4.4).
 * If all are sound as overriders, the class is added to `sound`.
 */
export function checkMethods(source: SourceClass, sound: Settled): void {
  const settled: ExecutableElement[] = [];
  let isSound = true;
  for (const method of source.methods)
    if (method.tree.kind === 'method' && !checkMethod(source, method, settled)) isSound = false;
  if (isSound) sound.set(source.element, settled);
}

/** Adds the open methods that it overrides to `settled`, and says whether it may override all that it does. */
function checkMethod(source: SourceClass, declared: SourceMethod, settled: ExecutableElement[]): boolean {
  const { unit, element: owner } = source;
  const { element: method, tree } = declared;
  const { overridden, others } = sortNamesakes(method);
  if (overridden.length + others.length > 0) checkNameClashes(source, declared, overridden, others);
  if (tree.name === 'finalize' && owner.kind === 'ENUM' && tree.parameters.length === 0)
    unit.error(tree.at, 'enum.no.finalize');
  if (method.isDefault() && restatesObject(method))
    unit.error(tree.at, 'default.overrides.object.member', method);
  let sound = 0;
  for (const other of overridden) {
    if (checkOverride(source, method, other)) sound++;
    if (isOpen(other)) settled.push(other);
    if (deprecationOf(unit, other) === 'removal') checkDeprecated(unit, tree.at, other);
  }
  if (tree.annotations.length > 0) checkClaim(source, declared, overridden, sound > 0);
  return sound === overridden.length;
}

/** JLS 9.6.4.4 */
function checkClaim(
  { unit, element: owner }: SourceClass,
  { element: method, tree }: SourceMethod,
  overridden: readonly ExecutableElement[],
  hasSoundOverride: boolean,
): void {
  const claim = unit.bindings().annotationAmong(tree.annotations, 'java.lang.Override');
  if (!claim) return;
  if (method.has(Flag.STATIC))
    return unit.error(claim.at, 'static.methods.cannot.be.annotated.with.override', method);
  if (hasSoundOverride && owner.kind !== 'ANNOTATION_TYPE') return;
  if (
    overridden.some((other) => hasFittingResult(owner, method, other)) ||
    recordComponentFor(method) ||
    isIncomplete(owner)
  )
    return;
  unit.error(claim.at, 'method.does.not.override.superclass', method, () =>
    overridden.length ? ' Its return type does not fit.' : hint(method),
  );
}

/** The methods above a method that have its name and arity: those that it overrides or hides, and the others. */
function sortNamesakes(
  method: ExecutableElement,
): Record<'overridden' | 'others', readonly ExecutableElement[]> {
  const { enclosing: owner, name } = method.info;
  const namesakes = inheritedNamesakes(owner, name);
  if (namesakes.length === 0) return NO_NAMESAKES;
  const { arity } = method;
  const overridden: ExecutableElement[] = [];
  const others: ExecutableElement[] = [];
  for (const other of namesakes) {
    if (other.arity !== arity || (other.has(Flag.STATIC) && other.getEnclosingElement().isInterface))
      continue;
    (!areOverloads(method, other) && verdictAmongNamesakes(method, other, owner).holds
      ? overridden
      : others
    ).push(other);
  }
  return { overridden, others };
}

const NO_NAMESAKES = { overridden: NONE, others: NONE };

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
