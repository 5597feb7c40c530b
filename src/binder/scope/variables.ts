import { error } from '../../messages/message.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import { didYouMean, nearest } from '../../source/suggest.js';
import type { DottedName } from '../../syntax/tree.js';
import { ancestorsOf } from '../../types/ancestry.js';
import type { Fault } from '../log.js';
import { nameText } from '../unit.js';
import type { Local } from './locals.js';
import { findField } from './member-lookup.js';
import { objectionTo, resolveTypeName, unknownSimpleName } from './names.js';
import { enclosingBodyOf } from './enclosing-body.js';
import { findVariable, type Scope } from './scope.js';

/**
 * The variable that a simple name or `Type.name` means (JLS 6.5.6), or the fault in it. Null for a field that is
 * reached through another variable, which is never a constant.
 */
export function resolveVariableName(scope: Scope, name: DottedName): VariableElement | Local | Fault | null {
  const part = name.at(-1)!;
  const first = findVariable(scope, name[0]!.name);
  if (name.length === 1) {
    if (first) return objectionTo(first, part) ?? first.element;
    const body = enclosingBodyOf(scope);
    const key = body ? 'cant.resolve.location/variable' : 'cant.resolve/variable';
    return unknownSimpleName(scope, part.at, key, part.name, () => fieldHint(body, part.name));
  }
  if (first && !first.isInaccessible) return null;

  const qualifier = name.slice(0, -1);
  const { found, fault } = resolveTypeName(scope, qualifier);
  const types = found.map((meaning) =>
    meaning?.element.kind === 'TYPE_PARAMETER' ? null : meaning?.element,
  );
  // A field obscures a class of the same name (JLS 6.4.2).
  if (types.some((type, i) => type && i + 1 < qualifier.length && findField(scope, type, name[i + 1]!.name)))
    return null;
  if (fault) return fault;

  const type = types.at(-1);
  if (!type) return { at: part.dotAt, message: error('type.var.cant.be.deref', nameText(qualifier)) };
  const field = findField(scope, type, part.name);
  if (field)
    return (
      objectionTo({ ...field, isFromStaticContext: !field.element.has(Flag.STATIC) }, part) ?? field.element
    );
  return {
    at: part.dotAt,
    message: error('cant.resolve.location/member-variable', part.name, type, () =>
      fieldHint(type, part.name),
    ),
  };
}

function fieldHint(type: TypeElement | null, name: string): string {
  const members = type ? ancestorsOf(type).flatMap((owner) => owner.info.members.get()) : [];
  const fields = members.filter((member) => member.kind === 'FIELD' || member.kind === 'ENUM_CONSTANT');
  return didYouMean(
    nearest(
      name,
      fields.map((field) => field.getSimpleName()),
    ),
  );
}
