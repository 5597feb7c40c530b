import { ArrayType } from '../model/type/array-type.js';
import { classType, type ClassType, type DeclaredType } from '../model/type/declared-type.js';
import { IntersectionType } from '../model/type/intersection-type.js';
import { partsOf, type TypeMirror } from '../model/type/type-mirror.js';
import type { TypeVariable, VariableDefinition } from '../model/type/type-variable.js';
import { WildcardType } from '../model/type/wildcard-type.js';
import { isSubtype } from './relation.js';

/** Picks the type variables that a projection removes. */
type Restriction = (variable: TypeVariable) => boolean;

const isCaptured: Restriction = (variable) => variable.definition.capture !== null;

/** The nearest supertype that mentions no captured variable, or none of some others (JLS 4.10.5). */
export function upwardProjection(type: TypeMirror, isRestricted = isCaptured): TypeMirror {
  return new Projection(isRestricted).upward(type);
}

class Projection {
  /** The variables whose bounds are being projected; a bound may mention its own variable. */
  readonly #open = new Set<VariableDefinition>();

  constructor(private readonly isRestricted: Restriction) {}

  upward(type: TypeMirror): TypeMirror {
    if (!this.#mentions(type)) return type;
    switch (type.kind) {
      case 'TYPEVAR':
        return this.#within(type, () => this.upward(type.getUpperBound())) ?? type.universe.objectType;
      case 'ARRAY':
        return new ArrayType(this.upward(type.getComponentType()));
      case 'INTERSECTION':
        return new IntersectionType(type.getBounds().map((bound) => this.upward(bound)));
      case 'DECLARED':
        return classType(
          type.asElement(),
          type.typeArguments.map((_, index) => this.#upwardArgument(type, index)),
          type.enclosing && (this.upward(type.enclosing) as ClassType),
        );
      default:
        return type;
    }
  }

  /** Null where it is undefined. */
  #downward(type: TypeMirror): TypeMirror | null {
    if (!this.#mentions(type)) return type;
    switch (type.kind) {
      case 'TYPEVAR': {
        const lower = type.getLowerBound();
        return lower.kind === 'NULL' ? null : this.#within(type, () => this.#downward(lower));
      }
      case 'ARRAY': {
        const component = this.#downward(type.getComponentType());
        return component && new ArrayType(component);
      }
      case 'INTERSECTION': {
        const bounds = type.getBounds().map((bound) => this.#downward(bound));
        return bounds.every((bound) => bound !== null) ? new IntersectionType(bounds) : null;
      }
      case 'DECLARED': {
        const all = type.typeArguments.map((argument) => this.#downwardArgument(argument));
        const isDefined = !type.enclosing || !this.#mentions(type.enclosing);
        return isDefined && all.every((one) => one !== null)
          ? classType(type.asElement(), all, type.enclosing)
          : null;
      }
      default:
        return null;
    }
  }

  #upwardArgument(type: DeclaredType, index: number): TypeMirror {
    const argument = type.typeArguments[index]!;
    if (!this.#mentions(argument)) return argument;
    const { universe } = type;
    const formals = type.asElement().asType().typeArguments as readonly TypeVariable[];
    const formal = formals[index]!;
    const [above, below] =
      argument.kind === 'WILDCARD'
        ? [argument.getExtendsBound(), argument.getSuperBound()]
        : [argument, argument];
    const upper = above && this.upward(above);
    const declared = formal.getUpperBound();
    const isInformative =
      upper &&
      !upper.equals(universe.objectType) &&
      (this.#mentions(declared, (variable) => formals.some((one) => one.equals(variable))) ||
        !isSubtype(declared, upper));
    const superBound = isInformative ? null : below && this.#downward(below);
    return new WildcardType(universe, { extendsBound: isInformative ? upper : null, superBound, formal });
  }

  #downwardArgument(argument: TypeMirror): TypeMirror | null {
    if (!this.#mentions(argument)) return argument;
    if (argument.kind !== 'WILDCARD') return null;
    const { extendsBound: above, superBound: below, formal } = argument.bounds;
    const [extendsBound, superBound] = [above && this.#downward(above), below && this.upward(below)];
    return (
      (extendsBound ?? superBound) &&
      new WildcardType(argument.universe, { extendsBound, superBound, formal })
    );
  }

  #within(variable: TypeVariable, project: () => TypeMirror | null): TypeMirror | null {
    if (this.#open.has(variable.definition)) return null;
    this.#open.add(variable.definition);
    const projected = project();
    this.#open.delete(variable.definition);
    return projected;
  }

  #mentions(type: TypeMirror, test = this.isRestricted): boolean {
    return type.kind === 'TYPEVAR' ? test(type) : partsOf(type).some((part) => this.#mentions(part, test));
  }
}
