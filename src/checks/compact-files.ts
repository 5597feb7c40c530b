import type { SourceClass } from '../binder/unit.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import { Flag } from '../model/flags.js';
import { isIdentifier, KEYWORDS } from '../syntax/lexer/token.js';
import { erasure } from '../types/erasure.js';

/** The class of a compact source file is named after that file, and must be one that can be launched (JLS 8.1.8). */
export function checkImplicitClass({ unit, element, tree }: SourceClass): void {
  if (!tree.isImplicit) return;
  if (!isIdentifier(tree.name) || KEYWORDS.has(tree.name))
    unit.error(tree.keywordAt, 'bad.file.name', tree.name);
  if (!element.methods('main').some(isMainMethod))
    unit.error(tree.keywordAt, 'implicit.class.does.not.have.main.method');
}

/** JLS 12.1.4 */
function isMainMethod(method: ExecutableElement): boolean {
  const [parameter, ...more] = method
    .asType()
    .getParameterTypes()
    .map((type) => erasure(type));
  const takesArguments =
    parameter?.kind === 'ARRAY' &&
    parameter.getComponentType().equals(method.universe.coreClass('String').asType());
  return (
    method.getReturnType().kind === 'VOID' &&
    !method.has(Flag.PRIVATE) &&
    (!parameter || (takesArguments && more.length === 0))
  );
}
