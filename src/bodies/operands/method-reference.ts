import { checkUse } from '../../checks/warnings.js';
import { Flag } from '../../model/flags.js';
import type { Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { checkFunctionAccessible, isSelectable, refuseAccess } from '../access.js';

import { shortName } from '../../types/explain/names.js';
import { hasArity, instantiated, type Candidate } from '../calls/applicability.js';
import { isCallable } from '../calls/methods.js';
import { mayBeUnbound, searchReference, type Reference } from '../calls/reference-search.js';
import { convert } from '../conversions.js';
import type { Env } from '../env.js';
import { signatureText } from '../explain.js';

import { functionTypeOf, whyIllFormed, whyNotFunctional } from '../function-types.js';
import { lintRawReference, warnOfCall } from '../warnings/calls.js';
import { isClass, isPolymorphic } from '../type-queries.js';
import { inferThrown, postponed, uncovered } from './functional.js';
import { Invocation } from './invocation.js';
import { AT_CALLEE, type Context, type Mismatch, type Typed } from './operand.js';
import type { Value } from './value.js';

/** A method reference (JLS 15.13). */
export class ReferenceOperand implements Typed {
  readonly kind = 'reference';
  readonly at: number;
  /** What it means whatever its target is, if it is exact (JLS 15.13.1). */
  readonly exact: Candidate | null;

  constructor(
    private readonly env: Env,
    private readonly reference: Reference,
  ) {
    this.at = reference.node.at;
    this.exact = exactMeaning(reference);
  }

  inputsOf({ parameterTypes }: Signature): readonly TypeMirror[] {
    return !this.exact && this.reference.candidates.length > 0 ? parameterTypes : [];
  }

  settle(): Value {
    return this.env.fault(this.at, 'unexpected.mref');
  }

  fit(target: TypeMirror, context: Context): Mismatch | null {
    if (target.kind === 'ERROR' || postponed(this, target, context) || context.bounds.has(target))
      return null;
    const signature = functionTypeOf(target);
    if (!signature)
      return { at: context.completion ? this.at : AT_CALLEE, why: () => whyNotFunctional(target) };
    const flaw = !context.bounds.mentions(target) && whyIllFormed(target, target);
    if (flaw) return this.#mismatch(() => flaw);
    const mismatch = this.#fitFunction(signature, context);
    context.completion?.whenSolved((solved) =>
      checkFunctionAccessible(this.env, this.at, target, signature, solved),
    );
    const name = (): string => shortName(context.bounds.apply(target));
    return (
      mismatch && { ...mismatch, why: () => `The method reference does not fit ${name()}. ${mismatch.why()}` }
    );
  }

  #fitFunction(signature: Signature, context: Context): Mismatch | null {
    const { parameterTypes } = signature;
    const { receiver, candidates } = this.reference;
    if (candidates.length === 0) {
      if (parameterTypes.length !== 1)
        return this.#mismatch(() => 'The constructor of an array takes its length.');
      const lengths = [this.env.universe.primitive('INT')];
      return (
        this.#fitParameters(parameterTypes, lengths, context) ??
        this.#fitResult(receiver.type, signature, context)
      );
    }
    if (this.exact && parameterTypes.some((type) => context.bounds.mentions(type)))
      return this.#fitExact(this.exact, signature, context);
    if (this.exact || context.completion) return this.#fitFound(signature, context);
    const isPossible = candidates.some((candidate) => this.#hasArity(candidate, parameterTypes.length));
    return isPossible
      ? null
      : this.#mismatch(() => `Nothing of that name takes ${parameterTypes.length} arguments.`);
  }

  /** JLS 15.12.2.1 */
  #hasArity(candidate: Candidate, arity: number): boolean {
    const isStatic = candidate.element.has(Flag.STATIC);
    if (isStatic && this.reference.receiver.kind !== 'type') return false;
    const passed = mayBeUnbound(this.reference) && !isStatic ? arity - 1 : arity;
    return (
      passed >= 0 && (hasArity(candidate, passed, 'loose') || hasArity(candidate, passed, 'variable-arity'))
    );
  }

  /** An exact reference tells inference about the parameter types (JLS 18.2.1). */
  #fitExact(exact: Candidate, signature: Signature, context: Context): Mismatch | null {
    const { receiver, typeArguments } = this.reference;
    const { parameterTypes: passed } = signature;
    if (!this.#hasArity(exact, passed.length))
      return this.#mismatch(
        () => `${signatureText(exact.element)} cannot be called with its ${passed.length} parameters.`,
      );
    const own = instantiated(exact.type.signature, typeArguments);
    const isUnbound = passed.length > own.parameterTypes.length;
    if (isUnbound && passed[0]!.isPrimitive())
      return this.#mismatch(() => `No method can be called on ${passed[0]}.`);
    const formals = isUnbound ? [receiver.type, ...own.parameterTypes] : own.parameterTypes;
    return (
      this.#fitParameters(passed, formals, context) ??
      this.#fitResult(this.#resultOf(own), signature, context) ??
      this.#complete(exact, signature, () => own.thrownTypes, context)
    );
  }

  #fitFound(signature: Signature, context: Context): Mismatch | null {
    const found = searchReference(this.env, this.reference, signature.parameterTypes);
    if (typeof found === 'function') return this.#mismatch(found);
    const { chosen, actuals } = found;
    let thrown: readonly TypeMirror[] = [];
    const throws = (types: readonly TypeMirror[]): void => void (thrown = types);
    const site = {
      at: this.at,
      operands: actuals.operands,
      isReference: true,
      throws,
      resolved: (own: Signature, isUnchecked: boolean) => {
        if (context.completion)
          warnOfCall(this.env, {
            at: this.at,
            chosen,
            signature: own,
            operands: [],
            typeArguments: actuals.typeArguments,
            isUnchecked,
          });
        return this.#resultOf(own);
      },
    };
    const invocation = new Invocation(this.env, site, chosen);
    let mismatch: Mismatch | null;
    if (invocation.isPoly && signature.returnType.kind !== 'VOID') {
      mismatch = invocation.fit(signature.returnType, { ...context, conversion: 'assignment' });
    } else {
      const result = invocation.solve();
      const isOpenEnded =
        isPolymorphic(chosen.candidate.element) && isClass(chosen.signature.returnType, 'java.lang.Object');
      mismatch = 'why' in result ? result : isOpenEnded ? null : this.#fitResult(result, signature, context);
    }
    return mismatch ?? this.#complete(chosen.candidate, signature, () => thrown, context);
  }

  #resultOf({ returnType }: Signature): TypeMirror {
    return this.reference.node.name === 'new' && returnType.kind === 'VOID'
      ? this.reference.receiver.type
      : returnType;
  }

  #fitParameters(
    passed: readonly TypeMirror[],
    formals: readonly TypeMirror[],
    context: Context,
  ): Mismatch | null {
    const loose: Context = { ...context, conversion: 'loose', call: { isUnchecked: false } };
    for (const [i, type] of passed.entries()) {
      const mismatch = convert(this.at, type, formals[i]!, loose);
      if (mismatch) return mismatch;
    }
    return null;
  }

  #fitResult(result: TypeMirror, { returnType }: Signature, context: Context): Mismatch | null {
    if (returnType.kind === 'VOID') return null;
    // The JLS captures the result first, and javac does not.
    return convert(this.at, result, returnType, { ...context, conversion: 'assignment' });
  }

  /** What does not bear on overload resolution (JLS 15.13.2). */
  #complete(
    { element }: Candidate,
    signature: Signature,
    thrown: () => readonly TypeMirror[],
    { bounds, completion }: Context,
  ): Mismatch | null {
    if (!completion) return null;
    const { env, at } = this;
    const { node, receiver } = this.reference;
    checkUse(env.scope.unit, at, element);
    lintRawReference(env, at, receiver, element, signature);
    if (!isSelectable(element, receiver) && env.universe.level.has('hidesPrivateMethodsFromReferences'))
      refuseAccess(env, at, element, receiver);
    else if (receiver.kind === 'super') isCallable(env, at, element, receiver);
    else if (
      element.has(Flag.STATIC) &&
      receiver.type.kind === 'DECLARED' &&
      receiver.type.typeArguments.length
    )
      env.fault(node.target.at, 'invalid.mref/static-with-arguments', element);
    completion.whenSolved((solved) => {
      const apply = (type: TypeMirror): TypeMirror => solved.apply(type);
      const [stray] = uncovered(thrown().map(apply), signature.thrownTypes.map(apply));
      if (stray) env.fault(at, 'incompatible.thrown.types.in.mref', () => signatureText(element), stray);
    });
    return inferThrown(at, signature, thrown, bounds);
  }

  #mismatch(why: () => string): Mismatch {
    return { at: this.at, why };
  }
}

function exactMeaning({ receiver: { kind, type }, candidates }: Reference): Candidate | null {
  // Unlike the JLS, javac takes no reference through a raw type for exact.
  if (kind === 'type' && type.kind === 'DECLARED' && type.isRaw) return null;
  const [only, other] = candidates.filter(({ isAccessible }) => isAccessible);
  if (!only || other || only.element.isVarArgs()) return null;
  // Nor one to a generic method, even with type arguments.
  return only.element.getTypeParameters().length === 0 ? only : null;
}
