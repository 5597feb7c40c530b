import type { SourceClass, Unit } from '../binder/unit.js';
import { duplicatesOf } from '../elements/duplicates.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { signatureMismatch, withoutTypeVariables } from '../types/signatures.js';

/** Two fields, methods, parameters or type parameters that cannot be told apart (JLS 8.3, 8.4, 8.4.1, 8.8.2). */
export function checkDuplicates({ unit, element, methods }: SourceClass): void {
  const members = element.info.members.get();
  const fields: Element[] = [];
  checkNames(unit, element.info.typeParameters.get(), element);
  for (let i = 0; i < members.length; i++) {
    const member = members[i]!;
    if (member.kind === 'FIELD' || member.kind === 'ENUM_CONSTANT') fields.push(member);
  }
  checkNames(unit, fields, element);
  if (element.kind === 'RECORD') checkImpliedParameters(unit, members);
  for (let i = 0; i < methods.length; i++) {
    const { element: method, tree } = methods[i]!;
    if (mayRepeatName(tree.typeParameters)) checkNames(unit, method.getTypeParameters(), method);
    if (mayRepeatName(tree.parameters)) checkNames(unit, method.getParameters(), method);
  }
  for (const [method, earlier] of duplicatesOf(element)) reportMethod(unit, method, earlier);
}

function checkImpliedParameters(unit: Unit, members: readonly Element[]): void {
  for (const member of members) {
    if (member.kind === 'CONSTRUCTOR' && member.has(Flag.MANDATED | Flag.COMPACT))
      checkNames(unit, member.getParameters(), member);
  }
}

/** Beyond so many names, a set is quicker than comparing each pair. */
const FEW = 8;

function mayRepeatName(nodes: readonly { readonly name: string }[]): boolean {
  if (nodes.length > FEW) return true;
  for (let i = 1; i < nodes.length; i++)
    for (let j = 0; j < i; j++) if (nodes[i]!.name === nodes[j]!.name) return true;
  return false;
}

function checkNames(unit: Unit, elements: readonly Element[], owner: Element): void {
  if (elements.length < 2) return;

  const seen = new Set<string>();
  for (const element of elements) {
    const name = element.getSimpleName();
    if (seen.has(name)) unit.error(element.info.site!.at, 'already.defined/declaration', name, owner);
    seen.add(name);
  }
}

function reportMethod(unit: Unit, method: ExecutableElement, earlier: ExecutableElement): void {
  const { at } = method.info.site!;
  const mismatch = signatureMismatch(
    earlier.getTypeParameters().length ? method.asType() : withoutTypeVariables(method.asType()),
    earlier.asType(),
  );
  if (method.has(Flag.VARARGS) !== earlier.has(Flag.VARARGS))
    unit.error(at, 'array.and.varargs', method, earlier);
  else if (mismatch) unit.error(at, 'name.clash.same.erasure', method, earlier);
  else unit.error(at, 'already.defined/declaration', method, method.getEnclosingElement());
}
