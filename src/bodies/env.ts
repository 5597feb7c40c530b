import { withLocal, type Scope } from '../binder/scope/scope.js';
import type { SourceClass } from '../binder/unit.js';
import type { ErrorDetails, ErrorKey } from '../messages/keys.js';
import { briefError, lackOfFeature } from '../messages/message.js';
import type { ExecutableElement } from '../model/element/executable-element.js';
import type { TypeElement } from '../model/element/type-element.js';
import type { VariableElement } from '../model/element/variable-element.js';
import type { TypeMirror } from '../model/type/type-mirror.js';
import type { Universe } from '../model/universe.js';
import type { LintCategory } from '../source/lint.js';
import type { Feature } from '../source/releases.js';
import type { Expression, Member, Statement } from '../syntax/tree.js';
import type { Facts, LocalVariable, Report } from './facts.js';
import { Completion } from './inference/completion.js';
import type { Mismatch, Operand } from './operands/operand.js';
import { Value } from './operands/value.js';
import { faultyType } from './type-queries.js';
import { lintConversion } from './warnings/conversions.js';

/** Types the code of one top-level class. The rules for each kind of node reach the others through it. */
export interface Typer {
  readonly facts: Facts;
  readonly report: Report;
  /** Where the statement that was begun last starts. */
  statementStart: number;
  expression(env: Env, node: Expression): Operand;
  /** Gives the place after the statement, with what it declares in scope. */
  statement(env: Env, node: Statement): Env;
  /** Checks a local or anonymous class: its declarations, and then its code. */
  localClass(source: SourceClass): void;
}

/** The member whose code is being typed. */
export interface Frame {
  readonly source: SourceClass;
  /** Null for the implied constructor. */
  readonly tree: Member | null;
  readonly element: ExecutableElement | VariableElement | null;
  readonly isStatic: boolean;
}

/** A statement or expression that jumps can reach, within those around it. */
export type JumpTarget = { readonly outer: JumpTarget | null } & (
  | { readonly kind: 'loop' | 'switch' | 'lambda' }
  | { readonly kind: 'label'; readonly label: string; readonly isLoop: boolean }
  | { readonly kind: 'switchExpression'; readonly results: Operand[] }
);

/** A place in code. */
export class Env {
  constructor(
    readonly typer: Typer,
    readonly frame: Frame,
    readonly scope: Scope,
    readonly jumps: JumpTarget | null = null,
    /** Collects the result expressions of the innermost lambda; null outside lambdas. */
    readonly lambdaResults: Operand[] | null = null,
  ) {}

  get universe(): Universe {
    return this.frame.source.element.universe;
  }

  /** The categories of warnings that were asked for. */
  get lint(): ReadonlySet<LintCategory> {
    return this.frame.source.unit.program.lint;
  }

  get facts(): Facts {
    return this.typer.facts;
  }

  /** The innermost class around it. */
  get owner(): TypeElement {
    return this.frame.source.element;
  }

  /** The same place with other names in scope. */
  inScope(scope: Scope): Env {
    return new Env(this.typer, this.frame, scope, this.jumps, this.lambdaResults);
  }

  /** The same place with more variables in scope. */
  withLocals(locals: readonly LocalVariable[]): Env {
    if (locals.length === 0) return this;
    return this.inScope(
      locals.reduce((scope, local) => (local.name ? withLocal(scope, local) : scope), this.scope),
    );
  }

  /** The inside of something that jumps can reach. */
  within(jumps: JumpTarget): Env {
    return new Env(this.typer, this.frame, this.scope, jumps, this.lambdaResults);
  }

  /** The inside of a lambda, which no jump leaves. */
  inLambda(results: Operand[]): Env {
    return new Env(this.typer, this.frame, this.scope, { kind: 'lambda', outer: this.jumps }, results);
  }

  /** An expression that is still to be fitted to its target. */
  operand(node: Expression): Operand {
    return this.typer.expression(this, node);
  }

  /** An expression that has no target. */
  value(node: Expression): Value {
    return this.operand(node).settle();
  }

  /** An expression that has no target, and is not the call of a `void` method. */
  nonVoid(node: Expression): Value {
    return this.withoutVoid(this.value(node));
  }

  /** Refuses a value of type `void`. */
  withoutVoid(value: Value): Value {
    return value.type.kind === 'VOID' ? this.fault(value.at, 'void.not.allowed.here/value') : value;
  }

  /** Completes an operand in an assignment context (JLS 5.2), and says whether it fits. */
  assign(operand: Operand, target: TypeMirror): boolean {
    if (operand.kind === 'branches')
      return operand.branches.map((one) => this.assign(one, target)).every(Boolean);
    const completion = new Completion();
    const call = {
      isUnchecked: false,
      onConversion: this.lint.has('unchecked') ? lintConversion.bind(null, this) : undefined,
    };
    const context = { bounds: completion.bounds, conversion: 'assignment', completion, call } as const;
    const mismatch = operand.fit(target, context) ?? completion.finish(operand.at);
    if (mismatch) this.mismatch(mismatch);
    return !mismatch;
  }

  /** An expression that has to be a `boolean`. */
  condition(node: Expression): Value {
    const [operand, type] = [this.operand(node), this.universe.primitive('BOOLEAN')];
    return this.assign(operand, type) && operand.kind === 'value' ? operand : new Value(node.at, type);
  }

  /** Reports an error, and gives a value that causes no further ones. */
  fault<Key extends ErrorKey>(at: number, key: Key, ...details: ErrorDetails<Key>): Value {
    this.typer.report(at, briefError(key, ...details));
    return this.faulty(at);
  }

  /** Reports that an operand does not fit. */
  mismatch({ at, why }: Mismatch): Value {
    return this.fault(at, 'prob.found.req', why);
  }

  /** Stands for an expression whose fault has been reported. */
  faulty(at: number): Value {
    return new Value(at, faultyType(this.universe));
  }

  /** Whether the release has a feature. If not, that is reported. */
  requires(feature: Feature, at: number): boolean {
    const refusal = this.universe.level.refusal(feature);
    if (refusal) this.typer.report(at, lackOfFeature(refusal));
    return !refusal;
  }
}
