import type { NotInherited } from '../../elements/inheritance.js';
import { packageOf, type Element } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { ExecutableType } from '../../model/type/executable-type.js';
import { isObjectClass } from '../../types/ancestry.js';
import type { SignatureMismatch } from '../../types/signatures.js';
import { count, elementName, namesApart, shortName } from '../../types/explain/names.js';

/** Says how the receiver's signature differs from the other's. `seenIn` is the class in which they were compared. */
export function explainMismatch(mismatch: SignatureMismatch, seenIn?: TypeElement): string {
  switch (mismatch.rule) {
    case 'parameter-count':
      return `It has ${count(mismatch.actual, 'parameter')}, and the other has ${mismatch.expected || 'none'} (JLS 8.4.2).`;
    case 'type-parameters':
      return `The type parameters differ: it has ${typeParametersOf(mismatch.actual)}, and the other has ${typeParametersOf(mismatch.expected)} (JLS 8.4.4).`;
    case 'parameter': {
      const [actual, expected] = namesApart(mismatch.actual, mismatch.expected);
      const other = seenIn ? `as a member of ${seenIn} the other` : 'the other';
      return `Parameter ${mismatch.index + 1} is ${actual}, but ${other} takes ${expected} (JLS 8.4.2).`;
    }
  }
}

function typeParametersOf(method: ExecutableType): string {
  const declared = method.getTypeVariables().map((variable) => {
    const bound = variable.getUpperBound();
    const isUnbounded = bound.kind === 'DECLARED' && isObjectClass(bound.asElement());
    return isUnbounded ? String(variable) : `${variable} extends ${shortName(bound)}`;
  });
  return declared.length ? `<${declared.join(', ')}>` : 'none';
}

/** Says why a subclass does not inherit a member. */
export function explainInheritanceBar(bar: NotInherited, member: Element): string {
  const name = elementName(member);
  switch (bar) {
    case 'private':
      return `${name} is private, so it is not inherited (JLS 8.2).`;
    case 'package-access':
      return `${name} has package access, so it is inherited only within ${packageOf(member)!.getQualifiedName() || 'the unnamed package'} (JLS 8.2).`;
    case 'protected-in-interface':
      return `${name} is protected, and an interface has only the public methods of Object (JLS 9.2).`;
    case 'static-in-interface':
      return `${name} is a static method of an interface, so it is not inherited (JLS 8.4.8).`;
  }
}
