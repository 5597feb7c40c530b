import type { SourceClass, Unit } from '../binder/unit.js';
import { originalOf } from '../elements/duplicates.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { signatureMismatch, withoutTypeVariables } from '../types/signatures.js';

/** Two fields, methods, parameters or type parameters that cannot be told apart (JLS 8.3, 8.4, 8.4.1, 8.8.2). */
export function checkDuplicates({ unit, element }: SourceClass): void {
  const members = element.info.members.get();
  checkNames(unit, element.getTypeParameters(), element);
  checkNames(
    unit,
    members.filter(({ kind }) => kind === 'FIELD' || kind === 'ENUM_CONSTANT'),
    element,
  );

  for (const member of members) {
    if (member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') continue;
    checkNames(unit, member.getTypeParameters(), member);
    checkNames(unit, member.getParameters(), member);
    const earlier = originalOf(member);
    if (earlier) reportMethod(unit, member, earlier);
  }
}

function checkNames(unit: Unit, elements: readonly Element[], owner: Element): void {
  if (elements.length < 2) return;
  const seen = new Set<string>();
  for (const element of elements) {
    const name = element.getSimpleName();
    if (seen.has(name)) unit.error(element.info.site!.at, 'already.defined', name, owner);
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
  else unit.error(at, 'already.defined', method, method.getEnclosingElement());
}
