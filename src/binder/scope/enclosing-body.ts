import { classOf, isTypeElement } from '../../model/element/element.js';
import type { TypeElement } from '../../model/element/type-element.js';
import type { Scope } from './scope.js';

/** The innermost class whose body a scope is in; null in the header of a top-level class. */
export function enclosingBodyOf({ owner, inBody }: Scope): TypeElement | null {
  const declaration = owner?.kind === 'TYPE_PARAMETER' ? owner.getGenericElement() : owner;
  if (isTypeElement(declaration)) return inBody ? declaration : declaration.outerClass;
  return declaration && classOf(declaration);
}
