import type { SourceClass } from '../binder/unit.js';
import { error, type Message } from '../messages/message.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { accessName, accessRank, Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { MethodDeclaration } from '../syntax/tree.js';
import { erasure } from '../types/erasure.js';
import { methodTypeIn, partIn } from '../types/member-type.js';
import { isSubtype } from '../types/relation.js';
import { isReturnTypeSubstitutable } from '../types/return-types.js';
import { adaptTo } from '../types/signatures.js';

/** Checks that a method may override or hide another in a class (JLS 8.4.8.1 to 8.4.8.3), and says whether it may. */
export function checkOverride(
  { unit, element, tree }: SourceClass,
  method: ExecutableElement,
  other: ExecutableElement,
): boolean {
  const message = overrideFault(element, method, other);
  if (!message) return true;
  const own =
    method.getEnclosingElement() === element
      ? (unit.treeOf(method) as MethodDeclaration | undefined)
      : undefined;
  unit.report({ at: own?.at ?? tree.keywordAt, message });
  return false;
}

/** What each of the messages begins with. */
function cannotOverride(heir: TypeElement, method: ExecutableElement, other: ExecutableElement): string {
  const verb = other.getEnclosingElement().isInterface && !heir.isInterface ? 'implement' : 'override';
  const action = method.has(Flag.STATIC) && other.has(Flag.STATIC) ? 'hide' : verb;
  return `${method.reference} cannot ${action} ${other.reference}`;
}

/** Why a method may not override or hide another in a class, if it may not. */
export function overrideFault(
  heir: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
): Message | null {
  const subject = (): string => cannotOverride(heir, method, other);
  const ourFlags = method.info.flags;
  const theirFlags = other.info.flags;
  if (ourFlags & ~theirFlags & Flag.STATIC) return error('override.static', subject);
  if (theirFlags & Flag.FINAL) return error('override.meth', subject, 'final');
  if (theirFlags & ~ourFlags & Flag.STATIC) return error('override.meth', subject, 'static');
  if (heir.kind === 'ANNOTATION_TYPE') return null;
  if (accessRank(ourFlags) < accessRank(theirFlags))
    return error('override.weaker.access', subject, accessName(ourFlags), accessName(theirFlags));
  if (!hasFittingResult(heir, method, other)) {
    return error(
      'override.incompatible.ret',
      subject,
      methodTypeIn(heir, method).getReturnType(),
      methodTypeIn(heir, other).getReturnType(),
    );
  }
  if (method.asType().signature.thrownTypes.length === 0) return null;
  const [ours, theirs] = [methodTypeIn(heir, method), methodTypeIn(heir, other)];
  const allowed = (adaptTo(ours, theirs) ?? erasure(theirs)).getThrownTypes().map((type) => erasure(type));
  const unhandled = ours.getThrownTypes().find((thrown) => !isHandled(erasure(thrown), allowed));
  return unhandled ? error('override.meth.doesnt.throw', subject, unhandled) : null;
}

/** Whether a method's result may stand for another's, as a class sees the two (JLS 8.4.5). */
export function hasFittingResult(
  type: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
): boolean {
  const ours = method.asType().signature;
  const theirs = other.asType().signature;
  const isSame =
    ours.typeVariables.length + theirs.typeVariables.length === 0 &&
    partIn(type, method, ours.returnType).identity === partIn(type, other, theirs.returnType).identity;
  if (isSame) return true;
  return isReturnTypeSubstitutable(methodTypeIn(type, method), methodTypeIn(type, other));
}

/** Whether an exception is unchecked, or is covered by a `throws` clause (JLS 11.1.1). */
export function isHandled(thrown: TypeMirror, allowed: readonly TypeMirror[]): boolean {
  const unchecked = ['RuntimeException', 'Error'].map((name) => thrown.universe.coreClass(name).asType());
  return [...allowed, ...unchecked].some((type) => isSubtype(thrown, type));
}
