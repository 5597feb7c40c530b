import type { Signature } from '../../model/type/executable-type.js';
import { partsOf, type TypeMirror } from '../../model/type/type-mirror.js';
import { unboxedType } from '../../types/boxing.js';
import { capture } from '../../types/capture.js';
import { erasure } from '../../types/erasure.js';
import { isSameType } from '../../types/relation.js';
import { asSuper } from '../../types/supertypes.js';
import { boundsFor, type Applicable } from '../calls/applicability.js';
import { conflictIn, convert, plainContext } from '../conversions.js';
import type { Env } from '../env.js';
import { BoundSet } from '../inference/bound-set.js';
import { Completion } from '../inference/completion.js';
import { resolve } from '../inference/resolution.js';
import { mentionsAny, type Unknown } from '../inference/variable.js';
import { classesAbove } from '../type-queries.js';
import { AT_CALLEE, type Context, type Mismatch, type Operand, type Typed } from './operand.js';
import { Value } from './value.js';

/** A place where a method or constructor is invoked. */
export interface CallSite {
  readonly at: number;
  /** Where a failure of inference is reported, if not at `at`. */
  readonly inferenceAt?: number;
  readonly operands: readonly Operand[];
  /** Whether it is a method reference, whose result javac does not try again on the solution. */
  readonly isReference?: boolean;
  /** Takes what the call throws: first in terms of its inference variables, and again when they are known. */
  throws(types: readonly TypeMirror[]): void;
  /** Takes the invocation type (JLS 15.12.2.6), and gives the type of the expression. */
  resolved(signature: Signature, isUnchecked: boolean): TypeMirror;
}

/** The invocation of a chosen method or constructor, whose type arguments may depend on its target (JLS 18.5.2). */
export class Invocation implements Typed {
  readonly kind = 'invocation';
  readonly at: number;
  isUnchecked: boolean;
  #type: TypeMirror | null = null;
  /** Whether a raw type met a bound that the target brought. javac warns of that as of a raw argument. */
  #metTargetUnchecked = false;

  constructor(
    private readonly env: Env,
    private readonly site: CallSite,
    private readonly chosen: Applicable,
  ) {
    this.at = site.at;
    this.isUnchecked = chosen.isUnchecked;
  }

  /** Its result, in terms of the inference variables. */
  get declaredResult(): TypeMirror {
    return this.chosen.signature.returnType;
  }

  /** Its type before capture, once that is known. */
  get type(): TypeMirror | null {
    return this.#type;
  }

  /** Whether its target has a say in its type (JLS 15.12). */
  get isPoly(): boolean {
    return !this.isUnchecked && mentionsAny(this.declaredResult, this.chosen.variables);
  }

  /** Itself if it needs a target; else its value. */
  operand(): Operand {
    return this.isPoly ? this : this.settle();
  }

  settle(): Value {
    const type = this.solve();
    return 'why' in type ? this.env.mismatch(type) : new Value(this.at, capture(type));
  }

