import type { PrimitiveKind } from '../model/kinds.js';
import type { DeclaredType } from '../model/type/declared-type.js';
import { isUnresolvedName, type TypeMirror } from '../model/type/type-mirror.js';
import type { WildcardType } from '../model/type/wildcard-type.js';
import { LimitError, LIMITS } from '../source/limits.js';
import { isSubclass } from './ancestry.js';
import { adaptTo } from './signatures.js';
import { decide, type Rule, type Trace } from './steps.js';
import { asSuper, extendsMissing } from './supertypes.js';
import { captureLowerBound, wildcardLowerBound, wildcardUpperBound } from './wildcards.js';

/** Whether one type is a subtype of another (JLS 4.10), with `left` as it stands: it is not captured first. */
export function isSubtype(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  return new Relation(trace).subtype(left, right);
}

/** Whether two types are the same (JLS 4.3.4). Here a wildcard is the same as its like. */
export function isSameType(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  return (!trace && left.identity === right.identity) || new Relation(trace).same(left, right);
}

/** Whether the type argument `left` is contained in `right` (JLS 4.5.1). */
export function isContainedIn(left: TypeMirror, right: TypeMirror, trace?: Trace): boolean {
  return new Relation(trace).contained(left, right);
}

/** Whether two type arguments contain each other. */
export function isEquivalent(left: TypeMirror, right: TypeMirror): boolean {
  return left.identity === right.identity || new Relation().equivalent(left, right);
}

/** The inference variables in a question. What is asked about one is not decided, but noted as a bound (JLS 18.2). */
export interface Unknowns {
  has(type: TypeMirror): boolean;
  capture(type: TypeMirror): TypeMirror;
  requireSubtype(left: TypeMirror, right: TypeMirror): boolean;
  requireSame(left: TypeMirror, right: TypeMirror): boolean;
}

/** `isSubtype`, where some of the type variables are yet to be inferred (JLS 18.2.3). */
export function reduceSubtype(left: TypeMirror, right: TypeMirror, unknowns: Unknowns): boolean {
  return new Relation(undefined, unknowns).subtype(left, right);
}

/** `isSameType`, where some of the type variables are yet to be inferred (JLS 18.2.4). */
export function reduceSame(left: TypeMirror, right: TypeMirror, unknowns: Unknowns): boolean {
  return new Relation(undefined, unknowns).same(left, right);
}

const WIDENING: readonly PrimitiveKind[] = ['BYTE', 'SHORT', 'INT', 'LONG', 'FLOAT', 'DOUBLE'];

/** JLS 4.10.1 */
export function isPrimitiveSubtype(left: PrimitiveKind, right: PrimitiveKind): boolean {
  if (left === right || left === 'BOOLEAN') return left === right;
  return WIDENING.indexOf(left === 'CHAR' ? 'INT' : left) <= WIDENING.indexOf(right);
}

/** One question about two types, with the questions that it leads to. */
class Relation {
  /** The pairs whose type arguments are being compared. */
  readonly #open: [DeclaredType, DeclaredType][] = [];
  #comparisons = 0;

  constructor(
    private readonly trace?: Trace,
    private readonly unknowns?: Unknowns,
  ) {}

  subtype(left: TypeMirror, right: TypeMirror): boolean {
    // Two wildcards that are spelled alike stand for different unknown types.
    if (left.kind === 'WILDCARD' ? left === right : left.identity === right.identity)
      return this.#by('same', left, right, true);
    if (left.kind === 'DECLARED' && right.kind === 'DECLARED') return this.#supertype(left, right);
    if (isUnresolvedName(right)) return this.#by('error', left, right, true);
    if (this.#isOpen(left, right)) return this.unknowns!.requireSubtype(left, right);
    if (right.kind === 'INTERSECTION') {
      return this.#by('intersection', left, right, () =>
        right.components.every((part) => this.subtype(left, part)),
      );
    }
    // Inference makes intersections that have a type variable among their parts.
    const isPart = left.kind === 'INTERSECTION' && right.kind === 'TYPEVAR' && this.unknowns;
    if (isPart && left.components.some((part) => this.subtype(part, right))) return true;
    const lower = wildcardLowerBound(captureLowerBound(right));
    if (lower !== right && lower.kind !== 'NULL')
      return this.#by(
        'lower-bound',
        left,
        right,
        () => left.kind !== 'INTERSECTION' && this.subtype(left, lower),
      );

