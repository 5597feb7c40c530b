import type { SourceClass } from '../../binder/unit.js';
import { isDeprecated } from '../../elements/annotations.js';
import { overrides } from '../../elements/overriding.js';
import { warning, type Message } from '../../messages/message.js';
import { outermostClassOf } from '../../model/element/element.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { ancestorsOf, isObjectClass, superclassChain, superclassOf } from '../../types/ancestry.js';
import { isUncheckedSubtype } from '../../types/assignment.js';
import { erasure } from '../../types/erasure.js';
import { methodTypeIn } from '../../types/member-type.js';
import { isSubtype } from '../../types/relation.js';
import { adaptTo, isSubsignature } from '../../types/signatures.js';
import { isUncheckedConversion } from '../../types/unchecked-conversion.js';
import { checkDeprecated, deprecationOf } from '../deprecation.js';
import { isHandled } from '../override-rules.js';
import { warnAs } from '../suppression.js';

/** Warns of the methods that override others in a doubtful way. Unlike errors, these count against every ancestor. */
export function lintOverriders(source: SourceClass): void {
  const { unit, element, tree, methods } = source;
  const { lint } = unit.program;
  if (!lint.has('unchecked') && !lint.has('overrides') && !lint.has('deprecation')) return;
  const ancestors = ancestorsOf(element).slice(1);
  for (const { element: method, tree: own } of methods.filter((one) => one.tree.kind === 'method')) {
    for (const other of ancestors.flatMap((owner) => owner.methods(own.name))) {
      if (!replaces(method, other, element)) continue;
      lintPair(source, method, other, own.at, own.at);
      if (deprecationOf(unit, other) && isFirstToReplace(element, other))
        checkDeprecated(unit, own.at, other);
    }
  }
  // javac holds each abstract method against its implementation once more, and only the class can suppress that.
  const open = ancestors.filter((owner) => owner.has(Flag.ABSTRACT)).flatMap((owner) => owner.methods());
  for (const other of open.filter((method) => method.has(Flag.ABSTRACT))) {
    const method = implementationIn(element, other);
    if (!method || method === other || method.getEnclosingElement().isInterface !== element.isInterface)
      continue;
    const own = method.getEnclosingElement() === element ? unit.treeOf(method) : undefined;
    lintPair(source, method, other, own?.at ?? tree.keywordAt, tree.keywordAt);
    if (
      !own &&
      lint.has('deprecation') &&
      deprecationOf(unit, other) &&
      isFirstToReplace(element, other) &&
      !isExcused(method, other)
    )
      checkDeprecated(unit, tree.keywordAt, other);
  }
}

/** Whether an inherited method may implement a deprecated one with no warning. */
function isExcused(method: ExecutableElement, other: ExecutableElement): boolean {
  return (
    isDeprecated(method) ||
    outermostClassOf(method.getEnclosingElement()) === outermostClassOf(other.getEnclosingElement())
  );
}

/** Whether a method overrides or hides another. */
function replaces(method: ExecutableElement, other: ExecutableElement, heir: TypeElement): boolean {
  if (!other.has(Flag.STATIC)) return overrides(method, other, heir);
  const isInherited = !other.has(Flag.PRIVATE) && !other.getEnclosingElement().isInterface;
  return isInherited && isSubsignature(method.asType(), methodTypeIn(heir, other));
}

/** The nearest method of a class or its superclasses that is a method or stands for it. */
function implementationIn(type: TypeElement, method: ExecutableElement): ExecutableElement | undefined {
  return [...superclassChain(type)]
    .flatMap((owner) => owner.methods(method.getSimpleName()))
    .find((one) => one === method || replaces(one, method, type));
}

/** A deprecated method is not held against a class whose superclass has dealt with it. */
function isFirstToReplace(heir: TypeElement, other: ExecutableElement): boolean {
  const superclass = superclassOf(heir);
  const owner = other.getEnclosingElement();
  if (!superclass || (owner.isInterface && heir.parents().includes(owner))) return true;
  return implementationIn(superclass, other) === (owner.isInterface ? undefined : other);
}

function lintPair(
  { unit, element }: SourceClass,
  method: ExecutableElement,
  other: ExecutableElement,
  at: number,
  judgedAt: number,
): void {
  const { lint } = unit.program;
  if (lint.has('unchecked'))
    for (const message of uncheckedParts(element, method, other))
      warnAs(unit, 'unchecked', at, message, judgedAt);
  if (lint.has('overrides') && method.isVarArgs() !== other.isVarArgs()) {
    const key = method.isVarArgs() ? 'override.varargs.missing' : 'override.varargs.extra';
    warnAs(unit, 'overrides', at, warning(key, method.reference, other.reference), judgedAt);
  }
}

/** A result or an exception that fits only after erasure (JLS 8.4.8.3). */
function* uncheckedParts(
  heir: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
): Generator<Message> {
  const ours = methodTypeIn(heir, method);
  const theirs = adaptTo(ours, methodTypeIn(heir, other)) ?? methodTypeIn(heir, other);
  const [result, wanted] = [ours.getReturnType(), theirs.getReturnType()];
  const isErased = !isSubtype(result, wanted) && isSubtype(result, erasure(wanted));
  if (
    isErased &&
    (wanted.kind !== 'DECLARED' ||
      isUncheckedConversion(result, wanted) ||
      !isUncheckedSubtype(result, wanted))
  )
    yield warning('override.unchecked.ret', method.reference, other.reference, result, wanted);
  const stray = ours.getThrownTypes().find((type) => !isHandled(type, theirs.getThrownTypes()));
  if (stray) yield warning('override.unchecked.thrown', method.reference, other.reference, stray);
}

/** Warns of a class that has its own `equals` and the `hashCode` of `Object`. */
export function lintEquals({ unit, element, tree }: SourceClass): void {
  if (element.kind !== 'CLASS' || element.has(Flag.ABSTRACT)) return;
  // `Comparator` declares `equals`, so tools write one into anonymous comparators.
  const isComparator = element.parents().some(({ info }) => info.binaryName === 'java.util.Comparator');
  if (isComparator && element.getNestingKind() === 'ANONYMOUS') return;
  const [ofEquals, ofHashCode] = ['equals', 'hashCode'].map((name) =>
    implementationIn(element, unit.program.coreClass('Object').methods(name)[0]!)!.getEnclosingElement(),
  );
  if (ofEquals === element && isObjectClass(ofHashCode!))
    warnAs(unit, 'overrides', tree.keywordAt, warning('override.equals.but.not.hashcode', element.asType()));
}