  /** Completes it with no target, and gives its type before capture. */
  solve(): TypeMirror | Mismatch {
    const own = this.#withArguments();
    return 'why' in own ? own : (this.#finish(own) ?? this.#type!);
  }

  fit(target: TypeMirror, context: Context): Mismatch | null {
    const { bounds, completion } = context;
    if (target.kind === 'ERROR' && !completion) return null;
    if (!completion) return this.#try(target, context);
    const own = this.#withArguments();
    if ('why' in own) return own;
    const goal = bounds.apply(target);
    const eager = this.#needsValueFirst(own.bounds, goal);
    if (eager && !resolve(own.bounds, [eager])) return conflictIn(own.bounds, this.at);
    if (eager || this.isUnchecked)
      return this.#finish(own) ?? convert(this.at, capture(this.#type!), target, context);

    const mayWiden = hasWildcards(this.declaredResult) || !bounds.results.isEmpty;
    if (bounds.freeIn(target).size > 0 || (mayWiden && bounds.mentions(target))) {
      completion.absorb(own);
      const result = this.#resultIn(bounds);
      completion.whenSolved(
        (solved) => solved.hasRawBound && this.#checkResult(solved.apply(result), solved.apply(target)),
      );
      return convert(this.at, result, target, context);
    }
    const misfit = this.#fitResult(goal, { ...context, bounds: own.bounds });
    const isErased = own.bounds.isUnchecked;
    this.#metTargetUnchecked = isErased && this.isPoly;
    const mismatch = misfit ? this.#own(misfit) : this.#finish(own);
    if (mismatch) return mismatch;
    if (this.#metTargetUnchecked) context.call.onConversion?.(this.at, erasure(this.#type!), goal);
    // An argument may have turned out unchecked meanwhile, which erases the result.
    // A raw type argument of the result may have met a bound that it is not within. Only a warning excuses that.
    const isRaw = (type: TypeMirror): boolean => type.kind === 'DECLARED' && type.isRaw;
    const isInDoubt =
      this.isUnchecked || (!isErased && (own.bounds.hasRawBound || partsOf(this.#type!).some(isRaw)));
    return isInDoubt ? convert(this.at, capture(this.#type!), goal, context) : null;
  }

  #try(target: TypeMirror, context: Context): Mismatch | null {
    const { chosen, at } = this;
    const isOpen = context.bounds.mentions(target);
    const eager = this.#needsValueFirst(chosen.bounds, target);
    if (!eager && target.isPrimitive() && context.conversion === 'strict')
      return convert(at, this.declaredResult, target, context);
    const bounds = isOpen && !eager ? context.bounds : new BoundSet();
    bounds.include(chosen.bounds);
    let mismatch: Mismatch | null;
    if (!eager) mismatch = this.#fitResult(target, { ...context, bounds });
    else if (!resolve(bounds, [eager])) mismatch = conflictIn(bounds, at);
    else mismatch = convert(at, capture(bounds.apply(this.declaredResult)), target, context);
    if (!mismatch && !isOpen && !eager && bounds.has(this.declaredResult) && !resolve(bounds))
      mismatch = conflictIn(bounds, at);
    // javac blames the outer call for a clash of bounds, and this one for a result that cannot fit.
    const isClash = bounds.conflict ?? context.bounds.conflict;
    return mismatch && { ...mismatch, at: isClash ? AT_CALLEE : (this.site.inferenceAt ?? at) };
  }

  #fitResult(target: TypeMirror, context: Context): Mismatch | null {
    return convert(this.at, this.#resultIn(context.bounds), target, context);
  }

  #resultIn(bounds: BoundSet): TypeMirror {
    const unknown = bounds.unknown(bounds.follow(this.declaredResult));
    const result = unknown ? this.declaredResult : bounds.capture(this.declaredResult);
    if (!unknown) bounds.results.add(this.declaredResult, result);
    return result;
  }

  /** A raw type meets a bound by unchecked conversion, which it cannot do as a type argument of the result. */
  #checkResult(result: TypeMirror, target: TypeMirror): void {
    if (this.site.isReference) return;
    const mismatch = convert(this.at, result, target, plainContext('loose'));
    if (mismatch) this.env.mismatch(mismatch);
  }

  /** Fits the arguments for good. Lambdas that have to wait are left in the completion. */
  #withArguments(): Completion | Mismatch {
    const { signature, variables, formals, bounds } = this.chosen;
    const { operands } = this.site;
    const isDone = operands.every(({ kind }) => kind === 'value');
    const completion = new Completion(isDone ? bounds : boundsFor(variables, signature));
    const context: Context = { bounds: completion.bounds, conversion: 'loose', completion, call: this };
    for (const [i, operand] of isDone ? [] : operands.entries()) {
      const mismatch = operand.fit(formals[i]!, context);
      if (mismatch) return this.#own(mismatch);
    }
    this.site.throws(signature.thrownTypes);
    completion.whenSolved((solved) => this.#conclude(solved));
    return completion;
  }

  #finish(completion: Completion): Mismatch | null {
    const mismatch = completion.finish(this.at);
    return mismatch && this.#own(mismatch);
  }

  /** javac reports whatever keeps inference from succeeding at the call. */
  #own(mismatch: Mismatch): Mismatch {
    return this.chosen.variables.length
      ? { at: this.site.inferenceAt ?? this.at, why: mismatch.why }
      : mismatch;
  }

  #conclude(bounds: BoundSet): void {
    let { signature } = this.chosen;
    if (this.chosen.variables.length || this.isUnchecked) {
      // javac erases the inferred types, where the JLS erases the declared ones.
      const final = (type: TypeMirror): TypeMirror =>
        this.isUnchecked ? erasure(bounds.apply(type)) : bounds.apply(type);
      signature = {
        ...signature,
        parameterTypes: signature.parameterTypes.map((type) => bounds.apply(type)),
        returnType: final(signature.returnType),
        thrownTypes: signature.thrownTypes.map(final),
      };
      this.site.throws(signature.thrownTypes);
    }
    this.#type = this.site.resolved(signature, this.isUnchecked || this.#metTargetUnchecked);
  }

  /** The result's variable, if it must be solved before it is compared with the target (JLS 18.5.2.1). */
  #needsValueFirst(bounds: BoundSet, target: TypeMirror): Unknown | null {
    const result = bounds.unknown(this.declaredResult);
    if (!result) return null;
    const known = bounds.follow(this.declaredResult);
    const unknown = bounds.unknown(known);
    const below = (unknown?.lower ?? [known])
      .map((type) => bounds.follow(type))
      .filter((type) => !bounds.has(type));
    if (target.isPrimitive()) {
      const isBox = (type: TypeMirror): boolean => !bounds.has(type) && unboxedType(type) !== null;
      return below.some(isBox) || unknown?.upper.some((type) => isBox(bounds.follow(type))) ? result : null;
    }
    const proper = below.filter((type) => bounds.freeIn(type).size === 0).map((type) => bounds.apply(type));
    if (!hasWildcards(target) && (below.some(hasWildcards) || disagree(proper))) return result;
    const generic = target.kind === 'DECLARED' && target.allTypeArguments.length ? target.asElement() : null;
    return generic && below.some((type) => asSuper(type, generic)?.isRaw) ? result : null;
  }
}

function hasWildcards(type: TypeMirror): boolean {
  return type.kind === 'DECLARED' && type.allTypeArguments.some(({ kind }) => kind === 'WILDCARD');
}

/** Whether two of some types have different parameterizations of one class above them. */
function disagree(types: readonly TypeMirror[]): boolean {
  if (types.length < 2) return false;
  const seen = new Map<object, TypeMirror>();
  return types.some((type) =>
    classesAbove(type).some((generic) => {
      const ours = generic.getTypeParameters().length ? asSuper(type, generic) : null;
      if (!ours || ours.isRaw) return false;
      if (!seen.has(generic)) seen.set(generic, ours);
      return !isSameType(seen.get(generic)!, ours);
    }),
  );
}
