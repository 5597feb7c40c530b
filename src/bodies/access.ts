import { enclosingClasses } from '../binder/scope/scope.js';
import { overrideFault } from '../checks/override-rules.js';
import { overloadCandidates } from '../elements/overloads.js';
import { givenAccess } from '../lombok/modifiers.js';
import { outermostClassOf } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import type { Signature } from '../model/type/executable-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { Expression } from '../syntax/tree.js';
import { isSubclass } from '../types/ancestry.js';
import { erasure } from '../types/erasure.js';
import { elementName } from '../types/explain/names.js';
import { asSuper } from '../types/supertypes.js';
import type { Env } from './env.js';
import type { BoundSet } from './inference/bound-set.js';
import type { Value } from './operands/value.js';
import { classTypesOf } from './type-queries.js';

/** What a member is selected from. */
export interface Receiver {
  readonly kind: 'value' | 'type' | 'super';
  readonly type: TypeMirror;
}

type Selectable = ExecutableElement | VariableElement;

/** Whether code may use a member through a receiver (JLS 6.6). */
export function isAccessible(env: Env, member: Selectable, receiver: Receiver): boolean {
  if (!isAccessibleType(env, receiver.type)) return false;
  if (member.has(Flag.PUBLIC)) return true;
  const owner = member.getEnclosingElement() as TypeElement;
  const given = member.kind === 'FIELD' ? givenAccess(member) : 0;
  if (given === Flag.PUBLIC) return true;
  if (member.has(Flag.PRIVATE) || given === Flag.PRIVATE) return isNestmate(env, owner);
  if (owner.package === env.owner.package) return true;
  if (!member.has(Flag.PROTECTED) && given !== Flag.PROTECTED) return false;
  if (receiver.kind === 'super') return true;
  if (member.kind === 'CONSTRUCTOR') return false;
  const isOwn = (heir: TypeElement): boolean =>
    member.has(Flag.STATIC) || asSuper(receiver.type, heir) !== null;
  return enclosingClasses(env.scope).some(
    ({ type }) => !type.isInterface && isSubclass(type, owner) && isOwn(type),
  );
}

/** Whether a member is one that its receiver has. A type variable lacks the private ones of its bound (JLS 4.4). */
export function isSelectable(member: Selectable, receiver: Receiver): boolean {
  return receiver.type.kind !== 'TYPEVAR' || !member.has(Flag.PRIVATE);
}

/** Whether code may use a type; its type arguments do not count (JLS 6.6.1). */
export function isAccessibleType(env: Env, type: TypeMirror): boolean {
  if (type.kind === 'ARRAY') return isAccessibleType(env, type.getComponentType());
  if (type.kind !== 'DECLARED') return true;
  const element = type.asElement();
  if (element.has(Flag.PUBLIC)) return true;
  if (element.has(Flag.PRIVATE)) return isNestmate(env, element);
  if (element.package === env.owner.package) return true;
  const outer = element.has(Flag.PROTECTED) && element.outerClass;
  return !!outer && enclosingClasses(env.scope).some((heir) => isSubclass(heir.type, outer));
}

/** Checks that code may use every class in some types that it does not write, such as those that are inferred. */
export function checkTypesAccessible(env: Env, at: number, types: readonly TypeMirror[]): boolean {
  return types.every((type) => {
    // javac does not look into an intersection.
    if (type.kind !== 'DECLARED' || isAccessibleType(env, type))
      return type.kind === 'INTERSECTION' || checkTypesAccessible(env, at, partsOf(type));
    const element = type.asElement();
    if (element.has(Flag.PRIVATE)) env.fault(at, 'report.access/private', element);
    else if (element.has(Flag.PROTECTED)) env.fault(at, 'report.access/protected', element);
    else env.fault(at, 'not.def.public.cant.access', element, element.package);
    return false;
  });
}

