import { resolveType } from '../../binder/resolve-type.js';
import { enclosingClasses } from '../../binder/scope/scope.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, MethodReference, TypeNode } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import { isReifiable } from '../../types/reifiable.js';
import type { Receiver } from '../access.js';
import type { Env } from '../env.js';
import { checkOuterInstance } from '../expressions/instances.js';
import { typeReceiver } from '../expressions/names.js';
import { ReferenceOperand } from '../operands/method-reference.js';
import type { Operand } from '../operands/operand.js';
import type { Value } from '../operands/value.js';
import { memberHint } from '../suggestions.js';
import { boundOf, isReference } from '../type-queries.js';
import { constructorsOf, diamondConstructorsOf, methodsOf } from './candidates.js';
import { diamondType } from './creation.js';
import { typeActuals } from './invoke.js';

/** A method reference (JLS 15.13), as far as it can be checked without its target. */
export function typeReference(env: Env, node: MethodReference): Operand {
  const { target, name, at } = node;
  const receiver: Receiver = isTypeNode(target)
    ? { kind: 'type', type: resolveType(env.scope, target) }
    : typeReceiver(env, target);
  const { typeArguments } = typeActuals(env, [], node.typeArguments);
  const { type } = receiver;
  if (boundOf(type).kind === 'ERROR') return env.faulty(at);
  if (name === 'new') {
    const fault = refuseCreation(env, node, type);
    if (fault) return fault;
    const isDiamond =
      type.kind === 'DECLARED' && type.isRaw && type.asElement().getTypeParameters().length > 0;
    const candidates = isDiamond
      ? diamondConstructorsOf(env, diamondType(env, type.asElement(), null), 'value')
      : type.kind === 'DECLARED'
        ? constructorsOf(env, type, 'value')
        : [];
    return new ReferenceOperand(env, { node, receiver, typeArguments, candidates });
  }
  if (!isReference(type) || type.kind === 'NULL')
    return receiver.kind === 'type'
      ? env.fault(target.at, 'type.found.req/reference', type)
      : env.fault(at, 'invalid.mref/unknown', name, type, '');
  const candidates = methodsOf(env, receiver, name);
  if (candidates.length === 0)
    return env.fault(at, 'invalid.mref/unknown', name, type, () => memberHint(type, name, 'method'));
  return new ReferenceOperand(env, { node, receiver, typeArguments, candidates });
}

function refuseCreation(
  env: Env,
  { at, target, typeArguments }: MethodReference,
  type: TypeMirror,
): Value | null {
  if (type.kind === 'ARRAY')
    return isReifiable(type) ? null : env.fault(target.at, 'generic.array.creation', type);
  if (type.kind !== 'DECLARED') return env.fault(target.at, 'type.found.req/class', type);
  const element = type.asElement();
  const wildcard = type.typeArguments.find(({ kind }) => kind === 'WILDCARD');
  if (element.kind === 'ENUM') return env.fault(at, 'enum.cant.be.instantiated', element);
  if (element.isInterface || element.has(Flag.ABSTRACT))
    return env.fault(at, 'abstract.cant.be.instantiated', element);
  const outer = element.outerInstance;
  if (outer && !enclosingClasses(env.scope).some((one) => !one.isStatic && isSubclass(one.type, outer)))
    return env.fault(at, 'invalid.mref/outer-instance', element, outer);
  if (!checkOuterInstance(env, at, element)) return env.faulty(at);
  if (wildcard) return env.fault(target.at, 'type.found.req/wildcard', wildcard);
  return type.isRaw && typeArguments.length
    ? env.fault(target.at, 'invalid.mref/raw-constructor', element)
    : null;
}

function isTypeNode(node: Expression | TypeNode): node is TypeNode {
  return (
    node.kind === 'named' || node.kind === 'array' || node.kind === 'primitive' || node.kind === 'wildcard'
  );
}
