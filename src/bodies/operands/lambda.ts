import { NONE } from '../../model/lazy.js';
import type { Signature } from '../../model/type/executable-type.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { Expression, Lambda, ReturnStatement } from '../../syntax/tree.js';
import { count, namesApart, shortName } from '../../types/explain/names.js';
import { checkFunctionAccessible, checkInferredType } from '../access.js';
import { conflictIn } from '../conversions.js';
import { declareVariable, writtenType } from '../declarations/variables.js';
import type { Env } from '../env.js';
import type { Facts } from '../facts.js';
import { canCompleteNormally, thrownBy } from '../flow/index.js';
import { unwrapped } from '../flow/nodes.js';
import {
  functionTypeOf,
  whyIllFormed,
  whyNotFunctional,
  withoutWildcards,
  withParameters,
} from '../function-types.js';
import type { BoundSet } from '../inference/bound-set.js';
import { inferThrown, postponed } from './functional.js';
import { AT_CALLEE, type Context, type Mismatch, type Operand, type Typed } from './operand.js';
import { inputsOfResults, mayLoopOnConstant, returnsOf, trialOf } from './untyped-lambda.js';
import type { Value } from './value.js';

const STATEMENT_EXPRESSIONS = new Set<Expression['kind']>(['call', 'newObject', 'assignment', 'increment']);

/** A lambda expression (JLS 15.27). Its body is typed once, as soon as its parameter types are known. */
export class LambdaOperand implements Typed {
  readonly kind = 'lambda';
  readonly at: number;
  /** Its result expressions, once its body is typed. They wait for the function type's result. */
  results: readonly Operand[] = NONE;
  readonly #declared: readonly TypeMirror[] | null = null;
  readonly #returns: readonly ReturnStatement[];
  #trial: Facts | null = null;

  constructor(
    private readonly env: Env,
    private readonly node: Lambda,
  ) {
    this.at = node.at;
    this.#returns = returnsOf(node);
    if (!node.isExplicit) return;
    this.#declared = node.parameters.map((parameter) => writtenType(env, parameter));
    this.#typeBody(this.#declared);
  }

  /** Whether its parameter types are written. */
  get isExplicit(): boolean {
    return this.node.isExplicit;
  }

  /** Whether a result is a standalone expression of a primitive type. To javac, a call in parentheses is none. */
  isPrimitiveResult(result: Operand): boolean {
    const { body } = this.node;
    const written = body.kind === 'block' ? this.#returns.flatMap(({ value }) => value ?? []) : [body];
    const node = written[this.results.indexOf(result)];
    const isHidden = node?.kind === 'parenthesized' && /^(call|conditional)$/.test(unwrapped(node).kind);
    return result.kind === 'value' && result.type.isPrimitive() && !isHidden;
  }

  inputsOf(signature: Signature, bounds: BoundSet): readonly TypeMirror[] {
    return this.isExplicit
      ? NONE
      : [...signature.parameterTypes, ...inputsOfResults(this.node, signature, bounds)];
  }

  /** A target, with the types of its parameters in the place of wildcards if they are written (JLS 18.5.3). */
  groundOf(target: TypeMirror): TypeMirror {
    return this.#declared ? withParameters(target, this.#declared) : target;
  }

  settle(): Value {
    return this.env.fault(this.at, 'unexpected.lambda');
  }

