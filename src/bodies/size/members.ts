import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { ConstructorCall, Expression, MethodCall, NewObject } from '../../syntax/tree.js';
import { isObjectClass, isSubclass } from '../../types/ancestry.js';
import { erasure } from '../../types/erasure.js';
import type { ResolvedCall } from '../facts.js';
import { unwrapped } from '../flow/nodes.js';
import { isPolymorphic } from '../type-queries.js';
import type { MethodCode } from './method-code.js';
import { impliedSite, needsAccessor, NULL_CHECK } from './variables.js';

/** A method invocation whose target, if it is a value, has been added. */
export function addCall(code: MethodCode, node: MethodCall, receiver: TypeMirror | null): void {
  const call = code.facts.calls.get(node)!;
  const { element } = call;
  const owner = element.getEnclosingElement();
  const isStatic = element.has(Flag.STATIC);
  if (!node.target && !isStatic) code.addInstance(owner);
  if (isPolymorphic(element)) for (const argument of node.arguments) code.value(argument);
  else addArguments(code, call, node.arguments);
  const erased = receiver && erasure(receiver);
  // A static method drops the value that it is called on.
  if (isStatic && receiver && node.target?.kind !== 'super') code.add(1);
  const keepsInterface = code.facts.level.has('callsObjectThroughInterfaces');
  const isAsWritten =
    erased?.kind === 'DECLARED' &&
    (isObjectClass(owner)
      ? keepsInterface && erased.asElement().isInterface
      : isSubclass(erased.asElement(), owner));
  const site = isAsWritten ? erased : receiver ? owner.rawType() : impliedSite(code, owner);
  const isVirtual = !isStatic && !element.has(Flag.PRIVATE) && node.target?.kind !== 'super';
  const named = site?.kind === 'DECLARED' ? site.asElement() : null;
  const mayBeOfObject = named !== owner && owner.universe.coreClass('Object').methods(node.name).length > 0;
  const isOnInterface = named?.isInterface && (keepsInterface || !mayBeOfObject);
  code.addWithMember(site, element, isVirtual && isOnInterface ? 5 : 3);
}

/** `this(...)` or `super(...)`. */
export function addConstructorCall(code: MethodCode, node: ConstructorCall): void {
  const call = code.facts.calls.get(node)!;
  const owner = call.element.getEnclosingElement();
  code.add(owner.kind === 'ENUM' ? 3 : 1);
  addHiddenArguments(code, owner, node.target);
  addAccessTag(code, call.element);
  addArguments(code, call, node.arguments);
  code.addWithMember(owner.rawType(), call.element);
}

/** JLS 15.9 */
export function addCreation(code: MethodCode, node: NewObject): void {
  const call = code.facts.calls.get(node)!;
  const anonymous = node.body && code.facts.classes.get(node.body)!.element;
  const created = anonymous ?? call.element.getEnclosingElement();
  if (anonymous) code.add(4);
  else code.addWithClass(created.rawType(), 4);
  addHiddenArguments(code, created, node.target);
  if (!anonymous) addAccessTag(code, call.element);
  addArguments(code, call, node.arguments);
  code.addWithMember(anonymous ? null : created.rawType(), call.element);
}

/** The arguments of a call, with an array for those of a variable-arity parameter. */
export function addArguments(code: MethodCode, call: ResolvedCall, nodes: readonly Expression[]): void {
  const { parameterTypes } = call.signature;
  const fixed = parameterTypes.length - Number(call.isVariableArity);
  for (const [i, node] of nodes.slice(0, fixed).entries()) code.value(node, parameterTypes[i]);
  if (call.isVariableArity) addArray(code, parameterTypes[fixed]!, nodes.slice(fixed));
}

/** Creates an array and fills it. */
export function addArray(code: MethodCode, type: TypeMirror, elements: readonly Expression[]): void {
  const component = type.kind === 'ARRAY' ? type.getComponentType() : type;
  code.pushInt(elements.length);
  if (component.isPrimitive()) code.add(2);
  else code.addWithClass(component);
  for (const [index, element] of elements.entries()) {
    code.add(2);
    code.pushInt(index);
    code.value(element, component);
  }
}

/** The arguments that javac adds for an inner class: its enclosing instance, and the variables that it captures. */
function addHiddenArguments(code: MethodCode, inner: TypeElement, qualifier: Expression | null): void {
  if (qualifier) addNonNull(code, qualifier);
  else if (inner.outerInstance) code.addInstance(inner.outerInstance);
  for (const local of code.shared.captures.fieldsOf(inner)) code.add(code.access(local));
}

/** Adds a value that javac checks for null, unless its form rules that out. */
export function addNonNull(code: MethodCode, node: Expression): void {
  code.value(node, code.typeOf(node));
  if (!['this', 'super', 'newObject'].includes(unwrapped(node).kind)) code.add(NULL_CHECK);
}

/** The `null` that tells the accessible twin of a private constructor from it. */
function addAccessTag(code: MethodCode, constructor: ExecutableElement): void {
  if (needsAccessor(code, constructor) && constructor.has(Flag.PRIVATE)) code.add(1);
}
