import type { Placed } from './common.js';
import type { Variable } from './statements.js';
import type { TypeNode } from './types.js';

/** JLS 14.30.1 */
export type Pattern = TypePattern | RecordPattern | AnyPattern;

/** `String s`, and within a record pattern also `var s`. */
export interface TypePattern extends Placed {
  readonly kind: 'typePattern';
  readonly variable: Variable;
}

/** `Point(int x, var y)` */
export interface RecordPattern extends Placed {
  readonly kind: 'recordPattern';
  readonly type: TypeNode;
  readonly components: readonly Pattern[];
}

/** `_`, within a record pattern. */
export interface AnyPattern extends Placed {
  readonly kind: 'anyPattern';
}
