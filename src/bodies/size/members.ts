import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type {
  ConstructorCall,
  DottedName,
  Expression,
  Lambda,
  MethodCall,
  NewObject,
} from '../../syntax/tree.js';
import { walk } from '../../syntax/walk.js';
import { isObjectClass, isSubclass } from '../../types/ancestry.js';
import { erasure } from '../../types/erasure.js';
import type { Facts, LocalVariable, ResolvedCall } from '../facts.js';
import { isPolymorphic } from '../type-queries.js';
import type { MethodCode } from './method-code.js';

/** `dup`, `Objects.requireNonNull` and `pop`. */
export const NULL_CHECK = 5;

/** Loads what a name means. With `isStored` it stops before the last variable. */
export function addName(code: MethodCode, name: DottedName, isStored = false): void {
  let site: TypeMirror | null = null;
  for (const part of name) {
    const variable = code.facts.variables.get(part);
    const isSkipped = isStored && part === name.at(-1);
    if (!variable) {
      // The parts before the first variable are a type; one after it is the length of an array.
      if (site) code.add(1);
    } else if (variable.kind === 'LOCAL') {
      if (!isSkipped) code.add(code.access(variable));
      site = variable.type;
    } else {
      if (!site && !variable.has(Flag.STATIC)) addInstance(code, ownerOf(variable));
      if (!isSkipped) code.addWithMember(site ?? impliedSite(code, ownerOf(variable)), variable);
      site = variable.asType();
    }
  }
}

/** Loads `this`, or the enclosing instance that is of a class. */
function addInstance(code: MethodCode, wanted: TypeElement): void {
  code.add(isSubclass(code.shared.owner, wanted) ? 1 : 2);
}

/** A method invocation whose target, if it is a value, has been added. */
export function addCall(code: MethodCode, node: MethodCall, receiver: TypeMirror | null): void {
  const call = code.facts.calls.get(node)!;
  const { element } = call;
  const owner = element.getEnclosingElement();
  const isStatic = element.has(Flag.STATIC);
  if (!node.target && !isStatic) addInstance(code, owner);
  if (isPolymorphic(element)) for (const argument of node.arguments) code.value(argument);
  else addArguments(code, call, node.arguments);
  const erased = receiver && erasure(receiver);
  const isAsWritten =
    erased?.kind === 'DECLARED' && isSubclass(erased.asElement(), owner) && !isObjectClass(owner);
  const site = isAsWritten ? erased : receiver ? owner.rawType() : impliedSite(code, owner);
  const isVirtual = !isStatic && !element.has(Flag.PRIVATE) && node.target?.kind !== 'super';
  const named = site?.kind === 'DECLARED' ? site.asElement() : null;
  const mayBeOfObject = named !== owner && owner.universe.coreClass('Object').methods(node.name).length > 0;
  const isOnInterface = named?.isInterface && !mayBeOfObject;
  code.addWithMember(site, element, isVirtual && isOnInterface ? 5 : 3);
}

/** `this(...)` or `super(...)`. */
export function addConstructorCall(code: MethodCode, node: ConstructorCall): void {
  const call = code.facts.calls.get(node)!;
  const owner = call.element.getEnclosingElement();
  code.add(owner.kind === 'ENUM' ? 3 : 1);
  addOuterInstance(code, owner, node.target);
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
  addOuterInstance(code, created, node.target);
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

/** What a lambda takes from the code around it. */
export function capturesOf(node: Lambda, facts: Facts): { locals: Set<LocalVariable>; usesThis: boolean } {
  const captures = { locals: new Set<LocalVariable>(), usesThis: false };
  walk(node.body, (inner) => {
    if (inner.kind === 'name') {
      const variable = facts.variables.get(inner.name[0]!);
      if (variable?.kind !== 'LOCAL') captures.usesThis ||= !!variable && !variable.has(Flag.STATIC);
      else if (variable.at < node.start && !variable.constant) captures.locals.add(variable);
    } else if (inner.kind === 'call' && !inner.target)
      captures.usesThis ||= !facts.calls.get(inner)?.element.has(Flag.STATIC);
    else captures.usesThis ||= inner.kind === 'this' || inner.kind === 'super';
    return inner.kind !== 'localClass' && !(inner.kind === 'newObject' && inner.body);
  });
  return captures;
}

function addOuterInstance(code: MethodCode, inner: TypeElement, qualifier: Expression | null): void {
  if (qualifier) code.value(qualifier);
  else if (inner.outerInstance && inner.getNestingKind() !== 'LOCAL') code.add(1);
}

function ownerOf(field: VariableElement): TypeElement {
  return field.getEnclosingElement() as TypeElement;
}

/** The class in which a member that has no qualifier is looked up, if it is the one at hand. */
function impliedSite({ shared: { owner } }: MethodCode, declarer: TypeElement): TypeMirror | null {
  return isSubclass(owner, declarer) ? owner.rawType() : null;
}
