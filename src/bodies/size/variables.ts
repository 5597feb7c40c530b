import { fromPublicValue } from '../../binder/constants/conversions.js';
import { constantKindOf } from '../../model/constant.js';
import type { ExecutableElement } from '../../model/element/executable-element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { VariableElement } from '../../model/element/variable-element.js';
import { Flag } from '../../model/flags.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { DottedName } from '../../syntax/tree.js';
import { isSubclass } from '../../types/ancestry.js';
import type { MethodCode } from './method-code.js';

/** `dup`, `Objects.requireNonNull` and `pop`. */
export const NULL_CHECK = 5;

/**
 * Loads what a name means, and gives its declared type; null if it names a type. With `isStored` it stops before
 * the last variable.
 */
export function addName(code: MethodCode, name: DottedName, isStored = false): TypeMirror | null {
  let site: TypeMirror | null = null;
  for (const part of name) {
    const variable = code.facts.variables.get(part);
    const isSkipped = isStored && part === name.at(-1);
    if (!variable) {
      // The parts before the first variable are a type; one after it is the length of an array.
      if (site) code.add(1);
    } else if (variable.kind === 'LOCAL') {
      if (variable.constant) code.push(variable.constant);
      else if (!isSkipped) code.add(code.access(variable));
      site = variable.type;
    } else {
      if (site && !variable.has(Flag.STATIC)) code.cast(site, ownerOf(variable).rawType());
      addField(code, site, variable, isSkipped);
      site = variable.asType();
    }
  }
  return site;
}

/** Loads a field of a value that has been added; or with no `target`, of the class or instance at hand. */
export function addField(
  code: MethodCode,
  target: TypeMirror | null,
  field: VariableElement,
  isStored = false,
): void {
  const value = field.getConstantValue();
  const isStatic = field.has(Flag.STATIC);
  // A value that is not needed is dropped, after a check for null if the field is its own.
  if (target) code.add(isStatic ? 1 : value === null ? 0 : NULL_CHECK - 1);
  else if (!isStatic && value === null) code.addInstance(ownerOf(field));
  if (value !== null) code.push(fromPublicValue(value, constantKindOf(field.asType())!));
  else if (!isStored) code.addWithMember(target ?? impliedSite(code, ownerOf(field)), field);
}

/** Whether the class at hand may not use a member itself, and calls a method that javac adds to another. */
export function needsAccessor(
  { shared, facts }: MethodCode,
  member: VariableElement | ExecutableElement,
): boolean {
  const declarer = ownerOf(member);
  if (member.has(Flag.PRIVATE)) return facts.level.needsAccessors && declarer !== shared.owner;
  return (
    member.has(Flag.PROTECTED) &&
    declarer.package !== shared.owner.package &&
    !isSubclass(shared.owner, declarer)
  );
}

/** The class in which a member that has no qualifier is looked up, if it is the one at hand. */
export function impliedSite({ shared: { owner } }: MethodCode, declarer: TypeElement): TypeMirror | null {
  return isSubclass(owner, declarer) ? owner.rawType() : null;
}

function ownerOf(member: VariableElement | ExecutableElement): TypeElement {
  return member.getEnclosingElement() as TypeElement;
}
