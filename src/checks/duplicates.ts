import type { SourceClass, Unit } from '../binder/unit.js';
import { duplicatesOf } from '../elements/duplicates.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { signatureMismatch, withoutTypeVariables } from '../types/signatures.js';

/** Two fields, methods, parameters or type parameters that cannot be told apart (JLS 8.3, 8.4, 8.4.1, 8.8.2). */
export function checkDuplicates({ unit, element, methods }: SourceClass): void {
  const members = element.info.members.get();
  const fields = members.filter(({ kind }) => kind === 'FIELD' || kind === 'ENUM_CONSTANT');
  checkNames(unit, element.info.typeParameters.get(), element);
  checkNames(unit, fields, element);
  if (element.kind === 'RECORD') checkImpliedParameters(unit, members);
  for (const { element: method, tree } of methods) {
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
  return nodes.length > FEW || nodes.some((node) => nodes.find(({ name }) => name === node.name) !== node);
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
