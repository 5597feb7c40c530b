import { classType, type DeclaredType } from '../../model/type/declared-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { LimitError } from '../../source/limits.js';
import { isAssignable } from '../../types/assignment.js';
import { erasure } from '../../types/erasure.js';
import { wildcardOf } from '../../types/factories.js';
import { isWithinHierarchy } from '../../types/hierarchy.js';
import { isContainedIn } from '../../types/relation.js';
import { asSuper } from '../../types/supertypes.js';
import { wildcardUpperBound } from '../../types/wildcards.js';
import { fullName, namesApart } from '../../types/explain/names.js';

/** The nearest thing that holds of a type that is not a subtype of another. `it` is how to refer to the type. */
export function nearestToSubtype(type: TypeMirror, wanted: TypeMirror, it = 'It'): string | null {
  return unlessExpansive(() => {
    if (isAssignable(type, wanted))
      return `${it} is assignable to ${fullName(wanted)}: see toBeAssignableTo.`;
    const relaxed = wanted.kind === 'DECLARED' && relax(type, wanted);
    if (relaxed) return `${it} is a subtype of ${fullName(relaxed)}.`;
    if (wanted.kind === 'WILDCARD' || !isWithinHierarchy(wanted, type)) return null;
    return `The reverse holds: ${namesApart(wanted, type).join(' is a subtype of ')}.`;
  });
}

/** The nearest thing that holds of two types that are not the same. */
export function nearestToSame(type: TypeMirror, wanted: TypeMirror): string | null {
  if (type.kind === 'EXECUTABLE' || wanted.kind === 'EXECUTABLE' || wanted.kind === 'WILDCARD') return null;
  return unlessExpansive(() => {
    if (type.kind === 'DECLARED' && wanted.kind === 'DECLARED' && type.asElement() === wanted.asElement())
      return `Both erase to ${fullName(erasure(type))}.`;
    if (isWithinHierarchy(type, wanted)) return `It is a subtype of ${fullName(wanted)}: see toBeSubtypeOf.`;
    return nearestToSubtype(type, wanted);
  });
}

/** The wanted type, with each type argument that does not fit changed as little as makes it fit. */
function relax(type: TypeMirror, wanted: DeclaredType): TypeMirror | null {
  const actual = asSuper(wildcardUpperBound(type), wanted.asElement());
  if (!actual || actual.typeArguments.length !== wanted.typeArguments.length) return actual;
  const typeArguments = wanted.typeArguments.map((argument, i) => {
    const has = actual.typeArguments[i]!;
    const wildcards =
      argument.kind === 'WILDCARD'
        ? []
        : [wildcardOf(type.universe, argument, null), wildcardOf(type.universe, null, argument)];
    return [argument, ...wildcards].find((candidate) => isContainedIn(has, candidate)) ?? has;
  });
  const relaxed = classType(wanted.asElement(), typeArguments, actual.enclosing);
  return isWithinHierarchy(type, relaxed) ? relaxed : null;
}

/** A hint is not worth hiding the failure behind a limit that only the hint ran into. */
function unlessExpansive(hint: () => string | null): string | null {
  try {
    return hint();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
