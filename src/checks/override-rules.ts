import type { Detail } from '../binder/log.js';
import type { ErrorKey } from '../binder/messages.js';
import type { SourceClass } from '../binder/unit.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { accessName, accessRank, Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { MethodDeclaration } from '../syntax/tree.js';
import { erasure } from '../types/erasure.js';
import { memberType } from '../types/member-type.js';
import { isSubtype } from '../types/relation.js';
import { isReturnTypeSubstitutable } from '../types/return-types.js';
import { adaptTo } from '../types/signatures.js';

/** Checks that a method may override or hide another in a class (JLS 8.4.8.1 to 8.4.8.3), and says whether it may. */
export function checkOverride(
  { unit, element, tree }: SourceClass,
  method: ExecutableElement,
  other: ExecutableElement,
): boolean {
  const isOwn = method.getEnclosingElement() === element;
  const own = isOwn ? (unit.trees.get(method) as MethodDeclaration | undefined) : undefined;
  const fail = (key: ErrorKey, ...details: Detail[]): false => {
    const verb = other.getEnclosingElement().isInterface && !element.isInterface ? 'implement' : 'override';
    const action = method.has(Flag.STATIC) && other.has(Flag.STATIC) ? 'hide' : verb;
    unit.error(
      own?.at ?? tree.keywordAt,
      key,
      `${method.reference} cannot ${action} ${other.reference}`,
      ...details,
    );
    return false;
  };

  if (method.has(Flag.STATIC) && !other.has(Flag.STATIC)) return fail('override.static');
  if (other.has(Flag.FINAL)) return fail('override.meth', 'final');
  if (other.has(Flag.STATIC) && !method.has(Flag.STATIC)) return fail('override.meth', 'static');
  if (element.kind === 'ANNOTATION_TYPE') return true;
  if (accessRank(method.info.flags) < accessRank(other.info.flags)) {
    return fail('override.weaker.access', accessName(method.info.flags), accessName(other.info.flags));
  }

  const [ours, theirs] = [memberType(element.asType(), method), memberType(element.asType(), other)];
  if (!isReturnTypeSubstitutable(ours, theirs)) {
    return fail('override.incompatible.ret', ours.getReturnType(), theirs.getReturnType());
  }
  if (ours.getThrownTypes().length === 0) return true;
  const allowed = (adaptTo(ours, theirs) ?? erasure(theirs)).getThrownTypes();
  const unhandled = ours.getThrownTypes().find(
    (thrown) =>
      !isHandled(
        erasure(thrown),
        allowed.map((type) => erasure(type)),
      ),
  );
  return unhandled ? fail('override.meth.doesnt.throw', unhandled) : true;
}

/** Whether a method's result may stand for another's, as a class sees the two (JLS 8.4.5). */
export function hasFittingResult(
  type: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
): boolean {
  return isReturnTypeSubstitutable(memberType(type.asType(), method), memberType(type.asType(), other));
}

/** Whether an exception is unchecked, or is covered by a `throws` clause (JLS 11.1.1). */
function isHandled(thrown: TypeMirror, allowed: readonly TypeMirror[]): boolean {
  const unchecked = ['RuntimeException', 'Error'].map((name) => thrown.universe.coreClass(name).asType());
  return [...allowed, ...unchecked].some((type) => isSubtype(thrown, type));
}
