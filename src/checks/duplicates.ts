import type { SourceClass, Unit } from '../binder/unit.js';
import { originalOf } from '../elements/duplicates.js';
import type { Element } from '../model/element/element.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { signatureMismatch, withoutTypeVariables } from '../types/signatures.js';

/** Two fields, methods, parameters or type parameters that cannot be told apart (JLS 8.3, 8.4, 8.4.1, 8.8.2). */
export function checkDuplicates({ unit, element }: SourceClass): void {
  const members = element.info.members.get();
  const fields: Element[] = [];
  checkNames(unit, element.info.typeParameters.get(), element);
  for (let i = 0; i < members.length; i++) {
    const member = members[i]!;
    if (member.kind === 'METHOD' || member.kind === 'CONSTRUCTOR') checkMethod(unit, member);
    else if (member.kind !== 'RECORD_COMPONENT') fields.push(member);
  }
  checkNames(unit, fields, element);
}

function checkMethod(unit: Unit, method: ExecutableElement): void {
  const { typeParameters, parameters } = method.info;
  checkNames(unit, typeParameters.get(), method);
  checkNames(unit, parameters.get(), method);
  const earlier = originalOf(method);
  if (earlier) reportMethod(unit, method, earlier);
}

function checkNames(unit: Unit, elements: readonly Element[], owner: Element): void {
  if (elements.length < 2) return;
  if (elements.length === 2 && elements[0]!.info.name !== elements[1]!.info.name) return;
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
