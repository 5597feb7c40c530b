import { early } from '../../binder/scope/scope.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { DeclaredType } from '../../model/type/declared-type.js';
import type { Block, ConstructorCall, MethodDeclaration, Statement } from '../../syntax/tree.js';
import { codeOf } from '../../syntax/code.js';
import { walk } from '../../syntax/walk.js';
import { erasure } from '../../types/erasure.js';
import { shortName } from '../../types/explain/names.js';
import type { Actuals } from '../calls/applicability.js';
import { constructorsOf } from '../calls/candidates.js';
import { refuseCall } from '../calls/failures.js';
import { invoke, typeActuals, type Thrower } from '../calls/invoke.js';
import { chooseOverload } from '../calls/overloads.js';
import type { Env } from '../env.js';
import { checkReference } from '../expressions/casts.js';
import { checkOuterInstance } from '../expressions/instances.js';
import type { Value } from '../operands/value.js';
import { lintRawCall } from '../warnings/calls.js';

/** A constructor's call of another of its class. */
export interface Delegation {
  readonly env: Env;
  readonly at: number;
  readonly target: ExecutableElement;
}

/** What an implied call passes. */
const NOTHING: Actuals = { operands: [], typeArguments: [] };

/** Types the body of a constructor (JLS 8.8.7), and gives its `this(...)`, if any. */
export function typeConstructor(env: Env, tree: MethodDeclaration, body: Block): Delegation | null {
  const index = body.statements.findIndex(constructorCallIn);
  const call = index < 0 ? null : constructorCallIn(body.statements[index]!)!;
  const isRefused = !checkForm(env, tree, body, call, index);
  if (!call && !isRefused) impliedSuperCall(env, body.at, tree);

  // The prologue's variables stay in scope, but only the prologue is barred from using the instance.
  const { level } = env.universe;
  const isTooLate = index > 0 && !level.allows('flexibleConstructors') && !level.has('knowsPrologues');
  let prologue = isTooLate ? env : env.inScope(early(env.scope));
  for (const statement of body.statements.slice(0, Math.max(index, 0)))
    prologue = env.typer.statement(prologue, statement);
  const invoked = call && !isRefused ? explicitCall(prologue, call) : null;
  let rest = index > 0 ? prologue.inScope({ ...prologue.scope, context: null }) : env;
  for (const statement of body.statements.slice(index + 1)) rest = env.typer.statement(rest, statement);
  return invoked && call?.keyword === 'this' ? { env, at: call.calleeAt, target: invoked } : null;
}

/** The `super()` of a constructor that calls no other, or of the default constructor (JLS 8.8.7, 8.8.9). */
export function impliedSuperCall(env: Env, at: number, node: Thrower): void {
  const superclass = env.owner.getSuperclass();
  if (superclass.kind !== 'DECLARED' || env.owner.kind !== 'CLASS') return;
  if (checkOuterInstance(env, at, superclass.asElement(), at))
    callConstructor(env, { at, calleeAt: at, node }, superclass, NOTHING, 'the implied super() of');
}

/** Calls a constructor of the class at hand or of its superclass. */
export function callConstructor(
  env: Env,
  site: { readonly at: number; readonly calleeAt: number; readonly node: Thrower },
  type: DeclaredType,
  actuals: Actuals,
  purpose = '',
): ExecutableElement | null {
  const choice = chooseOverload(constructorsOf(env, type, 'super'), actuals);
  if (choice.kind === 'chosen') {
    lintRawCall(env, site.at, type, choice.chosen.candidate.element);
    invoke(env, site, choice.chosen, actuals).settle();
    return choice.chosen.candidate.element;
  }
  const callee = (): string =>
    `constructor of ${shortName(type)}${purpose && `, for ${purpose} ${env.owner.getSimpleName()},`}`;
  refuseCall(env, choice, { at: site.calleeAt, callee, receiver: { kind: 'super', type }, actuals });
  return null;
}

/** A `this(...)` or `super(...)` where none may stand. */
export function refuseConstructorCall(env: Env, { at, keyword }: ConstructorCall): Value {
  const { tree } = env.frame;
  if (!env.universe.level.has('knowsPrologues'))
    return env.fault(at, 'call.must.be.first.stmt.in.ctor', keyword);
  if (env.lambdaResults || (tree?.kind !== 'constructor' && tree?.kind !== 'compactConstructor'))
    return env.fault(at, 'call.must.only.appear.in.ctor', keyword);
  const isSecond = codeOf(env.scope.unit.tree, tree)!.statements.some(
    (one) => constructorCallIn(one)?.at === at,
  );
  return isSecond
    ? env.fault(at, 'redundant.superclass.init')
    : env.fault(at, 'ctor.calls.not.allowed.here', keyword);
}

function constructorCallIn(statement: Statement): ConstructorCall | null {
  const isCall = statement.kind === 'expressionStatement' && statement.expression.kind === 'constructorCall';
  return isCall ? (statement.expression as ConstructorCall) : null;
}

/** JLS 8.8.7, 8.9.2, 8.10.4 */
function checkForm(
  env: Env,
  tree: MethodDeclaration,
  body: Block,
  call: ConstructorCall | null,
  index: number,
): boolean {
  const { owner } = env;
  const isCanonical = owner.kind === 'RECORD' && takesComponents(env);
  const returned = index > 0 && firstReturn(body.statements.slice(0, index));
  if (call && index > 0 && !env.universe.level.allows('flexibleConstructors')) {
    if (env.universe.level.has('knowsPrologues')) env.requires('flexibleConstructors', call.at);
    else refuseConstructorCall(env, call);
  } else if (call && isCanonical) env.fault(tree.at, 'invalid.canonical.constructor.in.record/call');
  else if (owner.kind === 'RECORD' && !isCanonical && call?.keyword !== 'this')
    env.fault(tree.at, 'first.statement.must.be.call.to.another.constructor', owner);
  else if (owner.kind === 'ENUM' && call?.keyword === 'super')
    env.fault(call.calleeAt, 'call.to.super.not.allowed.in.enum.ctor');
  else if (returned) env.fault(returned, 'return.before.superclass.initialized');
  else return true;
  return false;
}

function takesComponents({ owner, frame }: Env): boolean {
  const parameters = (frame.element as ExecutableElement).asType().getParameterTypes();
  const components = owner.getRecordComponents();
  return (
    parameters.length === components.length &&
    components.every((component, i) => erasure(component.asType()).equals(erasure(parameters[i]!)))
  );
}

function firstReturn(statements: readonly Statement[]): number {
  let at = 0;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.kind === 'return') at ||= node.at;
      return node.kind !== 'lambda' && node.kind !== 'localClass' && node.kind !== 'newObject';
    });
  }
  return at;
}

function explicitCall(env: Env, call: ConstructorCall): ExecutableElement | null {
  const { target, keyword, calleeAt } = call;
  const actuals = typeActuals(env, call.arguments, call.typeArguments);
  const type = keyword === 'this' ? env.owner.asType() : env.owner.getSuperclass();
  if (type.kind === 'NONE') env.fault(calleeAt, 'no.superclass', env.owner);
  if (type.kind !== 'DECLARED') return null;
  if (target && type.enclosing) {
    const outer = env.value(target);
    if (checkReference(env, outer.at, outer.type)) env.assign(outer, type.enclosing);
  } else if (target) env.fault(calleeAt, 'illegal.qual.not.icls', type);
  else if (keyword === 'super' && !checkOuterInstance(env, calleeAt, type.asElement(), call.at)) return null;
  return callConstructor(env, { at: call.at, calleeAt, node: call }, type, actuals);
}
