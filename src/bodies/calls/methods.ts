import { type EnclosingClass, enclosingClasses } from '../../binder/scope/scope.js';
import { overrides } from '../../elements/overriding.js';
import { overloadCandidates } from '../../elements/overloads.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import { Flag } from '../../model/flags.js';
import type { MethodCall } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import { elementName, shortName } from '../../types/explain/names.js';
import { isAccessible, isNameless, isSelectable, refuseAccess, type Receiver } from '../access.js';
import type { Env } from '../env.js';
import { argumentsText } from '../explain.js';
import { hasInstance, pastEarlyInstance } from '../expressions/instances.js';
import type { Operand } from '../operands/operand.js';
import { attempted } from '../lombok.js';
import { memberHint, nameHint } from '../suggestions.js';
import { boundOf, isReference } from '../type-queries.js';
import { lintRawCall } from '../warnings/calls.js';
import { lintSelection } from '../warnings/names.js';
import type { Actuals, Candidate } from './applicability.js';
import { methodsOf } from './candidates.js';
import { hasFault, refuseCall } from './failures.js';
import { invoke, typeActuals } from './invoke.js';
import { chooseOverload } from './overloads.js';

/** A method invocation (JLS 15.12). `receiver` is null for a simple name. */
export function typeCall(env: Env, node: MethodCall, receiver: Receiver | null): Operand {
  const actuals = typeActuals(env, node.arguments, node.typeArguments);
  if (!receiver) return unqualifiedCall(env, node, actuals);
  const bound = boundOf(receiver.type);
  if (bound.kind === 'ERROR') return env.faulty(node.at);
  if (!isReference(bound) || bound.kind === 'NULL') return env.fault(node.calleeAt, 'cant.deref', bound);
  const candidates = methodsOf(env, receiver, node.name);
  if (candidates.length === 0) return unknownMethod(env, node, actuals, receiver);
  return callAmong(env, node, actuals, receiver, candidates, (method) => {
    if (isSelectable(method, receiver)) return isCallable(env, node.calleeAt, method, receiver, node.at);
    refuseAccess(env, node.calleeAt, method, receiver);
    return false;
  });
}

/** Whether a method may be called on its receiver. If not, that is reported (JLS 15.12.3). */
export function isCallable(
  env: Env,
  at: number,
  method: ExecutableElement,
  receiver: Receiver,
  callAt = at,
): boolean {
  const name = (): string => elementName(method);
  const owner = method.getEnclosingElement();
  if (method.has(Flag.STATIC)) {
    if (receiver.kind === 'type' || !owner.isInterface) return true;
    env.fault(callAt, 'illegal.static.intf.meth.call', name, owner);
  } else if (receiver.kind === 'type') env.fault(at, 'non-static.cant.be.ref', name);
  else if (receiver.kind === 'value') return true;
  else if (method.has(Flag.ABSTRACT)) env.fault(at, 'abstract.cant.be.accessed.directly', name);
  else {
    const isInterface = receiver.type.kind === 'DECLARED' && receiver.type.asElement().isInterface;
    const overrider = isInterface && overriderInParents(env, method);
    if (!overrider) return true;
    env.fault(callAt, 'illegal.default.super.call/overridden', name, () => elementName(overrider));
  }
  return false;
}

function overriderInParents({ owner }: Env, method: ExecutableElement): ExecutableElement | undefined {
  const home = method.getEnclosingElement();
  return owner
    .parents()
    .filter((parent) => home.isInterface && isSubclass(parent, home))
    .flatMap((parent) => overloadCandidates(parent, method.getSimpleName()))
    .find((other) => overrides(other, method, other.getEnclosingElement()));
}

/** The innermost class with a method of the name decides, and then the static imports (JLS 15.12.1). */
function unqualifiedCall(env: Env, node: MethodCall, actuals: Actuals): Operand {
  for (const enclosing of enclosingClasses(env.scope)) {
    const receiver: Receiver = { kind: 'value', type: enclosing.type.asType() };
    const candidates = methodsOf(env, receiver, node.name);
    if (candidates.length === 0) continue;
    const instanceFor = (method: ExecutableElement): EnclosingClass =>
      enclosing.isEarly && env.universe.level.has('knowsPrologues')
        ? pastEarlyInstance(env, enclosing, method.getEnclosingElement())
        : enclosing;
    const isUsable = (method: ExecutableElement): boolean =>
      method.has(Flag.STATIC) || hasInstance(env, node.calleeAt, instanceFor(method), `${node.name}()`);
    return callAmong(env, node, actuals, receiver, candidates, isUsable);
  }
  const receiver: Receiver = { kind: 'type', type: env.owner.asType() };
  const [single, onDemand] = env.scope.unit.imports.findMethods(node.name).map((found) =>
    [...new Set(found.map(({ element }) => element))].map((element): Candidate => ({
      element,
      type: element.asType(),
      isAccessible: isAccessible(env, element, receiver),
    })),
  ) as [Candidate[], Candidate[]];
  // javac turns to the imports on demand only if no single import names a method.
  const candidates = single.length ? single : onDemand;
  return candidates.length
    ? callAmong(env, node, actuals, receiver, candidates, () => true)
    : unknownMethod(env, node, actuals, null);
}

function callAmong(
  env: Env,
  node: MethodCall,
  actuals: Actuals,
  receiver: Receiver,
  candidates: readonly Candidate[],
  isUsable: (method: ExecutableElement) => boolean,
): Operand {
  const choice = chooseOverload(candidates, actuals);
  if (choice.kind !== 'chosen') {
    const callee = (): string => `method ${node.name}${node.target ? ` of ${shortName(receiver.type)}` : ''}`;
    return refuseCall(env, choice, { at: node.calleeAt, callee, receiver, actuals });
  }
  const { chosen, applicable } = choice;
  const isGuess = applicable.length > 1 || chosen.variables.length > 0;
  if ((isGuess && actuals.operands.some(hasFault)) || !isUsable(chosen.candidate.element))
    return env.faulty(node.at);
  if (node.target) lintSelection(env, node.calleeAt, receiver, chosen.candidate.element);
  lintRawCall(env, node.at, receiver.type, chosen.candidate.element);
  return invoke(env, { at: node.at, calleeAt: node.calleeAt, node }, chosen, actuals).operand();
}

function unknownMethod(env: Env, node: MethodCall, actuals: Actuals, receiver: Receiver | null): Operand {
  const { name, calleeAt: at } = node;
  if (actuals.operands.some(hasFault)) return env.faulty(at);
  const site = receiver?.type ?? env.owner.asType();

  const key =
    `cant.resolve${isNameless(node.target, site) ? '' : '.location'}.args${node.typeArguments.length ? '.params' : ''}` as const;
  const hint = (): string =>
    receiver ? memberHint(site, name, 'method') : nameHint(env, { name, at, dotAt: at }, 'method');
  const called = attempted(env, () => name + argumentsText(actuals.operands), name, receiver, actuals);
  return env.fault(at, key, called, site, hint);
}
