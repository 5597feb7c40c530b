import { outermostClassOf } from '../model/element/element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import { isAssignable } from '../types/assignment.js';
import { erasure } from '../types/erasure.js';
import type { LombokAnnotation } from './annotations.js';

/** A member that Lombok may add to a class. It is known by its name and roughly by its types, and is in no model. */
export interface Addition {
  readonly sort: 'method' | 'field' | 'class';
  /** `<init>` for a constructor, and null if it may have any name. */
  readonly name: string | null;
  /** The annotation that asks for it. */
  readonly by: LombokAnnotation;
  /** Left out if even their number is not known. One is null if its type is not. */
  readonly parameters?: readonly (TypeMirror | null)[];
  readonly result?: TypeMirror;
  /** A constant of `AccessLevel`; public if it is left out. */
  readonly access?: string | undefined;
  readonly isStatic?: boolean;
}

/** What some code or a test looks for in a class. Whatever is left out may be anything. */
export interface Wanted {
  readonly sorts: readonly Addition['sort'][];
  readonly name: string;
  /** One is null if it is not known. */
  readonly argumentTypes?: readonly (TypeMirror | null)[];
  /** The parameters must be just these, as for overriding. */
  readonly parameterTypes?: readonly TypeMirror[];
  readonly result?: TypeMirror;
  /** The class whose code would use it. */
  readonly from?: TypeElement;
  readonly mustBePublic?: boolean;
  readonly mustBeStatic?: boolean;
}

/** Whether an addition to a class may be what is wanted. */
export function fits(addition: Addition, owner: TypeElement, wanted: Wanted): boolean {
  const { sort, name, parameters, result, access = 'PUBLIC', isStatic } = addition;
  return (
    wanted.sorts.includes(sort) &&
    (name === null ? wanted.name !== '<init>' : name === wanted.name) &&
    allFit(wanted.argumentTypes, parameters, mayBeGivenFor) &&
    allFit(
      wanted.parameterTypes,
      parameters,
      (one, other) => one.kind === 'TYPEVAR' || other.kind === 'TYPEVAR' || isSameErasure(one, other),
    ) &&
    (!result || !wanted.result || mayBeGivenFor(result, wanted.result)) &&
    (!wanted.mustBeStatic || !!isStatic || name === null) &&
    (!wanted.mustBePublic || access === 'PUBLIC') &&
    (!wanted.from || mayUse(wanted.from, owner, access))
  );
}

/** Whether two types are the same in a class file. */
export function isSameErasure(one: TypeMirror, other: TypeMirror): boolean {
  return erasure(one).equals(erasure(other));
}

function allFit(
  given: readonly (TypeMirror | null)[] | undefined,
  parameters: Addition['parameters'],
  test: (given: TypeMirror, parameter: TypeMirror) => boolean,
): boolean {
  if (!given || !parameters) return true;
  return (
    given.length === parameters.length &&
    given.every((type, i) => {
      const parameter = parameters[i];
      return !type || !parameter || test(type, parameter);
    })
  );
}

function mayBeGivenFor(type: TypeMirror, target: TypeMirror): boolean {
  return type.kind === 'TYPEVAR' || isAssignable(type, erasure(target));
}

function mayUse(from: TypeElement, owner: TypeElement, access: string): boolean {
  if (access === 'PRIVATE') return outermostClassOf(from) === outermostClassOf(owner);
  return access === 'PUBLIC' || access === 'PROTECTED' || from.package === owner.package;
}
