import type { TypeLike } from '../../compilation/operands.js';

/** The matchers on types. A variable or class stands for its type. */
export interface TypeMatchers<R> {
  /** Passes for a subtype. A bare generic name stands for any parameterization. */
  toBeSubtypeOf(type: string | TypeLike): R;
}