    if (isUnresolvedName(left)) return this.#by('error', left, right, true);
    if (left.kind === 'TYPEVAR') {
      return this.#by('upper-bound', left, right, () => this.subtype(left.getUpperBound(), right));
    }
    if (left.kind === 'NULL')
      return this.#by('null', left, right, /^(DECLARED|ERROR|ARRAY|TYPEVAR)$/.test(right.kind));
    if (left.isPrimitive() && right.isPrimitive()) {
      return this.#by('primitive', left, right, isPrimitiveSubtype(left.kind, right.kind));
    }
    if (left.kind === 'ARRAY' && right.kind === 'ARRAY') {
      const [from, to] = [left.getComponentType(), right.getComponentType()];
      return this.#by('components', left, right, () =>
        from.isPrimitive() ? this.same(from, to) : this.subtype(from, to),
      );
    }
    const hasSupertypes = /^(DECLARED|ERROR|ARRAY|INTERSECTION)$/.test(left.kind);
    if (lower !== right) return this.#by('lower-bound', left, right, false);
    if (right.kind === 'ERROR') return this.#by('error', left, right, extendsMissing(left, right));
    if (!hasSupertypes || right.kind !== 'DECLARED') return this.#by('sorts', left, right, false);

    return this.#supertype(left, right);
  }

  #supertype(left: TypeMirror, right: DeclaredType): boolean {
    const ancestor = right.asElement();
    if (left.kind === 'DECLARED' && right.allTypeArguments.length === 0)
      return this.#by('supertype', left, right, isSubclass(left.asElement(), ancestor));
    const base = asSuper(left, ancestor);
    return this.#by('supertype', left, right, base !== null && (() => this.#fits(base, right)));
  }

  /** Compares two types of one class. */
  #fits(left: DeclaredType, right: DeclaredType): boolean {
    if (right.allTypeArguments.length === 0) return true;
    if (left.typeArguments.length !== right.typeArguments.length) return this.#by('raw', left, right, false);
    if (!this.#argumentsFit(left, right)) return false;
    const [leftOuter, rightOuter] = [left.enclosing, right.enclosing];
    if (!leftOuter || !rightOuter) return !rightOuter;
    return this.#by('enclosing', leftOuter, rightOuter, () => this.subtype(leftOuter, rightOuter));
  }

  #argumentsFit(left: DeclaredType, right: DeclaredType): boolean {
    // A question that comes back to itself has no proof.
    if (
      this.#open.length > 0 &&
      this.#open.some(([a, b]) => a.identity === left.identity && b.identity === right.identity)
    )
      return this.#by('circular', left, right, false);
    if (this.#open.length >= LIMITS.relationDepth || ++this.#comparisons > LIMITS.relationDepth ** 2) {
      const [a, b] = this.#open[0] ?? [left, right];
      throw new LimitError(
        `Cannot decide whether ${a} is a subtype of ${b}: comparing their type arguments leads to ever larger ` +
          `types (expansive inheritance), and went past the limit of ${LIMITS.relationDepth} levels`,
      );
    }
    this.#open.push([left, right]);
    const holds = left.typeArguments.every((argument, index) => {
      const wanted = right.typeArguments[index]!;
      const question = { rule: 'argument', left: argument, right: wanted, index } as const;
      return decide(
        this.trace,
        question,
        () => this.contained(argument, wanted) || this.#isBoundWithin(left, index, wanted),
      );
    });
    this.#open.pop();
    return holds;
  }

  /** In code, the bound that a wildcard has from its type parameter is in terms of the other type arguments. */
  #isBoundWithin(type: DeclaredType, index: number, wanted: TypeMirror): boolean {
    const argument = type.typeArguments[index]!;
    const limit = wanted.kind === 'WILDCARD' && wanted.getExtendsBound();
    if (!this.unknowns || !limit || argument.kind !== 'WILDCARD' || argument.getExtendsBound()) return false;
    return this.subtype((this.unknowns.capture(type) as DeclaredType).typeArguments[index]!, limit);
  }

  contained(left: TypeMirror, right: TypeMirror): boolean {
    if (right.kind !== 'WILDCARD' && left.kind === 'WILDCARD' && left.getSuperBound() && !this.unknowns) {
      // javac takes `? super T` for `T` where nothing above `T` is within the parameter's bound.
      const bounds =
        right.kind === 'TYPEVAR'
          ? [wildcardUpperBound(left)]
          : [wildcardUpperBound(left), wildcardLowerBound(left)];
      if (right.kind !== 'ARRAY' && bounds.every((bound) => isSameType(bound, right)))
        return this.#by('same', left, right, true);
    }
    if (right.kind !== 'WILDCARD' || isUnresolvedName(left)) return this.same(left, right);
    const { extendsBound, superBound } = right.bounds;
    if (isSameWildcard(left, right)) return this.#by('same', left, right, true);
    if (extendsBound) {
      const verdict = (): boolean => this.subtype(wildcardUpperBound(left), wildcardUpperBound(right));
      return this.#by('extends-wildcard', left, right, verdict);
    }
    if (superBound) {
      const lowest =
        left.kind === 'WILDCARD'
          ? wildcardLowerBound(left)
          : left.equals(superBound) || this.unknowns
            ? left
            : captureLowerBound(left);
      const verdict = (): boolean => this.subtype(wildcardLowerBound(right), lowest);
      return this.#by('super-wildcard', left, right, verdict);
    }
    return this.#by('unbounded-wildcard', left, right, true);
  }

  equivalent(left: TypeMirror, right: TypeMirror): boolean {
    if (this.same(left, right)) return true;
    const hasWildcard = left.kind === 'WILDCARD' || right.kind === 'WILDCARD';
    return hasWildcard && this.#untraced().contained(left, right) && this.#untraced().contained(right, left);
  }

  same(left: TypeMirror, right: TypeMirror): boolean {
    if (left.identity === right.identity) return this.#by('same', left, right, true);
    if (isUnresolvedName(left) || (isUnresolvedName(right) && left.kind !== 'EXECUTABLE'))
      return this.#by('error', left, right, true);
    if (this.#isOpen(left, right)) return this.unknowns!.requireSame(left, right);
    return this.#by('same', left, right, () => this.#sameParts(left, right));
  }

  #sameParts(left: TypeMirror, right: TypeMirror): boolean {
    if (left.kind === 'DECLARED' && right.kind === 'DECLARED') {
      if (left.asElement() !== right.asElement() || !left.enclosing !== !right.enclosing) return false;
      if (left.enclosing && right.enclosing && !this.same(left.enclosing, right.enclosing)) return false;
      if (left.typeArguments.length !== right.typeArguments.length)
        return this.#by('raw', left, right, false);
      return this.#pairwise(left.typeArguments, right.typeArguments);
    }
    if (left.kind === 'ARRAY' && right.kind === 'ARRAY') {
      return this.equivalent(left.getComponentType(), right.getComponentType());
    }
    if (left.kind === 'WILDCARD' && right.kind === 'WILDCARD') {
      const boundOf = ({ bounds }: WildcardType): TypeMirror =>
        bounds.extendsBound ?? bounds.superBound ?? left.universe.objectType;
      return !left.getSuperBound() === !right.getSuperBound() && this.same(boundOf(left), boundOf(right));
    }
    if (left.kind === 'INTERSECTION' && right.kind === 'INTERSECTION') {
      const [ours, theirs] = [left.components, right.components];
      return (
        ours.length === theirs.length && ours.every((part) => theirs.some((other) => this.same(part, other)))
      );
    }
    if (left.kind === 'EXECUTABLE' && right.kind === 'EXECUTABLE') {
      const adapted = adaptTo(left, right);
      if (!adapted || !this.#pairwise(left.getParameterTypes(), adapted.getParameterTypes())) return false;
      return this.same(left.getReturnType(), adapted.getReturnType());
    }
    return false;
  }

  #pairwise(lefts: readonly TypeMirror[], rights: readonly TypeMirror[]): boolean {
    const matches = (left: TypeMirror, index: number): boolean =>
      decide(this.trace, { rule: 'argument', left, right: rights[index]!, index }, () =>
        this.equivalent(left, rights[index]!),
      );
    return lefts.length === rights.length && lefts.every(matches);
  }

  #isOpen(left: TypeMirror, right: TypeMirror): boolean {
    return this.unknowns !== undefined && (this.unknowns.has(left) || this.unknowns.has(right));
  }

  #untraced(): Relation {
    return new Relation(undefined, this.unknowns);
  }

  #by(rule: Rule, left: TypeMirror, right: TypeMirror, verdict: boolean | (() => boolean)): boolean {
    if (this.trace) return decide(this.trace, { rule, left, right }, verdict);
    return typeof verdict === 'boolean' ? verdict : verdict();
  }
}

/** Whether a type is a wildcard, or the capture of that very wildcard. */
function isSameWildcard(type: TypeMirror, wildcard: WildcardType): boolean {
  return (type.kind === 'TYPEVAR' ? type.definition.capture?.wildcard : type)?.identity === wildcard.identity;
}
