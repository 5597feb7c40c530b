import { findField, findMemberType } from '../../binder/scope/member-lookup.js';
import { resolveTypeName, unknownSimpleName } from '../../binder/scope/names.js';
import { findType, findVariable } from '../../binder/scope/scope.js';
import { nameText } from '../../binder/unit.js';
import { checkUse } from '../../checks/warnings.js';
import type { DottedName, Expression, NamePart } from '../../syntax/tree.js';
import type { Receiver } from '../access.js';
import type { Env } from '../env.js';
import type { Value } from '../operands/value.js';
import { nameHint } from '../suggestions.js';
import { typeSuper } from './instances.js';
import { selectField, simpleVariable } from './variables.js';

/** A name that has to be a variable (JLS 6.5.6). */
export function typeName(env: Env, name: DottedName, isAssigned = false): Value {
  const last = name.at(-1)!;
  if (name.length > 1) return selectField(env, namedReceiver(env, name.slice(0, -1)), last, isAssigned);
  return simpleVariable(env, last, isAssigned) ?? unknownName(env, last, 'variable');
}

/** What stands before the dot of a selection, or before `::`. */
export function typeReceiver(env: Env, node: Expression): Receiver {
  if (node.kind === 'name') return namedReceiver(env, node.name);
  if (node.kind === 'super') return { kind: 'super', type: typeSuper(env, node) };
  return { kind: 'value', type: env.value(node).type };
}

/** Whether an expression is a name that can only be that of a type. */
export function namesType(env: Env, node: Expression): boolean {
  return node.kind === 'name' && lengthOfTypeName(env, node.name) === node.name.length;
}

/** A name that may be a variable or a type (JLS 6.5.2). */
function namedReceiver(env: Env, name: DottedName): Receiver {
  const length = lengthOfTypeName(env, name);
  let receiver: Receiver;
  if (length === 0) {
    const first = simpleVariable(env, name[0]!) ?? unknownName(env, name[0]!, 'qualifier');
    receiver = { kind: 'value', type: first.type };
  } else {
    const { found, fault } = resolveTypeName(env.scope, name.slice(0, length));
    if (fault) env.scope.report(fault);
    const element = fault ? null : found.at(-1)!.element;
    for (const [i, part] of element ? found.entries() : [])
      if (part) checkUse(env.scope.unit, name[i]!.dotAt, part.element);
    const type = element?.kind === 'TYPE_PARAMETER' ? element.asType() : element?.rawType();
    receiver = { kind: 'type', type: type ?? env.faulty(0).type };
  }
  for (const part of name.slice(length || 1))
    receiver = { kind: 'value', type: selectField(env, receiver, part).type };
  return receiver;
}

/** How many of a name's parts are a type, with its package: none if it starts with a variable. */
function lengthOfTypeName({ scope, universe }: Env, name: DottedName): number {
  const variable = findVariable(scope, name[0]!.name);
  if (variable && !variable.isInaccessible) return 0;
  const found = findType(scope, name[0]!.name);
  if (variable && (!found || found.isInaccessible) && name.length === 1) return 0;
  let type = found?.isInaccessible && name.length > 1 && !found.memberOf ? null : found?.element;
  let length = 1;
  for (; !type && length < name.length; length++)
    type = universe.topLevelClass(nameText(name.slice(0, length)), name[length]!.name);
  if (!type) return variable || name.length === 1 ? 0 : name.length;
  // A field obscures a class of the same name (JLS 6.4.2).
  for (; length < name.length && type.kind !== 'TYPE_PARAMETER'; length++) {
    const next = name[length]!.name;
    const field = findField(scope, type, next);
    const member: ReturnType<typeof findMemberType> =
      field && !field.isInaccessible ? null : findMemberType(scope, type, next);
    if (!member) break;
    type = member.element;
  }
  return length;
}

function unknownName(env: Env, part: NamePart, sort: 'variable' | 'qualifier'): Value {
  if (env.scope.unit.imports.missingPackageOf(part.name)) {
    env.scope.report(unknownSimpleName(env.scope, part.at, 'cant.resolve.location/class', part.name, ''));
    return env.faulty(part.at);
  }
  const key = env.owner.getNestingKind() === 'ANONYMOUS' ? 'cant.resolve/name' : 'cant.resolve.location/name';
  const what = sort === 'variable' ? 'variable' : 'variable or class';
  return env.fault(part.at, key, what, part.name, () => nameHint(env, part, sort));
}
