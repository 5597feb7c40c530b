import type { TypeParameterElement } from '../../model/element/type-parameter-element.js';
import { Lazy } from '../../model/lazy.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { TypeVariable, type VariableDefinition } from '../../model/type/type-variable.js';
import type { WildcardType } from '../../model/type/wildcard-type.js';
import { LimitError, LIMITS } from '../../source/limits.js';
import { isSubclass } from '../../types/ancestry.js';
import { capture } from '../../types/capture.js';
import { isReifiable } from '../../types/reifiable.js';
import { reduceSame, reduceSubtype, type Unknowns } from '../../types/relation.js';
import { substitute } from '../../types/substitution.js';
import { asSuper } from '../../types/supertypes.js';
import { hasWildcard } from '../../types/wildcards.js';
import { classesAbove, isClass, isReference } from '../type-queries.js';
import { ResultCaptures } from './result-captures.js';
import { type Formula, someVariable, Unknown } from './variable.js';

/** The captured variables whose bounds mention inference variables. */
const OPEN_CAPTURES = new WeakSet<TypeParameterElement>();

/** Inference variables with their bounds, kept closed under incorporation (JLS 18.1.3, 18.3). */
export class BoundSet implements Unknowns {
  /** Whether a raw type has been taken for a parameterized one (JLS 5.1.9). */
  isUnchecked = false;
  /** What was last found not to hold. */
  conflict: Formula | null = null;
  /** Whether a raw type has met a bound unchecked, so that the solution may not fit the arguments after all. */
  hasRawBound = false;
  /** The wildcards in the results of nested calls. */
  readonly results = new ResultCaptures();
  readonly #unknowns = new Map<VariableDefinition, Unknown>();
  #pending: Formula[] = [];
  #about: TypeVariable | null = null;
  #undo: (() => void)[] | null = null;
  #steps = 0;

  /** Its variables. */
  get unknowns(): Iterable<Unknown> {
    return this.#unknowns.values();
  }

  /** Adds variables, with their declared bounds. */
  declare(variables: readonly TypeVariable[]): void {
    for (const variable of variables) this.#unknowns.set(variable.definition, new Unknown(variable));
    for (const variable of variables) this.requireSubtype(variable, variable.getUpperBound());
    this.#incorporate(true);
  }

  /** Adds the variables of another set, which stays as it is. */
  include(other: BoundSet): void {
    for (const [definition, unknown] of other.#unknowns) this.#unknowns.set(definition, unknown.copy());
    this.hasRawBound ||= other.hasRawBound;
    this.results.include(other.results);
  }

  /** What is known about a type, if it is one of the variables. */
  unknown(type: TypeMirror): Unknown | undefined {
    return type.kind === 'TYPEVAR' ? this.#unknowns.get(type.definition) : undefined;
  }

  has(type: TypeMirror): boolean {
    return this.unknown(type) !== undefined;
  }

  requireSubtype(left: TypeMirror, right: TypeMirror): boolean {
    return this.#require('subtype', left, right);
  }

  requireSame(left: TypeMirror, right: TypeMirror): boolean {
    return this.#require('same', left, right);
  }

  /** Adds that one type is a subtype of another. False if that cannot be. */
  subtype(left: TypeMirror, right: TypeMirror): boolean {
    return this.#incorporate(reduceSubtype(left, right, this));
  }

  /** Adds that one reference type is a subtype of another, or converts to it unchecked. */
  converts(left: TypeMirror, right: TypeMirror): boolean {
    return this.#incorporate(this.#converts(left, right));
  }

  /** Adds that two types are the same. */
  same(left: TypeMirror, right: TypeMirror): boolean {
    return this.#incorporate(reduceSame(left, right, this));
  }

  /** Gives variables their values, all at once. */
  instantiate(values: readonly (readonly [Unknown, TypeMirror])[]): boolean {
    for (const [unknown, value] of values) this.#assign(unknown, value);
    return this.#incorporate(true);
  }

  /** Runs an action, and takes its bounds back if it fails. */
  attempt(action: () => boolean): boolean {
    const undo: (() => void)[] = (this.#undo = []);
    const holds = action();
    this.#undo = null;
    if (!holds) undo.reverse().forEach((step) => step());
    return holds;
  }

  /** Capture conversion of a type that may mention the variables. */
  capture(type: TypeMirror): TypeMirror {
    const captured = capture(type);
    if (captured !== type && captured.kind === 'DECLARED' && this.mentions(type)) {
      for (const argument of captured.allTypeArguments)
        if (argument.kind === 'TYPEVAR' && argument.definition.capture)
          OPEN_CAPTURES.add(argument.asElement());
    }
    return captured;
  }

  /** Whether any of the variables is written in a type, with or without a value. */
  mentions(type: TypeMirror): boolean {
    const isMentioned = ({ definition }: TypeVariable): boolean =>
      definition.capture ? this.mentions(definition.capture.wildcard) : this.#unknowns.has(definition);
    return this.#unknowns.size > 0 && someVariable(type, isMentioned);
  }

  /** The variables without a value that a type depends on. */
  freeIn(type: TypeMirror, found = new Set<Unknown>()): Set<Unknown> {
    someVariable(type, (variable) => {
      const unknown = this.#unknowns.get(variable.definition);
      const inner = unknown ? unknown.value : variable.definition.capture?.wildcard;
      if (unknown && !inner) found.add(unknown);
      else if (inner && this.#isReplaced(variable)) this.freeIn(inner, found);
      return false;
    });
    return found;
  }

  /** A type with the values that are known in the place of their variables. */
  apply(type: TypeMirror): TypeMirror {
    if (this.#unknowns.size === 0) return type;
    const [from, to]: [TypeMirror[], TypeMirror[]] = [[], []];
    someVariable(type, (variable) => {
      const value = this.#isReplaced(variable) ? this.#valueOf(variable) : variable;
      if (value !== variable) to[from.push(variable) - 1] = value;
      return false;
    });
    return from.length ? substitute(type, from, to) : type;
  }

  /** The value of a variable, as far as that is another variable; any other type as it is. */
  follow(type: TypeMirror): TypeMirror {
    for (let value; (value = this.unknown(type)?.value);) type = value;
    return type;
  }

  #isOpenCapture(type: TypeMirror): boolean {
    return type.kind === 'TYPEVAR' && type.definition.capture !== null && this.mentions(type);
  }

  #putsOff(formula: Formula): boolean {
    if (!this.results.note(formula)) return false;
    this.#undo?.push(() => this.results.demands.pop());
    return true;
  }

  #isReplaced({ definition }: TypeVariable): boolean {
    return definition.capture ? OPEN_CAPTURES.has(definition.element) : this.#unknowns.has(definition);
  }

  #valueOf(variable: TypeVariable): TypeMirror {
    const { definition, universe } = variable;
    if (!definition.capture) {
      const value = this.follow(variable);
      return this.has(value) ? value : this.apply(value);
    }
    if (this.results.isWidened(variable)) return this.apply(variable.getUpperBound());
    // It keeps its identity, so it is still the type that the bounds speak of.
    return new TypeVariable({
      ...definition,
      upperBound: new Lazy(universe, () => this.apply(variable.getUpperBound())),
      capture: { ...definition.capture, wildcard: this.apply(definition.capture.wildcard) as WildcardType },
    });
  }

