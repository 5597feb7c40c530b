import { resolveTypeName } from '../../binder/scope/names.js';
import { enclosingClasses, findType, type EnclosingClass } from '../../binder/scope/scope.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { DottedName, Super, This } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import type { Env } from '../env.js';
import { Value } from '../operands/value.js';

/** Whether the instance of an enclosing class can be used here. If not, that is reported (JLS 8.1.3, 8.8.7.1). */
export function hasInstance(
  env: Env,
  at: number,
  enclosing: Omit<EnclosingClass, 'type'>,
  what: string,
): boolean {
  if (enclosing.isStatic) env.fault(at, 'non-static.cant.be.ref', what);
  else if (enclosing.isEarly) env.fault(at, 'cant.ref.before.ctor.called', what);
  return !enclosing.isStatic && !enclosing.isEarly;
}

/**
 * Within a class that is declared among the arguments of `super(...)`, javac passes over the object under
 * construction in some uses, if a class further out has the member too. Gives the class whose instance it takes.
 */
export function pastEarlyInstance(env: Env, found: EnclosingClass, home: TypeElement): EnclosingClass {
  if (!found.isEarly || found.type === env.owner) return found;
  const all = enclosingClasses(env.scope);
  const further = all.slice(all.findIndex(({ type }) => type === found.type));
  return (
    further.find(({ type, isEarly, isStatic }) => !isEarly && !isStatic && isSubclass(type, home)) ?? found
  );
}

/** `this` and `Outer.this` (JLS 15.8.3, 15.8.4). */
export function typeThis(env: Env, { at, qualifier }: This): Value {
  const named = qualifier ? classNamed(env, at, qualifier) : env.owner;
  const enclosing = named && enclosingNamed(env, at, named);
  return enclosing && hasInstance(env, at, enclosing, 'this')
    ? new Value(at, named.asType())
    : env.faulty(at);
}

/** The type whose members `super`, `Outer.super` or `Interface.super` selects (JLS 15.11.2, 15.12.1). */
export function typeSuper(env: Env, { at, qualifier }: Super): TypeMirror {
  const faulty = env.faulty(at).type;
  const named = qualifier ? classNamed(env, at, qualifier) : env.owner;
  if (!named) return faulty;
  // Among the arguments of `super(...)`, javac 17 overlooks a `super` that has a qualifier.
  const isOverlooked = !!qualifier && !env.lambdaResults && !env.universe.level.has('knowsPrologues');
  const isUsable = (enclosing: EnclosingClass): boolean =>
    hasInstance(
      env,
      at,
      { ...enclosing, isEarly: enclosing.isEarly && !(isOverlooked && enclosing.type === env.owner) },
      'super',
    );
  const direct = qualifier && env.owner.getInterfaces().find((type) => type.asElement() === named);
  if (direct) {
    const below = env.owner.parents().find((parent) => parent !== named && isSubclass(parent, named));
    if (below) return env.fault(at, 'illegal.default.super.call/redundant', named, below).type;
    return isUsable(enclosingClasses(env.scope)[0]!) ? direct : faulty;
  }
  if (named.isInterface)
    return env.fault(at, qualifier ? 'not.encl.class' : 'cant.resolve.location/super', named).type;
  const enclosing = enclosingNamed(env, at, named);
  const superclass = named.getSuperclass();
  if (superclass.kind === 'NONE') return env.fault(at, 'no.superclass', named).type;
  return enclosing && isUsable(enclosing) ? superclass : faulty;
}

/**
 * Checks that an inner class that is created or extended without a qualifier has an enclosing instance (JLS 15.9.2).
 * If it is extended, `superCallAt` is the place of the call's arguments.
 */
export function checkOuterInstance(env: Env, at: number, inner: TypeElement, superCallAt?: number): boolean {
  const isSuperCall = superCallAt !== undefined;
  if (inner.getNestingKind() === 'LOCAL' && !inner.has(Flag.STATIC)) {
    const { scope, owner } = env;
    const isGuarded = env.universe.level.has('keepsLocalClassesFromStatics');
    const isExempt = isSuperCall
      ? owner.getNestingKind() === 'MEMBER' || !inner.outerInstance
      : !inner.outerInstance && !env.frame.isStatic && owner.getNestingKind() !== 'ANONYMOUS';
    if (isGuarded && !isExempt && findType(scope, inner.getSimpleName())?.isFromStaticContext) {
      env.fault(at, 'local.cant.be.inst.static', inner);
      return false;
    }
    // One that is declared before its outer object is constructed has no enclosing instance.
    const { level } = env.universe;
    const knowsOfIt = level.has('knowsPrologues') || level.allows('flexibleConstructors');
    if (knowsOfIt && enclosingClasses(scope.unit.program.sourceOf(inner)!.declaredIn!)[0]!.isEarly)
      return true;
  }
  const outer = inner.outerInstance;
  if (!outer) return true;
  const isMember = inner.getNestingKind() === 'MEMBER';
  const fits = ({ type }: EnclosingClass): boolean => (isMember ? isSubclass(type, outer) : type === outer);
  const all = enclosingClasses(env.scope);
  const nearest = all.slice(isSuperCall ? 1 : 0).find(fits);
  const mayPass = isMember && !isSuperCall && nearest === all[1] && !env.universe.level.has('knowsPrologues');
  const enclosing = nearest && mayPass ? pastEarlyInstance(env, nearest, outer) : nearest;
  if (enclosing && isSuperCall && isMember && env.owner.has(Flag.STATIC))
    env.fault(superCallAt, 'no.encl.instance.of.type.in.scope', outer);
  else if (enclosing)
    return hasInstance(env, at, enclosing, `The enclosing instance of ${inner.getSimpleName()}`);
  else if (isSuperCall && fits(all[0]!)) env.fault(at, 'cant.ref.before.ctor.called', 'this');
  else env.fault(at, 'encl.class.required', inner, outer);
  return false;
}

function enclosingNamed(env: Env, at: number, named: TypeElement): EnclosingClass | undefined {
  const enclosing = enclosingClasses(env.scope).find(({ type }) => type === named);
  if (!enclosing) env.fault(at, 'not.encl.class', named);
  return enclosing;
}

function classNamed(env: Env, at: number, name: DottedName): TypeElement | null {
  const { found, fault } = resolveTypeName(env.scope, name);
  const element = fault ? null : found.at(-1)!.element;
  if (fault) env.scope.report(fault);
  if (element?.kind !== 'TYPE_PARAMETER') return element;
  env.fault(at, 'type.var.cant.be.deref', element);
  return null;
}
