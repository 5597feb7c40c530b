import { declareAnonymousClass } from '../../binder/code.js';
import { resolveInnerType, resolveType } from '../../binder/resolve-type.js';
import { overrides } from '../../elements/overriding.js';
import type { TypeElement } from '../../model/element/type-element.js';
import { Flag } from '../../model/flags.js';
import { classType, type DeclaredType } from '../../model/type/declared-type.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import type { NewObject } from '../../syntax/tree.js';
import { ancestorsOf } from '../../types/ancestry.js';
import { capture } from '../../types/capture.js';
import { erasure } from '../../types/erasure.js';
import { shortName } from '../../types/explain/names.js';
import { asSuper } from '../../types/supertypes.js';
import { enclosingClasses } from '../../binder/scope/scope.js';
import { checkTypesAccessible } from '../access.js';
import type { Env } from '../env.js';
import { checkReference } from '../expressions/casts.js';
import { checkOuterInstance } from '../expressions/instances.js';
import type { Operand } from '../operands/operand.js';
import { Value } from '../operands/value.js';
import { classTypesOf } from '../type-queries.js';
import { warnOfCreation } from '../warnings/calls.js';
import { constructorsOf, diamondConstructorsOf } from './candidates.js';
import { hasFault, refuseCall } from './failures.js';
import { invoke, typeActuals } from './invoke.js';
import { chooseOverload } from './overloads.js';

/** A class instance creation expression (JLS 15.9). */
export function typeCreation(env: Env, node: NewObject): Operand {
  const { at, isDiamond, body } = node;
  const type = createdType(env, node);
  const actuals = typeActuals(env, node.arguments, node.typeArguments);
  if (type.kind !== 'DECLARED' || !isCreatable(env, node, type)) return env.faulty(at);

  const kind = body ? 'super' : 'value';
  const candidates = isDiamond ? diamondConstructorsOf(env, type, kind) : constructorsOf(env, type, kind);
  const choice = chooseOverload(candidates, actuals);
  if (choice.kind !== 'chosen') {
    const callee = (): string => `constructor of ${shortName(type)}`;
    const faulty = refuseCall(env, choice, { at, callee, receiver: { kind, type }, actuals, isDiamond });
    return isDiamond || body ? faulty : new Value(at, type);
  }
  if (isDiamond && actuals.operands.some(hasFault)) return env.faulty(at);
  return invoke(
    env,
    { at, node, inferenceAt: isDiamond ? node.type.at : at },
    choice.chosen,
    actuals,
    ({ returnType }) => {
      const created = isDiamond ? returnType : type;
      warnOfCreation(env, node, created, choice.chosen.candidate.element);
      return body && created.kind === 'DECLARED' ? anonymousClass(env, node, created) : created;
    },
  ).operand();
}

/** The raw type of a class whose type arguments are inferred, inside the instance that will enclose it. */
export function diamondType(env: Env, element: TypeElement, qualifier: TypeMirror | null): DeclaredType {
  const outer = element.outerInstance;
  if (!outer) return element.rawType() as DeclaredType;
  const sites = qualifier ? [qualifier] : enclosingClasses(env.scope).map(({ type }) => type.asType());
  const enclosing = sites.map((site) => asSuper(site, outer)).find(Boolean);
  return classType(element, [], enclosing ?? outer.rawType()) as DeclaredType;
}

function createdType(env: Env, node: NewObject): TypeMirror {
  let outer: DeclaredType | null = null;
  if (node.target) {
    const target = env.value(node.target);
    if (target.isFaulty) return target.type;
    if (!checkReference(env, target.at, target.type)) return env.faulty(target.at).type;
    outer = capture(classTypesOf(target.type)[0]!) as DeclaredType;
    if (!checkTypesAccessible(env, node.type.at, [erasure(outer)])) return env.faulty(target.at).type;
  }
  const type = outer ? resolveInnerType(env.scope, outer, node.type) : resolveType(env.scope, node.type);
  if (type.kind === 'TYPEVAR') return env.fault(node.type.at, 'type.found.req/class', type).type;
  if (!node.isDiamond || type.kind !== 'DECLARED') return type;
  const { length } = node.type.parts;
  const written = length > 1 ? env.scope.unit.bindings().typeUpTo(node.type, length - 2) : null;
  return diamondType(env, type.asElement(), outer ?? written ?? null);
}

/** JLS 15.9.1, 15.9.2 */
function isCreatable(env: Env, node: NewObject, type: DeclaredType): boolean {
  const { at, target, body } = node;
  const element = type.asElement();
  const wildcard = type.typeArguments.find(({ kind }) => kind === 'WILDCARD');
  if (wildcard) env.fault(node.type.at, 'type.found.req/wildcard', wildcard);
  else if (node.isDiamond && element.getTypeParameters().length === 0)
    env.fault(node.type.at, 'cant.apply.diamond.1/not-generic', element);
  else if (node.isDiamond && type.enclosing?.isRaw)
    env.fault(node.type.at, 'improperly.formed.type.inner.raw.param', element, type.enclosing);
  else if (node.isDiamond && node.typeArguments.length)
    env.fault(node.type.at, 'cant.apply.diamond.1/type-arguments');
  else if (node.isDiamond && body && !env.requires('anonymousDiamond', node.type.at)) return false;
  else if (target && body && element.isInterface)
    env.fault(target.at, 'anon.class.impl.intf.no.qual.for.new');
  else if (target && element.has(Flag.STATIC)) env.fault(target.at, 'qualified.new.of.static.class', element);
  else if (!target && !checkOuterInstance(env, at, element)) return false;
  else if (element.kind === 'ENUM') env.fault(at, 'enum.cant.be.instantiated', element);
  else if (!body && (element.isInterface || element.has(Flag.ABSTRACT)))
    env.fault(at, 'abstract.cant.be.instantiated', element);
  else if (element.isInterface && node.arguments.length)
    env.fault(node.arguments[0]!.at, 'anon.class.impl.intf.no.args');
  else if (element.isInterface && node.typeArguments.length)
    env.fault(node.typeArguments[0]!.at, 'anon.class.impl.intf.no.typeargs');
  else return true;
  return false;
}

/** JLS 15.9.5 */
function anonymousClass(env: Env, node: NewObject, supertype: DeclaredType): TypeMirror {
  if (node.isDiamond && !supertype.allTypeArguments.every(isDenotable))
    return env.fault(node.type.at, 'cant.apply.diamond.1/not-denotable', supertype).type;
  if (supertype.enclosing && !isDenotable(supertype.enclosing) && node.target)
    return env.fault(node.target.at, 'enclosing.class.type.non.denotable', supertype.enclosing).type;
  if (node.isDiamond) checkTypesAccessible(env, node.at, supertype.typeArguments);
  const source = declareAnonymousClass(env.scope, node, supertype);
  env.facts.classes.set(node.body!, source);
  env.typer.localClass(source);
  const { element } = source;
  for (const { element: method, tree } of node.isDiamond ? source.methods : []) {
    const inherited = ancestorsOf(supertype.asElement()).flatMap((owner) =>
      owner.methods(method.getSimpleName()),
    );
    if (!method.has(Flag.PRIVATE) && !inherited.some((other) => overrides(method, other, element)))
      env.fault(tree.at, 'anonymous.diamond.method.does.not.override.superclass', method);
  }
  return element.asType();
}

function isDenotable(type: TypeMirror): boolean {
  if (type.kind === 'TYPEVAR') return type.identity === type.asElement().identity && !type.definition.capture;
  return type.kind !== 'INTERSECTION' && partsOf(type).every(isDenotable);
}
