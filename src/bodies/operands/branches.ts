import { castConstant } from '../../binder/constants/conversions.js';
import { branchesKind } from '../../binder/constants/operators.js';
import { constantKindOf } from '../../model/constant.js';
import type { TypeMirror } from '../../model/type/type-mirror.js';
import { isSameType } from '../../types/relation.js';
import { isAssignableValue } from '../conversions.js';
import type { Env } from '../env.js';
import { leastUpperBound } from '../least-upper-bound.js';
import { boxed, primitiveKindOf } from '../type-queries.js';
import type { Context, Mismatch, Operand, Typed } from './operand.js';
import { Value } from './value.js';

/** A conditional or a switch expression, which hands its target to each of its results (JLS 15.25.3, 15.28.1). */
export class Branches implements Typed {
  readonly kind = 'branches';
  /** Its own type, once it has turned out to have no target. */
  type: TypeMirror | null = null;

  constructor(
    private readonly env: Env,
    readonly at: number,
    readonly branches: readonly Operand[],
  ) {}

  fit(target: TypeMirror, context: Context): Mismatch | null {
    for (const branch of this.branches) {
      const mismatch = branch.fit(target, context);
      if (mismatch) return mismatch;
    }
    return null;
  }

  /** `taken` is the index of the branch that a constant condition selects. */
  settle(taken = -1): Value {
    const values = this.branches.map((branch) => branch.settle());
    const faulty = values.find((value) => value.isFaulty);
    if (faulty) return faulty;
    const empty = values.find(({ type }) => type.kind === 'VOID');
    if (empty) return this.env.fault(empty.at, 'void.not.allowed.here/branch');
    const type = (this.type = commonType(values));
    const kind = constantKindOf(type);
    const isConstant = taken >= 0 && values.every(({ constant }) => constant);
    return new Value(this.at, type, kind && isConstant ? castConstant(values[taken]!.constant!, kind) : null);
  }
}

/** The type of a standalone conditional or switch expression (JLS 15.25, 15.28.1). */
function commonType(values: readonly Value[]): TypeMirror {
  const first = values[0]!.type;
  if (values.every(({ type }) => isSameType(type, first))) return first;
  const kinds = values.map(({ type }) => primitiveKindOf(type));
  if (kinds.every((kind) => kind !== null)) {
    const kind = branchesKind(
      kinds,
      values.map(({ constant }) => constant),
    );
    if (kind && kind !== 'STRING') return first.universe.primitive(kind);
  }
  const types = values.map(({ type }) => boxed(type));
  return types.find((wide) => types.every((type) => isAssignableValue(type, wide))) ?? leastUpperBound(types);
}
