import type { Element } from '../model/element/element.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import { ACCESS, Flag } from '../model/flags.js';
import { ArrayType } from '../model/type/array-type.js';
import type { ClassDeclaration } from '../syntax/tree.js';
import { mandatedMethod, mandatedVariable } from './mandated.js';
import { recordMembers } from './records.js';
import type { SourceClass } from './unit.js';
import { type TypeMirror } from '../model/type/type-mirror.js';

/** The members that a class writes out, and those that the language declares for it, in javac's order. */
export function withImplicitMembers(owner: SourceClass, written: readonly Element[]): readonly Element[] {
  const { element } = owner;
  if (element.kind === 'RECORD') return recordMembers(owner, written);
  if (element.isInterface) return written;
  const hasConstructor = written.some(isConstructor);
  if (owner.tree.kind !== 'enum') return hasConstructor ? written : [defaultConstructor(element), ...written];
  return [...enumMethods(element), ...(hasConstructor ? [] : [defaultConstructor(element)]), ...written];
}

function isConstructor({ kind }: Element): boolean {
  return kind === 'CONSTRUCTOR';
}

/** The names of the fields and methods that the language may declare for a class. */
export function implicitNames({ kind, components }: ClassDeclaration): string[] {
  if (kind === 'record') return ['toString', 'hashCode', 'equals', ...components.map(({ name }) => name)];
  return kind === 'enum' ? ['values', 'valueOf'] : [];
}

/** JLS 8.8.9, 8.9.2 */
function defaultConstructor(owner: TypeElement): Element {
  const access = owner.kind === 'ENUM' ? Flag.PRIVATE : owner.info.flags & ACCESS;
  const flags = access | (owner.info.flags & Flag.STRICTFP);
  return mandatedMethod(owner, { name: CONSTRUCTOR_NAME, flags, type: voidOf });
}

const voidOf = ({ universe }: Element): TypeMirror => universe.voidType;

/** JLS 8.9.3 */
function enumMethods(owner: TypeElement): Element[] {
  const flags = Flag.PUBLIC | Flag.STATIC | (owner.info.flags & Flag.STRICTFP);
  const name = { name: 'name', flags: 0, type: () => owner.universe.coreClass('String').asType() };
  return [
    mandatedMethod(owner, { name: 'values', flags, type: () => new ArrayType(owner.asType()) }),
    mandatedMethod(owner, { name: 'valueOf', flags, type: () => owner.asType() }, (method) => [
      mandatedVariable(method, 'PARAMETER', name),
    ]),
  ];
}