/** Checks the inferred type of a lambda's parameter or a loop's variable, which javac takes for written in full. */
export function checkInferredType(env: Env, at: number, type: TypeMirror): void {
  const named = (part: TypeMirror): TypeMirror[] => {
    const outer =
      part.kind === 'DECLARED' &&
      part.asElement().getNestingKind() === 'MEMBER' &&
      part.asElement().outerClass;
    const parts = part.kind === 'INTERSECTION' ? part.getBounds() : partsOf(part);
    return [
      ...(part.kind === 'DECLARED' ? [erasure(part)] : []),
      ...parts.flatMap(named),
      ...(outer ? named(outer.rawType()) : []),
    ];
  };
  checkTypesAccessible(env, at, named(type));
}

/** Checks that a lambda or method reference may use its target type and all in its function type (JLS 15.27.3). */
export function checkFunctionAccessible(
  env: Env,
  at: number,
  target: TypeMirror,
  signature: Signature,
  bounds: BoundSet,
): void {
  const { parameterTypes, returnType, thrownTypes } = signature;
  const types = [target, ...parameterTypes, returnType, ...thrownTypes];
  checkTypesAccessible(
    env,
    at,
    types.map((type) => bounds.apply(type)),
  );
  // The class of a lambda inherits the protected methods of Object, which cannot implement a default one.
  const object = env.universe.coreClass('Object');
  for (const name of ['clone', 'finalize']) {
    const method = classTypesOf(target)
      .flatMap((type) => overloadCandidates(type.asElement(), name))
      .find((one) => one.isDefault() && one.arity === 0);
    const message = method && overrideFault(object, object.methods(name)[0]!, method);
    if (message) env.typer.report(at, message);
  }
}

/** Checks that code may use a member that is not looked up: an array's `length`, or the `iterator()` of a loop. */
export function checkImpliedMember(env: Env, at: number, method: string, receiver: TypeMirror): void {
  if (!isAccessibleType(env, receiver))
    env.fault(at, 'not.def.access.class.intf.cant.access', method, receiver);
}

/** Reports the use of a member that is not accessible. */
export function refuseAccess(env: Env, at: number, member: Selectable, receiver: Receiver): Value {
  const name = (): string => elementName(member);
  const isCaptured = receiver.type.kind === 'TYPEVAR' && receiver.type.definition.capture;
  if (member.has(Flag.PRIVATE) && isCaptured)
    return env.fault(at, 'not.def.access.class.intf.cant.access/captured', name, receiver.type);
  const isHidden = member.has(Flag.PRIVATE | Flag.PROTECTED) && receiver.type.kind !== 'ARRAY';
  if (!isAccessibleType(env, receiver.type) && !isHidden)
    return env.fault(at, 'not.def.access.class.intf.cant.access', name, receiver.type);
  if (member.has(Flag.PRIVATE)) return env.fault(at, 'report.access/private', name);
  if (member.kind === 'FIELD' && givenAccess(member) === Flag.PRIVATE)
    return env.fault(at, 'report.access/lombok', name);
  if (member.has(Flag.PROTECTED)) return env.fault(at, 'report.access/protected', name);
  return env.fault(
    at,
    'not.def.public.cant.access',
    name,
    (member.getEnclosingElement() as TypeElement).package,
  );
}

function isNestmate(env: Env, type: TypeElement): boolean {
  return outermostClassOf(type) === outermostClassOf(env.owner);
}

/** Whether javac's code for a missing member names no location, as it does not for what has no name of its own. */
export function isNameless(target: Expression | null, site: TypeMirror): boolean {
  while (target?.kind === 'parenthesized') target = target.operand;
  if (target?.kind === 'this' || target?.kind === 'super') return true;
  const isAnonymous = site.kind === 'DECLARED' && site.asElement().getNestingKind() === 'ANONYMOUS';
  return target?.kind !== 'name' && (isAnonymous || site.kind === 'INTERSECTION');
}