  #require(relation: Formula['relation'], left: TypeMirror, right: TypeMirror): boolean {
    const isFit = (type: TypeMirror): boolean => isReference(type) && type.kind !== 'WILDCARD';
    if (!isFit(left) || !isFit(right) || right.kind === 'NULL') return false;
    const about = this.#about ?? ((this.has(left) ? left : right) as TypeVariable);
    if (left.kind !== 'NULL') this.#pending.push({ relation, left, right, about });
    return true;
  }

  /** As in javac, the component of an array is not captured. */
  #converts(left: TypeMirror, right: TypeMirror, isComponent = false): boolean {
    if (left.identity === right.identity) return true;
    if (left.kind === 'TYPEVAR' && right.kind === 'ARRAY' && !this.has(left))
      return this.#converts(left.getUpperBound(), right);
    if (left.kind === 'ARRAY' && right.kind === 'ARRAY' && !left.getComponentType().isPrimitive())
      return this.#converts(left.getComponentType(), right.getComponentType(), true);
    if (right.kind !== 'DECLARED' || right.allTypeArguments.length === 0 || this.has(left))
      return reduceSubtype(left, right, this);
    const seen = asSuper(isComponent ? left : this.capture(left), right.asElement());
    if (!seen?.isRaw) return reduceSubtype(seen ?? left, right, this);
    this.isUnchecked ||= !isReifiable(right);
    this.hasRawBound ||= this.#about !== null;
    return true;
  }

  #incorporate(holds: boolean): boolean {
    this.conflict = null;
    for (const formula of this.#pending) {
      if (!holds) break;
      this.#about = formula.about;
      holds = this.#reduce(formula);
      if (!holds) this.conflict = formula;
      if (++this.#steps > LIMITS.inferenceSteps)
        throw new LimitError(
          `Inferring the type arguments here took more than ${LIMITS.inferenceSteps} steps`,
        );
    }
    this.#pending.length = 0;
    this.#about = null;
    return holds;
  }

  #reduce(formula: Formula): boolean {
    const [left, right] = [this.follow(formula.left), this.follow(formula.right)];
    if (left.identity === right.identity) return true;
    const [below, above] = [this.unknown(left), this.unknown(right)];
    if (formula.relation === 'same') {
      if (!below && !above)
        return this.#putsOff({ ...formula, left, right }) || reduceSame(left, right, this);
      // Of two variables, the one with fewer bounds hands them over.
      const size = ({ lower, upper }: Unknown): number => lower.length + upper.length;
      const [unknown, value] =
        below && (!above || size(below) <= size(above)) ? [below, right] : [above!, left];
      if (this.freeIn(value).has(unknown)) return false;
      this.#assign(unknown, value);
      return true;
    }
    // javac lets anything be below the capture of a wildcard whose bound is still being inferred.
    if (!below && !above)
      return (
        this.#putsOff({ ...formula, left, right }) ||
        this.#isOpenCapture(right) ||
        this.#meetsBound(left, right)
      );
    if (below && right.kind === 'INTERSECTION')
      return right.getBounds().every((bound) => this.requireSubtype(left, bound));
    if (below && !this.#addUpper(below, right)) return false;
    if (above) this.#addLower(above, left);
    return true;
  }

  /** A wildcard is captured anew each time that javac compares a bound, so no variable can stand for its capture. */
  #meetsBound(left: TypeMirror, right: TypeMirror): boolean {
    if (right.kind === 'TYPEVAR' && right.getLowerBound().identity === left.identity) return true;
    const isCaptured = left.kind === 'DECLARED' && hasWildcard(left.allTypeArguments) && this.mentions(right);
    return this.#converts(left, right) && (!isCaptured || this.#converts(left, right));
  }

  #assign(unknown: Unknown, value: TypeMirror): void {
    unknown.value = value;
    this.#undo?.push(() => (unknown.value = null));
    const heir = this.unknown(value);
    // Of two equal variables, javac takes both for unchecked exceptions or neither.
    if (heir) heir.isThrown &&= unknown.isThrown;
    for (const bound of unknown.lower) this.#imply('subtype', bound, value, unknown);
    for (const bound of unknown.upper) this.#imply('subtype', value, bound, unknown);
  }

  #addLower(unknown: Unknown, bound: TypeMirror): void {
    if (!this.#append(unknown.lower, bound)) return;
    for (const upper of unknown.upper) this.#chain(bound, upper, unknown);
  }

  #addUpper(unknown: Unknown, bound: TypeMirror): boolean {
    if (!this.#append(unknown.upper, bound) || isClass(bound, 'java.lang.Object')) return true;
    for (const lower of unknown.lower) this.#chain(lower, bound, unknown);
    for (const other of unknown.upper) if (other !== bound) this.#equateArguments(bound, other, unknown);
    return !unknown.upper.some((other) => areUnrelatedClasses(bound, other));
  }

  /** Between two variables nothing need be noted: other bounds pass from one to the next anyway. */
  #chain(lower: TypeMirror, upper: TypeMirror, through: Unknown): void {
    if (!this.has(this.follow(lower)) || !this.has(this.follow(upper)))
      this.#imply('subtype', lower, upper, through);
  }

  /** A type has one parameterization of each generic class above it (JLS 18.3.1). */
  #equateArguments(first: TypeMirror, second: TypeMirror, about: Unknown): void {
    if (this.has(first) || this.has(second) || isClass(second, 'java.lang.Object')) return;
    const shared = classesAbove(first).filter((generic) => generic.isGeneric && asSuper(second, generic));
    // The lowest ones say all. Above them, a wildcard may have got into a type argument.
    for (const generic of shared.filter(
      (one) => !shared.some((other) => other !== one && isSubclass(other, one)),
    )) {
      const theirs = asSuper(second, generic)!.typeArguments;
      if (!theirs.length) continue;
      for (const [i, ours] of asSuper(first, generic)!.typeArguments.entries())
        if (ours.kind !== 'WILDCARD' && theirs[i]!.kind !== 'WILDCARD')
          this.#imply('same', ours, theirs[i]!, about);
    }
  }

  #imply(relation: Formula['relation'], left: TypeMirror, right: TypeMirror, { type }: Unknown): void {
    if (relation === 'same' || !isClass(right, 'java.lang.Object'))
      this.#pending.push({ relation, left, right, about: type });
  }

  #append(bounds: TypeMirror[], bound: TypeMirror): boolean {
    if (bounds.some(({ identity }) => identity === bound.identity)) return false;
    bounds.push(bound);
    this.#undo?.push(() => bounds.pop());
    return true;
  }
}

/** Nothing but `null` is below two such types. */
function areUnrelatedClasses(first: TypeMirror, second: TypeMirror): boolean {
  if (first.kind === 'ARRAY' && second.kind === 'DECLARED') return !asSuper(first, second.asElement());
  if (first.kind === 'DECLARED' && second.kind === 'ARRAY') return areUnrelatedClasses(second, first);
  if (first.kind !== 'DECLARED' || second.kind !== 'DECLARED') return false;
  const [a, b] = [first.asElement(), second.asElement()];
  return !a.isInterface && !b.isInterface && !isSubclass(a, b) && !isSubclass(b, a);
}