  fit(target: TypeMirror, context: Context): Mismatch | null {
    const { bounds, completion } = context;
    if (target.kind === 'ERROR' || postponed(this, target, context) || bounds.has(target)) return null;
    const declared = this.#declared;
    const ground = this.groundOf(target);
    const signature = functionTypeOf(ground);
    if (!signature) return { at: completion ? this.at : AT_CALLEE, why: () => whyNotFunctional(target) };
    const flaw = !bounds.mentions(target) && whyIllFormed(ground, target);
    if (flaw) return this.#mismatch(() => flaw);
    if (completion && !declared && this.#hasArityOf(signature)) this.#typeBody(signature.parameterTypes);
    const misshapen = this.#checkShape(target, signature);
    // While overloads are tried, javac blames the lambda rather than a statement in it.
    if (misshapen) return completion ? misshapen : { ...misshapen, at: this.at };
    if (!completion && !declared) return null;

    // While overloads are tried, javac takes the bounds that this gives, and passes over a failure.
    const isWithin = (): boolean => bounds.subtype(withoutWildcards(ground), target);
    if (ground !== target && !bounds.attempt(isWithin) && completion)
      return this.#wrongParameters(target, context);
    if (declared && !declared.every((type, i) => bounds.same(type, signature.parameterTypes[i]!)))
      return this.#wrongParameters(target, context);
    const mismatch = this.#fitResults(signature.returnType, context);
    if (mismatch || !completion) return mismatch;
    completion.whenSolved((solved) => {
      checkFunctionAccessible(this.env, this.at, ground, signature, solved);
      for (const type of declared ? NONE : signature.parameterTypes)
        checkInferredType(this.env, this.at, solved.apply(type));
      this.env.facts.results.set(this.node, solved.apply(signature.returnType));
      if (signature.thrownTypes.length)
        this.env.facts.allowed.set(
          this.node,
          signature.thrownTypes.map((type) => solved.apply(type)),
        );
    });
    return inferThrown(this.at, signature, () => thrownBy(this.node, this.env.facts), bounds);
  }

  #hasArityOf({ typeVariables, parameterTypes }: Signature): boolean {
    return typeVariables.length === 0 && parameterTypes.length === this.node.parameters.length;
  }

  /** What can be told without types (JLS 15.12.2.1, 15.27.2). */
  #checkShape(target: TypeMirror, signature: Signature): Mismatch | null {
    const { body, parameters } = this.node;
    const { typeVariables, parameterTypes, returnType } = signature;
    const name = (): string => shortName(target);
    if (typeVariables.length)
      return this.#mismatch(() => `The method of ${name()} is generic, which no lambda is.`);
    if (!this.#hasArityOf(signature)) {
      const wanted = count(parameterTypes.length, 'parameter');
      return this.#mismatch(() => `A lambda for ${name()} takes ${wanted}, not ${parameters.length}.`);
    }
    if (returnType.kind === 'VOID') {
      const isStatement = body.kind === 'block' || STATEMENT_EXPRESSIONS.has(body.kind);
      const value = isStatement ? this.#returns.find((one) => one.value)?.value : body;
      return value ? { at: value.at, why: () => `A lambda for ${name()} returns no value.` } : null;
    }
    if (body.kind !== 'block') return null;
    const bare = this.#returns.find((one) => !one.value);
    if (!bare && !canCompleteNormally(body, this.#facts())) return null;
    const why = (): string =>
      `A lambda for ${name()} has to return a value of type ${shortName(returnType)} on every path.`;
    return { at: bare?.at ?? this.at, why };
  }

  /** Until the body is typed, only a trial can tell whether the condition of a loop is a constant. */
  #facts(): Facts {
    const { env, node } = this;
    if (this.results !== NONE) return env.facts;
    return (this.#trial ??= mayLoopOnConstant(node) ? trialOf(env, node) : env.facts);
  }

  #fitResults(returnType: TypeMirror, context: Context): Mismatch | null {
    if (returnType.kind === 'VOID') {
      if (context.completion) for (const result of this.results) result.settle();
      return null;
    }
    const assignment: Context = { ...context, conversion: 'assignment' };
    for (const result of this.results) {
      const mismatch = result.fit(returnType, assignment);
      if (mismatch) return { ...mismatch, why: () => `The lambda's result does not fit. ${mismatch.why()}` };
    }
    return null;
  }

  #wrongParameters(target: TypeMirror, { bounds }: Context): Mismatch {
    const why = (): string => {
      const wanted = functionTypeOf(bounds.apply(target))!.parameterTypes;
      const pairs = wanted.map((type, i) => namesApart(type, this.#declared![i]!));
      const list = (side: number): string => pairs.map((pair) => pair[side]).join(', ');
      return `A lambda for ${shortName(bounds.apply(target))} takes (${list(0)}), not (${list(1)}).`;
    };
    return conflictIn(bounds, this.at) ?? this.#mismatch(why);
  }

  #mismatch(why: () => string): Mismatch {
    return { at: this.at, why };
  }

  #typeBody(parameterTypes: readonly TypeMirror[]): void {
    const { node } = this;
    const results: Operand[] = [];
    let env = this.env.inLambda(results);
    for (const [i, parameter] of node.parameters.entries())
      env = declareVariable(env, parameter, parameterTypes[i]!, 'lambda-parameter').env;
    if (node.body.kind === 'block') env.typer.statement(env, node.body);
    else results.push(env.operand(node.body));
    this.results = results;
  }
}
