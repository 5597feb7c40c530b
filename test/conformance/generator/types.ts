import {
  type ClassType,
  classType,
  COMPARABLE,
  CONTAINERS,
  type Declaration,
  INTEGER,
  NUMBER,
  OBJECT,
  type Parameter,
  SERIALIZABLE,
  STRING,
  type Type,
  variable,
} from './java.js';
import type { Random } from './random.js';

/** Makes up types that keep within the bounds of the classes declared so far, all but now and then. */
export class TypeMaker {
  readonly declared: Declaration[] = [];

  constructor(private readonly random: Random) {}

  /** Type parameters with the given names: free, bounded, F-bounded, or bounded by one another. */
  parameters(names: string[], scope: Parameter[]): Parameter[] {
    const made: Parameter[] = [];
    for (const name of names) {
      const parameter: Parameter = { name, bounds: [] };
      const self = variable(parameter);
      const earlier = [...scope, ...made];
      parameter.bounds = this.random.pick<Type[]>([
        [],
        [],
        [],
        [NUMBER],
        [SERIALIZABLE],
        [classType(COMPARABLE, self)],
        [classType(COMPARABLE, { kind: 'wildcard', relation: 'super', bound: self })],
        [NUMBER, classType(COMPARABLE, self)],
        earlier.length > 0 ? [variable(this.random.pick(earlier))] : [],
      ]);
      made.push(parameter);
    }
    return made;
  }

  /** The type of a field, parameter or result. */
  any(scope: Parameter[], depth: number): Type {
    if (this.random.percent(6)) return { kind: 'primitive', name: this.random.pick(['int', 'long', 'char']) };
    return this.reference(scope, depth);
  }

  /** A type of the class: raw, or with arguments. */
  of(declaration: Declaration, scope: Parameter[], depth: number, wildcards: boolean): ClassType {
    const { outer, parameters } = declaration;
    if (this.random.percent(8)) return { ...classType(declaration), outer: outer && classType(outer) };
    const chosen = new Map<Parameter, Type>();
    const argumentsFor = (formals: Parameter[]) =>
      formals.map((formal) => {
        const argument = this.within(formal, chosen, scope, depth);
        const written = wildcards && this.random.percent(50) ? this.wildcard(argument) : argument;
        chosen.set(formal, written);
        return written;
      });
    const outerType = outer && classType(outer, ...argumentsFor(outer.parameters));
    return { ...classType(declaration, ...argumentsFor(parameters)), outer: outerType };
  }

  private reference(scope: Parameter[], depth: number): Type {
    if (scope.length > 0 && this.random.percent(depth > 0 ? 25 : 50))
      return variable(this.random.pick(scope));
    if (depth <= 0 || this.random.percent(15)) return this.random.pick([OBJECT, NUMBER, INTEGER, STRING]);
    if (this.random.percent(12)) return { kind: 'array', component: this.any(scope, depth - 1) };
    const own = this.declared.length > 0 && this.random.percent(75);
    return this.of(this.random.pick(own ? this.declared : CONTAINERS), scope, depth - 1, true);
  }

  private within(formal: Parameter, chosen: Map<Parameter, Type>, scope: Parameter[], depth: number): Type {
    const [bound] = formal.bounds;
    if (!bound) return this.reference(scope, depth);
    if (bound.kind === 'variable') {
      const other = chosen.get(bound.of) ?? bound;
      return other.kind === 'wildcard' ? { kind: 'wildcard' } : other;
    }
    if (formal.bounds.length === 1 && (bound === NUMBER || bound === SERIALIZABLE)) {
      const numeric = scope.filter(({ bounds }) => bounds[0] === NUMBER).map(variable);
      return this.random.pick([NUMBER, INTEGER, ...numeric]);
    }
    const selfComparable = scope.filter(({ bounds }) => bounds.length === 2).map(variable);
    return this.random.pick([INTEGER, ...selfComparable, ...(bound === NUMBER ? [] : [STRING])]);
  }

  private wildcard(bound: Type): Type {
    if (bound.kind === 'wildcard' || this.random.percent(35)) return { kind: 'wildcard' };
    return { kind: 'wildcard', relation: this.random.percent(60) ? 'extends' : 'super', bound };
  }
}
