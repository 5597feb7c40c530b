import type { TypeMirror } from '../../model/type/type-mirror.js';
import type { BoundSet } from '../inference/bound-set.js';
import type { Completion } from '../inference/completion.js';
import type { Branches } from './branches.js';
import type { Invocation } from './invocation.js';
import type { LambdaOperand } from './lambda.js';
import type { ReferenceOperand } from './method-reference.js';
import type { Value } from './value.js';

/**
 * An expression, typed as far as that can be done without its target (JLS 15.2). It may be tried against many
 * targets and is completed against one, and no part of it is ever typed twice.
 */
export type Operand = Value | Invocation | LambdaOperand | ReferenceOperand | Branches;

/** What every operand can do. */
export interface Typed {
  /** Where a mismatch is reported. */
  readonly at: number;
  /** Adds what it takes to be compatible with a type (JLS 18.2.1), or says why it cannot be. */
  fit(target: TypeMirror, context: Context): Mismatch | null;
  /** Completes it where it has no target. */
  settle(): Value;
}

/** The conversions that a context allows (JLS 5.2, 5.3). */
export type Conversion = 'strict' | 'loose' | 'assignment';

/** The place into which an operand is fitted. */
export interface Context {
  readonly bounds: BoundSet;
  readonly conversion: Conversion;
  /** Null while overloads are being tried, which must leave no trace. */
  readonly completion: Completion | null;
  /** The call that the operand is an argument of, which has to know of an unchecked conversion (JLS 15.12.2.6). */
  readonly call: {
    isUnchecked: boolean;
    /** Where there is no call, takes each conversion, to warn of those. */
    onConversion?(at: number, from: TypeMirror, to: TypeMirror): void;
  };
}

/** The place of a mismatch that javac reports at the method that is being tried, rather than at its argument. */
export const AT_CALLEE = -1;

/** Why an operand does not fit. */
export interface Mismatch {
  readonly at: number;

  /** Whether the type that was not met is one that inference was to find. */
  readonly isInferred?: boolean;
  why(): string;
}
