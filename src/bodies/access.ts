import { enclosingClasses } from '../binder/scope/scope.js';
import { outermostClassOf } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import { Flag } from '../model/flags.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isSubclass } from '../types/ancestry.js';
import { elementName } from '../types/explain/names.js';
import { asSuper } from '../types/supertypes.js';
import type { Env } from './env.js';
import type { Value } from './operands/value.js';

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
  // A type variable does not have the private members of its bound (JLS 4.4).
  if (member.has(Flag.PRIVATE))
    return receiver.type.kind !== 'TYPEVAR' || receiver.type.definition.capture
      ? isNestmate(env, owner)
      : false;
  if (owner.package === env.owner.package) return true;
  if (!member.has(Flag.PROTECTED)) return false;
  if (receiver.kind === 'super') return true;
  if (member.kind === 'CONSTRUCTOR') return false;
  const isOwn = (heir: TypeElement): boolean =>
    member.has(Flag.STATIC) || asSuper(receiver.type, heir) !== null;
  return enclosingClasses(env.scope).some(
    ({ type }) => !type.isInterface && isSubclass(type, owner) && isOwn(type),
  );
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

/** Reports the use of a member that is not accessible. */
export function refuseAccess(env: Env, at: number, member: Selectable, receiver: Receiver): Value {
  const name = (): string => elementName(member);
  if (!isAccessibleType(env, receiver.type) && !member.has(Flag.PRIVATE | Flag.PROTECTED))
    return env.fault(at, 'not.def.access.class.intf.cant.access', name, receiver.type);
  if (member.has(Flag.PRIVATE)) return env.fault(at, 'report.access/private', name);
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
