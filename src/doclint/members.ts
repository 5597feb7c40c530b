import type { Element } from '../model/element/element.js';
import { CONSTRUCTOR_NAME } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { ancestorsOf } from '../types/ancestry.js';
import { erasure } from '../types/erasure.js';
import { isSameType, isSubtype } from '../types/relation.js';

/**
 * The member that a reference names in a class or above it, and with `looksOutwards` in the classes around it. Access does
 * not count. Without `parameters`, a field comes before a method. An interface has none of the methods of `Object`.
 */
export function findMember(
  type: TypeElement,
  name: string,
  parameters: readonly TypeMirror[] | null,
  looksOutwards: boolean,
): Element | null {
  const methodsIn = (owner: TypeElement, methodName: string): Element[] =>
    owner.membersNamed(methodName).filter((member) => {
      if (member.kind !== 'METHOD' && member.kind !== 'CONSTRUCTOR') return false;
      return (
        !parameters ||
        fit(
          parameters,
          member.getParameters().map((parameter) => parameter.asType()),
        )
      );
    });
  if (name === type.getSimpleName()) return methodsIn(type, CONSTRUCTOR_NAME)[0] ?? null;

  const owners = ownersFrom(type, looksOutwards);
  const fields = parameters ? [] : owners.flatMap((owner) => owner.field(name) ?? []);
  return fields[0] ?? owners.flatMap((owner) => methodsIn(owner, name))[0] ?? null;
}

/** The classes to search, nearest first. Looking outwards takes in those around a supertype too. */
function ownersFrom(type: TypeElement, looksOutwards: boolean): TypeElement[] {
  const object = type.universe.coreClass('Object');
  const starts = new Set([type]);
  const owners = new Set<TypeElement>();
  for (const start of starts) {
    for (const owner of start.closesCycle() ? [start] : ancestorsOf(start)) {
      if (owner !== object || !start.isInterface) owners.add(owner);
      if (looksOutwards && owner.outerClass) starts.add(owner.outerClass);
    }
  }
  return [...owners];
}

/** The types must all be subtypes of the declared ones, or all be their erasures. */
function fit(written: readonly TypeMirror[], declared: readonly TypeMirror[]): boolean {
  const all = (relation: (type: TypeMirror, other: TypeMirror) => boolean): boolean =>
    written.every((type, i) => verdictOnUnknown(type, declared[i]!) ?? relation(type, declared[i]!));
  return (
    written.length === declared.length &&
    (all((type, other) => isSubtype(type, other)) || all((type, other) => isSameType(type, erasure(other))))
  );
}

/** For javac an unknown class fits anything, and a class with an unknown type argument nothing. Null if all is known. */
function verdictOnUnknown(written: TypeMirror, declared: TypeMirror | null): boolean | null {
  if (written.kind === 'ERROR') return declared !== null;
  if (declared?.kind === 'ERROR') return true;
  if (written.kind === 'ARRAY')
    return verdictOnUnknown(
      written.getComponentType(),
      declared?.kind === 'ARRAY' ? declared.getComponentType() : null,
    );
  return written.kind === 'DECLARED' && written.getTypeArguments().some(({ kind }) => kind === 'ERROR')
    ? false
    : null;
}
