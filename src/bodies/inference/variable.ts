import { Lazy } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { TypeVariable } from '../../model/type/type-variable.js';
import { substitute } from '../../types/substitution.js';

/** Two types that must be related, and the variable whose bounds ask for it. */
export interface Formula {
  readonly relation: 'subtype' | 'same';
  readonly left: TypeMirror;
  readonly right: TypeMirror;
  readonly about: TypeVariable | null;
}

/** What is known about one inference variable (JLS 18.1.3). */
export class Unknown {
  /** The type that it equals, which may mention other variables. From then on its bounds are that type's concern. */
  value: TypeMirror | null = null;
  lower: TypeMirror[] = [];
  upper: TypeMirror[] = [];
  /** Whether it stands in a `throws` clause. */
  isThrown = false;

  constructor(readonly type: TypeVariable) {}

  /** A copy that can take further bounds by itself. */
  copy(): Unknown {
    const copy = new Unknown(this.type);
    copy.value = this.value;
    copy.lower = this.lower.slice();
    copy.upper = this.upper.slice();
    copy.isThrown = this.isThrown;
    return copy;
  }
}

/** New variables for some type parameters, with the same bounds among themselves. */
export function freshVariables(declared: readonly TypeVariable[]): TypeVariable[] {
  const fresh: TypeVariable[] = declared.map((variable) =>
    variableLike(variable, () => substitute(variable.getUpperBound(), declared, fresh)),
  );
  return fresh;
}

/** A new type variable with the name of another. */
export function variableLike(variable: TypeVariable, bound: () => TypeMirror): TypeVariable {
  const { universe } = variable;
  const element = variable.asElement();
  return new TypeVariable({
    identity: universe.newIdentity(),
    element,
    upperBound: new Lazy(universe, bound, () => universe.objectType),
    capture: null,
  });
}

/** Calls `visit` with each type variable that is written in a type, until it says true. */
export function someVariable(type: TypeMirror, visit: (variable: TypeVariable) => boolean): boolean {
  switch (type.kind) {
    case 'TYPEVAR':
      return visit(type);
    case 'DECLARED':
      for (const argument of type.typeArguments) if (someVariable(argument, visit)) return true;
      return type.enclosing !== null && someVariable(type.enclosing, visit);
    case 'ARRAY':
      return someVariable(type.getComponentType(), visit);
    case 'WILDCARD': {
      const bound = type.bounds.extendsBound ?? type.bounds.superBound;
      return bound !== null && someVariable(bound, visit);
    }
    case 'INTERSECTION':
      return type.getBounds().some((bound) => someVariable(bound, visit));
    default:
      return false;
  }
}

/** Whether any of some variables is written in a type. */
export function mentionsAny(type: TypeMirror, variables: readonly TypeMirror[]): boolean {
  return (
    variables.length > 0 &&
    someVariable(type, ({ identity }) => variables.some((variable) => variable.identity === identity))
  );
}
