import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isSubclass } from '../types/ancestry.js';
import { methodTypeIn, partIn } from '../types/member-type.js';
import { subsignatureMismatch, type SignatureMismatch } from '../types/signatures.js';
import { whyNotInherited, isMemberOf, type NotInherited } from './inheritance.js';

/** Whether one method overrides another, and the condition that decided it. */
export type OverrideVerdict =
  /** `declared`: its own class inherits the other. `inherited`: they meet only in the given class. */
  | { readonly holds: true; readonly rule: 'declared' | 'inherited' }
  | {
      readonly holds: false;
      readonly rule: 'signature';
      readonly mismatch: SignatureMismatch;
      readonly seenIn: TypeElement;
    }
  | { readonly holds: false; readonly rule: OverrideBar };

/** The conditions, other than the signature, that keep a method from overriding another. */
export type OverrideBar =
  | 'name'
  | 'itself'
  | 'constructor'
  /** The would-be overrider is static. */
  | 'static'
  /** The other's class is not a supertype of the given class. */
  | 'not-a-supertype'
  /** Access keeps the other from being inherited or overridden. */
  | NotInherited
  /** A static method hides the other in the given class. */
  | 'hidden'
  /** The two meet only in the given class, where just a concrete method overrides, and just an abstract or default one. */
  | 'not-an-implementation'
  /** The would-be overrider is not a member of the given class. */
  | 'not-a-member';

const barredBy = (rule: OverrideBar): OverrideVerdict => ({ holds: false, rule });

/** `Elements.overrides`, with its reason. */
export function overrideVerdict(
  method: ExecutableElement,
  other: ExecutableElement,
  type: TypeElement,
): OverrideVerdict {
  if (method.getSimpleName() !== other.getSimpleName()) return barredBy('name');
  if (method === other) return barredBy('itself');
  if (method.kind === 'CONSTRUCTOR') return barredBy('constructor');
  if (method.has(Flag.STATIC)) return barredBy('static');
  if (!isMemberOf(other, type)) {
    const isAbove = isSubclass(type, other.getEnclosingElement());
    return barredBy(isAbove ? (whyNotInherited(other, type) ?? 'hidden') : 'not-a-supertype');
  }
  return verdictAmongNamesakes(method, other, type);
}

/** `Elements.overrides` */
export function overrides(method: ExecutableElement, other: ExecutableElement, type: TypeElement): boolean {
  return !areOverloads(method, other) && overrideVerdict(method, other, type).holds;
}

/** Whether the parameters differ whatever the type arguments are. Unlike a verdict, this needs no walk up the hierarchy. */
export function areOverloads(method: ExecutableElement, other: ExecutableElement): boolean {
  if (method.arity !== other.arity) return true;
  if (method.arity === 0) return false;
  const ours = method.asType().signature.parameterTypes;
  const theirs = other.asType().signature.parameterTypes;
  return ours.some((type, i) => differ(type, theirs[i]!));
}

function differ(a: TypeMirror, b: TypeMirror): boolean {
  return a.kind === 'DECLARED' && b.kind === 'DECLARED'
    ? a.asElement() !== b.asElement()
    : a.kind !== b.kind && isFixed(a) && isFixed(b);
}

function isFixed({ kind }: TypeMirror): boolean {
  return kind !== 'TYPEVAR' && kind !== 'ERROR';
}

/** JLS 8.4.8.1, for two methods of one name. It holds for a static method that hides the other, too. */
export function verdictAmongNamesakes(
  method: ExecutableElement,
  other: ExecutableElement,
  type: TypeElement,
): OverrideVerdict {
  const owner = method.getEnclosingElement();
  let failure: OverrideVerdict | null = null;
  if (isSubclass(owner, other.getEnclosingElement())) {
    const verdict = compareIn(owner, method, other, 'declared');
    if (verdict.holds) return verdict;
    failure = verdict;
  }
  if (method.has(Flag.ABSTRACT | Flag.DEFAULT) || !other.has(Flag.ABSTRACT | Flag.DEFAULT)) {
    return failure ?? barredBy('not-an-implementation');
  }
  if (!isMemberOf(method, type)) return failure ?? barredBy('not-a-member');
  return failure && type === owner ? failure : compareIn(type, method, other, 'inherited');
}

function compareIn(
  type: TypeElement,
  method: ExecutableElement,
  other: ExecutableElement,
  rule: 'declared' | 'inherited',
): OverrideVerdict {
  const bar = overridingBar(other, type);
  if (bar) return barredBy(bar);
  const mismatch = haveSameParameters(type, method, other)
    ? null
    : subsignatureMismatch(methodTypeIn(type, method), methodTypeIn(type, other));
  return mismatch ? { holds: false, rule: 'signature', mismatch, seenIn: type } : { holds: true, rule };
}

/** Whether two methods that are not generic have the same parameter types in a class, as most overriders do. */
function haveSameParameters(type: TypeElement, method: ExecutableElement, other: ExecutableElement): boolean {
  const ours = method.asType().signature;
  const theirs = other.asType().signature;
  const { length } = ours.parameterTypes;
  if (ours.typeVariables.length + theirs.typeVariables.length > 0 || length !== theirs.parameterTypes.length)
    return false;
  return ours.parameterTypes.every(
    (part, i) =>
      partIn(type, method, part).identity === partIn(type, other, theirs.parameterTypes[i]!).identity,
  );
}

/** Why a class cannot override a method. Unlike inheritance, package access reaches past other packages. */
function overridingBar(method: ExecutableElement, type: TypeElement): NotInherited | null {
  if (method.has(Flag.PUBLIC)) return null;
  if (method.has(Flag.PRIVATE)) return 'private';
  if (method.has(Flag.PROTECTED)) return type.isInterface ? 'protected-in-interface' : null;
  return method.getEnclosingElement().package === type.package && !type.isInterface ? null : 'package-access';
}
